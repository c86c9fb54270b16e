package org.erlux.analysis.solver.support;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Contention;

/**
 * What a figure over all classes means. A total loss counts bursts, so it weighs classes and demands by their arrival
 * rates. Only a port that segments, and so loses packets and not bursts, weighs them by their erlangs. A total
 * throughput is the sum of the classes'.
 */
public final class Totals {
    private Totals() {}

    /** The weight of some erlangs of a class in a total loss: their bursts a second. */
    public static double weight(ClassSnapshot trafficClass, double load) {
        return load / trafficClass.length().mean();
    }

    /** The weight of a demand in the network's loss. */
    public static double weight(NetworkSnapshot network, int demand) {
        NetworkSnapshot.Flow flow = network.demands().get(demand);
        return weight(network.classes().get(flow.rank()), flow.load());
    }

    /** Whether the total loss of a port is also the share of its erlangs that is lost. */
    public static boolean weighErlangs(PortSnapshot port) {
        return port.contention() == Contention.SEGMENT
                || Arrays.stream(port.loadedRanks())
                                .mapToDouble(rank ->
                                        port.classes().get(rank).length().mean())
                                .distinct()
                                .count()
                        == 1;
    }

    /** The total of the classes' throughputs, which all have values. It is as trustworthy as the weakest of them. */
    public static Figure throughput(List<Figure> ofClasses) {
        Figure weakest = Collections.max(ofClasses, Comparator.comparing(Figure::trust));
        // However the classes' errors are related, that of their sum is no more than the sum of theirs.
        Optional<Figure.Interval> interval = weakest.interval()
                .map(any -> new Figure.Interval(
                        sum(ofClasses, Figure.Interval::low), sum(ofClasses, Figure.Interval::high)));
        double value = ofClasses.stream()
                .mapToDouble(figure -> figure.value().orElseThrow())
                .sum();
        return new Figure(
                Figure.TOTAL,
                Metrics.THROUGHPUT,
                OptionalDouble.of(value),
                interval,
                weakest.trust(),
                weakest.note(),
                weakest.settings());
    }

    private static double sum(List<Figure> figures, ToDoubleFunction<Figure.Interval> end) {
        return figures.stream()
                .mapToDouble(figure -> figure.interval()
                        .map(end::applyAsDouble)
                        .orElse(figure.value().orElseThrow()))
                .sum();
    }
}
