package org.erlux.sirius.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.sirius.Examples;
import org.junit.jupiter.api.Test;

class DetailTest {
    private final Network network = Examples.load("diffserv-switch");
    private final Switch core = network.getSwitches().get(0);
    private final OutputPort port = core.getOutputPorts().get(0);

    private Diagram diagram() {
        return Diagram.of(core, new Findings(network), Theme.LIGHT);
    }

    private List<String> textsOn(EObject anchor, boolean withResults) {
        return Detail.of(diagram(), withResults).stream()
                .filter(detail -> detail.anchor() == anchor)
                .flatMap(detail -> detail.shapes().stream())
                .flatMap(shape -> shape instanceof Caption caption ? Stream.of(caption.text()) : Stream.empty())
                .toList();
    }

    @Test
    void beforeAnAnalysisOnlyThePicturesOfPartsAreAdded() {
        List<Detail> details = Detail.of(diagram(), true);
        assertEquals(
                List.of("Wavelengths", "FdlBuffer", "FdlBuffer", "Wavelengths", "Wavelengths", "Wavelengths"),
                details.stream()
                        .map(detail -> detail.anchor().eClass().getName())
                        .toList());
        assertEquals(15, details.get(1).shapes().size());
        assertEquals(List.of("12"), textsOn(port.getBuffer(), false));
        assertTrue(details.get(2).takesPointer());
        assertFalse(details.get(1).takesPointer());
        Rect picture = Rect.enclosing(details.get(1).shapes().stream().map(Shape::bounds));
        assertTrue(picture.bottom()
                <= details.get(1).anchorArea().y() + details.get(1).roomInRow().orElseThrow());
    }

    @Test
    void figuresThatAreNotStoredAreShownAndTurnStale() {
        new Analysis(Solvers.installed(), new Inputs(network), List.of(port), Request.DEFAULT)
                .run(Progress.NONE)
                .show();
        assertEquals(List.of("gold 1.4e-5 ✗", "silver 7.9e-4 ✓"), textsOn(port, true));
        assertEquals(List.of(), textsOn(port, false));
        assertTrue(HoverText.of(port, false, core, new Findings(network)).contains("gold  loss  1.37269e-5"));
        port.getBuffer().setDelayLines(16);
        assertEquals(List.of("gold 1.4e-5 stale", "silver 7.9e-4 stale"), textsOn(port, true));
    }

    @Test
    void aProblemsMarkComesAndGoesWithIt() {
        Source source = core.getSources().get(1);
        TrafficClass gold = network.getClasses().get(0);
        source.setLoad(-1);
        gold.setLossTarget(2.0);
        assertEquals(List.of("!"), textsOn(source, true));
        assertEquals(List.of("!"), textsOn(gold, true));
        source.setLoad(1);
        assertEquals(List.of(), textsOn(source, true));
    }

    @Test
    void aThingIsShownInItsOwnSwitchAndALinkOnTheMap() {
        Switch other = (Switch) CreationTool.SWITCH.create(network);
        assertSame(core, SelectionLink.homeOf(port.getBuffer(), other));
        assertSame(core, SelectionLink.homeOf(core, core));
        assertSame(network, SelectionLink.homeOf(other, core));
        assertSame(network, SelectionLink.homeOf(ConnectionTool.LINK.connect(core, other), core));
        assertSame(other, SelectionLink.homeOf(network.getClasses().get(0), other));
    }
}
