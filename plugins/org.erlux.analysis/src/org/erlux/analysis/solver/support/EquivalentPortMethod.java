package org.erlux.analysis.solver.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Scheduler;
import org.erlux.model.Trust;

/**
 * Lets a formula answer every port that behaves just like one it knows: no converters are no conversion, one for each
 * channel is full conversion, and one delay line is no buffer.
 */
public final class EquivalentPortMethod implements PortMethod {

    private final PortMethod method;

    private EquivalentPortMethod(PortMethod method) {
        this.method = method;
    }

    /** The methods, each widened so. */
    public static List<PortMethod> of(PortMethod... methods) {
        return Arrays.stream(methods).<PortMethod>map(EquivalentPortMethod::new).toList();
    }

    @Override
    public String name() {
        return method.name();
    }

    @Override
    public String description() {
        return method.description();
    }

    @Override
    public List<Setting> settings() {
        return method.settings();
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Applicability check(PortSnapshot port) {
        PortSnapshot simple = simplest(port);
        Applicability verdict = method.check(simple);
        return verdict.objection().isPresent()
                ? verdict
                : LaterSettings.objection(simple, method.honours())
                        .<Applicability>map(Applicability.Unrelated::new)
                        .orElse(verdict);
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        PortSnapshot simple = simplest(port);
        if (simple == port) {
            return method.solve(port, settings, progress);
        }
        List<Figure> figures = new ArrayList<>(method.solve(simple, settings, progress));
        if (port.buffer().isPresent() && simple.buffer().isEmpty()) {
            figures.addAll(undelayed(port, figures));
        }
        if (port.converters().orElse(0) > 0 && simple.converters().isEmpty()) {
            figures.add(
                    neverConverts(port)
                            ? Figure.exact(Figure.TOTAL, Metrics.CONVERTER_USE, 0)
                            : Figure.missing(
                                    Figure.TOTAL,
                                    Metrics.CONVERTER_USE,
                                    "The converters never run short. To see how busy they are, simulate the port."));
        }
        return figures;
    }

    /** The port with the fewest settings that loses just what this one does. */
    public static PortSnapshot plainest(PortSnapshot port) {
        return simplest(port, false);
    }

    private PortSnapshot simplest(PortSnapshot port) {
        return simplest(port, method.honours().contains(PortSnapshot.CONVERTERS));
    }

    private static PortSnapshot simplest(PortSnapshot port, boolean keepsFullPool) {
        PortSnapshot simple = port.buffer().isEmpty() ? port : withSimplestBuffer(port);
        // A switch's pool couples its ports, and only their joint simulation says how busy it is.
        if (simple.laterSettings().isEmpty()
                || port.sharedPool().map(SharedPool::converters).orElse(0) > 0) {
            return simple;
        }
        if (neverConverts(port)) {
            return simple.withConversion(Conversion.NONE);
        }
        // With delay lines any limit matters, as a burst then tries every delay before it tries a converter.
        if (simple.buffer().isPresent() || port.tuningRange().orElse(Integer.MAX_VALUE) < port.wavelengths() - 1) {
            return simple;
        }
        int converters = port.converters().orElse(Integer.MAX_VALUE);
        boolean keepsPool = port.converters().isPresent() && (converters < port.channels() || keepsFullPool);
        simple = simple.withoutConverterLimits();
        return keepsPool ? simple.withConverters(converters) : simple;
    }

    private static PortSnapshot withSimplestBuffer(PortSnapshot port) {
        if (PortChecks.activeSources(port).stream().anyMatch(Traffic.Slotted.class::isInstance)) {
            return port.withScheduler(Scheduler.HORIZON);
        }
        List<Integer> thresholds = port.buffer().orElseThrow().thresholds();
        boolean delaysNothing = port.buffer().orElseThrow().delayLines() == 1
                && Arrays.stream(port.loadedRanks()).allMatch(rank -> thresholds.get(rank) == 1);
        // Under the other rules the bursts that get through are not of the mean length, so throughput is unknown.
        return delaysNothing && port.contention() == Contention.DROP ? port.withoutBuffer() : port;
    }

    private static boolean neverConverts(PortSnapshot port) {
        boolean pooled = port.converters().isPresent() || port.sharedPool().isPresent();
        return pooled && port.converters().orElse(0) == 0
                || port.tuningRange().orElse(1) == 0
                || port.wavelengths() == 1;
    }

    /** The throughput and delay that go with the exact losses of a port whose one line delays nothing. */
    private static List<Figure> undelayed(PortSnapshot port, List<Figure> figures) {
        List<Figure> throughputs = new ArrayList<>();
        for (Figure loss : figures) {
            if (loss.metric().equals(Metrics.LOSS) && loss.rank() != Figure.TOTAL && loss.trust() == Trust.EXACT) {
                double carried =
                        port.offeredLoad(loss.rank()) * (1 - loss.value().orElseThrow());
                throughputs.add(Figure.exact(loss.rank(), Metrics.THROUGHPUT, carried));
            }
        }
        if (throughputs.size() > 1) {
            throughputs.add(Totals.throughput(throughputs));
        }
        List<Figure> added = new ArrayList<>(throughputs);
        throughputs.forEach(throughput -> added.add(Figure.exact(throughput.rank(), Metrics.DELAY, 0)));
        return added;
    }
}
