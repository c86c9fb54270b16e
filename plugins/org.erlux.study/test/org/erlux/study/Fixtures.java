package org.erlux.study;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.Solver;
import org.erlux.model.ClassShare;
import org.erlux.model.Contention;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Exponential;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.PoissonSource;
import org.erlux.model.SlottedSource;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.Trust;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Ids;
import org.erlux.model.query.Models;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.internal.FewestWavelengths;
import org.erlux.study.internal.PortLoad;

/** Small models, and a solver simple enough to check by hand. */
public final class Fixtures {
    /** The solver refuses more channels than this. */
    public static final int MOST_CHANNELS = 500;

    /** Erlang B for every class alike, as the method "exact", and twice that as "doubled". */
    public static final Solvers SOLVERS = new Solvers(List.of(new InstalledSolver("test", "Test", new Solver() {
        @Override
        public List<PortMethod> portMethods() {
            return List.of(new Formula("exact", 1), new Formula("doubled", 2));
        }
    })));

    public static final Recommenders RECOMMENDERS = Recommenders.of(new FewestWavelengths(), new PortLoad());

    private static final ErluxFactory FACTORY = ErluxFactory.eINSTANCE;

    private record Formula(String name, int factor) implements PortMethod {
        @Override
        public String description() {
            return "For tests.";
        }

        @Override
        public Applicability check(PortSnapshot port) {
            return port.channels() > MOST_CHANNELS || port.contention() != Contention.DROP
                    ? new Applicability.Refused("it takes only small ports that drop")
                    : new Applicability.Applies(factor == 1 ? Trust.EXACT : Trust.APPROXIMATE, true);
        }

        @Override
        public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
            double loss = erlangB(port.channelsPerPool(), port.offeredLoad() / port.pools());
            return IntStream.of(port.loadedRanks())
                    .mapToObj(rank -> factor == 1
                            ? Figure.exact(rank, Metrics.LOSS, loss)
                            : Figure.approximate(rank, Metrics.LOSS, factor * loss, "Doubled."))
                    .toList();
        }
    }

    private Fixtures() {}

    public static double erlangB(long channels, double load) {
        double loss = 1;
        for (int busy = 1; busy <= channels; busy++) {
            loss = load * loss / (busy + load * loss);
        }
        return loss;
    }

    /** The port of a new model, with a class and a Poisson source for each load. */
    public static OutputPort port(int wavelengths, double... loads) {
        Network network = ModelFiles.create("Test");
        Switch node = FACTORY.createSwitch();
        node.setName("S");
        network.getSwitches().add(node);
        OutputPort port = FACTORY.createOutputPort();
        port.setName("out");
        port.setWavelengths(FACTORY.createWavelengths());
        port.getWavelengths().setCount(wavelengths);
        node.getOutputPorts().add(port);
        for (double load : loads) {
            TrafficClass trafficClass = FACTORY.createTrafficClass();
            trafficClass.setName("class " + (network.getClasses().size() + 1));
            Exponential length = FACTORY.createExponential();
            length.setMean(1);
            trafficClass.setBurstLength(length);
            network.getClasses().add(trafficClass);
            PoissonSource source = FACTORY.createPoissonSource();
            source.setTrafficClass(trafficClass);
            source.setLoad(load);
            source.setOutput(port);
            node.getSources().add(source);
        }
        Ids.assignMissing(network);
        return port;
    }

    /** Replaces a port's sources by a slotted one with equal shares. */
    public static SlottedSource makeSlotted(OutputPort port, int inputs, double load) {
        SlottedSource source = FACTORY.createSlottedSource();
        source.setInputs(inputs);
        source.setLoad(load);
        source.setOutput(port);
        for (TrafficClass trafficClass : Models.networkOf(port).getClasses()) {
            ClassShare share = FACTORY.createClassShare();
            share.setTrafficClass(trafficClass);
            share.setShare(1);
            source.getShares().add(share);
        }
        ECollections.setEList(((Switch) port.eContainer()).getSources(), List.of(source));
        Ids.assignMissing(Models.networkOf(port));
        return source;
    }

    public static TrafficClass classOf(OutputPort port, int rank) {
        return Models.networkOf(port).getClasses().get(rank);
    }

    public static PortSnapshot snapshot(OutputPort port) {
        return new Inputs(Models.networkOf(port)).snapshot(port);
    }
}
