package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.EquivalentPortMethod;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Trust;

/** The port of a link with the method that solves it. It remembers its last answer, as many loads stand still. */
public final class LinkPort {
    /** What to do about a port that has no formula. */
    public static final String SIMULATE = "Analyse by the method “simulation”";

    private final PortSnapshot port;
    private final PortSnapshot plain;
    private final Function<PortSnapshot, PortMethod> portMethods;
    private final PortMethod method;
    private final Settings settings;
    private final double[] unthinned;
    private Discipline discipline;
    private double[] lastLoads;
    private List<Figure> lastFigures;

    /**
     * Picks the method for a port that is offered some demands' loads, by rank.
     *
     * @throws SolverException if no formula applies
     */
    LinkPort(PortSnapshot port, double[] loads, Function<PortSnapshot, PortMethod> portMethods, Settings settings) {
        this.port = port;
        this.plain = EquivalentPortMethod.plainest(loaded(port, loads)).withTraffic(port.traffic());
        this.portMethods = portMethods;
        this.settings = settings;
        this.unthinned = loads;
        try {
            method = portMethods.apply(loaded(loads));
        } catch (SolverException none) {
            throw PortChecks.activeSources(port).stream().anyMatch(Traffic.Slotted.class::isInstance)
                    ? SolverException.refusal("it has a slotted source, and demands are Poisson bursts")
                    : none;
        }
        if (needsSimulation(loaded(loads), method)) {
            throw SolverException.refusal(
                    (sharesConverters(port) ? "it shares its switch's converters" : "only a simulation applies to it")
                            + ". " + SIMULATE);
        }
    }

    /** Whether a port with the demands' loads, for which this is the best method, has no formula. */
    static boolean needsSimulation(PortSnapshot loaded, PortMethod method) {
        return sharesConverters(loaded)
                || mixesSendersInAClass(loaded)
                || method.check(loaded) instanceof Applicability.Applies applies && applies.trust() == Trust.SIMULATED;
    }

    /** A sender never meets itself, so the demands of its class lose more than the class does. */
    private static boolean mixesSendersInAClass(PortSnapshot loaded) {
        List<Traffic> sources = PortChecks.activeSources(loaded);
        return sources.stream()
                .anyMatch(source -> source instanceof Traffic.OnOff senders
                        && sources.stream()
                                .anyMatch(other -> other instanceof Traffic.Poisson && other.sends(senders.rank())));
    }

    /** A port's method sees the other ports of a pool without the demands that cross them. */
    public static boolean sharesConverters(PortSnapshot port) {
        return port.sharedPool()
                .filter(pool -> pool.converters() > 0 && !pool.otherPorts().isEmpty())
                .isPresent();
    }

    PortMethod method() {
        return method;
    }

    /** The port with its local sources only. */
    public PortSnapshot port() {
        return port;
    }

    /**
     * The port with another number of wavelengths.
     *
     * @throws SolverException if no formula applies to that
     */
    public LinkPort resized(int wavelengths) {
        return wavelengths == port.wavelengths()
                ? this
                : new LinkPort(port.withChannels(port.fibres(), wavelengths), unthinned, portMethods, settings);
    }

    /** The same without the settings that make no difference: no converters, for one, are no conversion. */
    PortSnapshot plain() {
        return plain;
    }

    /** How the port treats streams. */
    Discipline discipline(Progress progress) {
        if (discipline == null) {
            discipline = Discipline.of(loaded(plain, unthinned), losses(unthinned, progress));
        }
        return discipline;
    }

    /** The figures when demands offer these loads, by rank, on top of the local sources. */
    List<Figure> figures(double[] loads, Progress progress) {
        if (!Arrays.equals(loads, lastLoads)) {
            lastFigures = method.solve(loaded(loads), settings, progress);
            lastLoads = loads.clone();
        }
        return lastFigures;
    }

    /** The loss of each class under these loads; 0 for one that has no load. */
    double[] losses(double[] loads, Progress progress) {
        double[] losses = new double[loads.length];
        BitSet found = new BitSet();
        for (Figure figure : figures(loads, progress)) {
            if (figure.rank() != Figure.TOTAL
                    && figure.metric().equals(Metrics.LOSS)
                    && figure.value().isPresent()) {
                losses[figure.rank()] = figure.value().getAsDouble();
                found.set(figure.rank());
            }
        }
        for (int rank = 0; rank < loads.length; rank++) {
            if (loads[rank] > 0 && !found.get(rank)) {
                throw SolverException.refusal("the method “" + method.name() + "” gives no loss for "
                        + port.classes().get(rank).name());
            }
        }
        return losses;
    }

    /** The port when demands offer these loads, by rank. */
    PortSnapshot loaded(double[] loads) {
        return loaded(port, loads);
    }

    static PortSnapshot loaded(PortSnapshot port, double[] loads) {
        List<Traffic> traffic = new ArrayList<>(port.traffic());
        for (int rank = 0; rank < loads.length; rank++) {
            if (loads[rank] > 0) {
                traffic.add(new Traffic.Poisson(rank, loads[rank]));
            }
        }
        return port.withTraffic(traffic);
    }
}
