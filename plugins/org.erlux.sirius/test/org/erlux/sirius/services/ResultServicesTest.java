package org.erlux.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.sirius.Examples;
import org.junit.jupiter.api.Test;

class ResultServicesTest {
    private final ResultServices services = new ResultServices();
    private final Network network = Examples.load("diffserv-switch");
    private final Switch core = network.getSwitches().get(0);
    private final OutputPort port = core.getOutputPorts().get(0);

    private static Outcome analyse(Subject subject) {
        return new Analysis(
                        Solvers.installed(), new Inputs(Models.networkOf(subject)), List.of(subject), Request.DEFAULT)
                .run(Progress.NONE);
    }

    private List<String> standings() {
        return services.losses(port).stream().map(services::standing).toList();
    }

    @Test
    void eachClassMeetsOrMissesItsTargetUntilAnInputChanges() {
        assertEquals(List.of(), standings());
        analyse(port).store();
        assertEquals(List.of("missed", "met"), standings());
        Result gold = services.losses(port).get(0);
        assertEquals("gold 1.4e-5 ✗", services.badge(gold));
        assertEquals("1.37e-5 ✗ missed", services.cell(gold));
        assertEquals("gold 1.4e-5 ✗", services.figure(port));

        port.getBuffer().setDelayLines(16);
        assertEquals(List.of("stale", "stale"), standings());
        assertEquals("gold 1.4e-5 stale", services.badge(gold));
    }

    @Test
    void lightpathsAreBlockedByDemandAndTheirPortsShowTheSlotsInUse() {
        assertEquals(core.getOutputPorts(), services.lossRows(network));

        Network grid = Examples.load("nsfnet-flex-grid");
        assertEquals(grid.getDemands(), services.lossRows(grid));
        assertEquals("Slots in use", services.figureHeading(grid));
    }

    @Test
    void aRowShowsANewerFigureThatIsNotStored() {
        analyse(port).store();
        port.getBuffer().getThresholds().get(0).setPlaces(11);
        analyse(port).show();
        assertEquals(List.of("met", "met"), standings());
        assertEquals("gold 4.0e-6 ✓", services.badge(services.losses(port).get(0)));
    }

    @Test
    void aLinkHasTheBandOfItsLossOnceTheNetworkIsAnalysed() {
        Network nsfnet = Examples.load("nsfnet");
        Link link = nsfnet.getLinks().get(0);
        Demand demand = nsfnet.getDemands().get(0);
        assertEquals("UNKNOWN", services.band(link));

        analyse(nsfnet).store();
        double worst = services.losses(link.getFrom()).get(1).getValue();
        assertTrue(1e-9 < worst && worst < 1e-6, "bronze loses " + worst);
        assertEquals("SMALL", services.band(link));
        assertEquals("", services.band(demand));
    }
}
