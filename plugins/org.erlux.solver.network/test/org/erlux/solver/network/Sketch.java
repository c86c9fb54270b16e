package org.erlux.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.BurstSource;
import org.erlux.model.ClassShare;
import org.erlux.model.Contention;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Exponential;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.SlottedSource;
import org.erlux.model.Subject;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Ids;

/** Builds models for the tests. Switches are numbered, and made when first named. */
final class Sketch {
    private static final ErluxFactory FACTORY = ErluxFactory.eINSTANCE;

    final Network network = ModelFiles.create("test");

    /** A network with a class of exponential bursts for each target, which may be null. */
    Sketch(Double... targets) {
        for (Double target : targets) {
            Exponential length = FACTORY.createExponential();
            length.setMean(1e-5);
            TrafficClass trafficClass = FACTORY.createTrafficClass();
            trafficClass.setName("class" + network.getClasses().size());
            trafficClass.setBurstLength(length);
            trafficClass.setLossTarget(target);
            network.getClasses().add(trafficClass);
        }
    }

    /** A ring with some chords, a link each way, and a demand of each class between all pairs. */
    static Sketch mesh(long seed, int switches, int wavelengths, Contention rule, double load, Double... targets) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch(targets);
        for (int node = 0; node < switches; node++) {
            for (int step : random.nextInt(4) == 0 ? new int[] {1, 2 + random.nextInt(switches - 3)} : new int[] {1}) {
                sketch.link(node, (node + step) % switches, wavelengths).setContention(rule);
                sketch.link((node + step) % switches, node, wavelengths).setContention(rule);
            }
            for (int step = 1; step < switches; step++) {
                for (int rank = 0; rank < targets.length; rank++) {
                    sketch.demand(node, (node + step) % switches, rank, load * (0.2 + random.nextDouble()));
                }
            }
        }
        return sketch;
    }

    private Switch node(int number) {
        while (network.getSwitches().size() <= number) {
            Switch node = FACTORY.createSwitch();
            node.setName("S" + network.getSwitches().size());
            network.getSwitches().add(node);
        }
        return network.getSwitches().get(number);
    }

    OutputPort link(int from, int to, int wavelengths) {
        OutputPort port = FACTORY.createOutputPort();
        port.setName("out" + network.getLinks().size());
        port.setWavelengths(FACTORY.createWavelengths());
        port.getWavelengths().setCount(wavelengths);
        Link link = FACTORY.createLink();
        link.setFrom(port);
        link.setTo(FACTORY.createInputPort());
        node(from).getOutputPorts().add(port);
        node(to).getInputPorts().add(link.getTo());
        network.getLinks().add(link);
        return port;
    }

    Demand demand(int from, int to, int rank, double load) {
        Demand demand = FACTORY.createDemand();
        demand.setName("D" + network.getDemands().size());
        demand.setSource(node(from));
        demand.setDestination(node(to));
        demand.setTrafficClass(network.getClasses().get(rank));
        demand.setLoad(load);
        network.getDemands().add(demand);
        return demand;
    }

    <S extends BurstSource> S source(S source, OutputPort port, int rank, double load) {
        source.setOutput(port);
        source.setTrafficClass(network.getClasses().get(rank));
        source.setLoad(load);
        ((Switch) port.eContainer()).getSources().add(source);
        return source;
    }

    void poisson(OutputPort port, int rank, double load) {
        source(FACTORY.createPoissonSource(), port, rank, load);
    }

    /** Gives a port one on-off sender. */
    void sender(OutputPort port, int rank, double load) {
        OnOffSource source = FACTORY.createOnOffSource();
        source.setPopulation(1);
        source(source, port, rank, load);
    }

    /** Gives a port a slotted source, with which nothing can solve it once demands cross it. */
    void slotted(OutputPort port) {
        SlottedSource source = FACTORY.createSlottedSource();
        source.setOutput(port);
        source.setInputs(2);
        source.setLoad(0.5);
        ClassShare share = FACTORY.createClassShare();
        share.setTrafficClass(network.getClasses().get(0));
        share.setShare(1);
        source.getShares().add(share);
        ((Switch) port.eContainer()).getSources().add(source);
    }

    Inputs inputs() {
        Ids.assignMissing(network);
        return new Inputs(network);
    }

    Outcome analyse() {
        return analyse(Request.DEFAULT);
    }

    Outcome analyse(String method) {
        return analyse(Request.of(method, Settings.NONE));
    }

    Outcome analyse(Request request) {
        return new Analysis(Solvers.installed(), inputs(), List.of(network), request).run(Progress.NONE);
    }

    static Figure lossFigure(Outcome outcome, Subject subject, int rank) {
        return outcome.solutions().get(subject).figure(rank, Metrics.LOSS).orElseThrow();
    }

    static double loss(Outcome outcome, Subject subject, int rank) {
        return lossFigure(outcome, subject, rank).value().orElseThrow();
    }

    /** Erlang B by the textbook recursion, apart from the product's. */
    static double erlangB(int channels, double load) {
        double loss = 1;
        for (int k = 1; k <= channels; k++) {
            loss = load * loss / (k + load * loss);
        }
        return loss;
    }

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.abs(expected));
    }
}
