package org.erlux.study.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.BurstSource;
import org.erlux.model.ClassShare;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Numbers;

/** Scales traffic, in a snapshot and in the model alike. */
public final class Loads {
    /** An on-off sender must be off for some of the time. */
    private static final double BUSIEST_SENDER = 1 - 1e-6;

    /** Keeps the rounding of a product from carrying a load past its bound. */
    private static final double WITHIN_ROUNDING = 1 - 1e-12;

    private Loads() {}

    /** The port with the load of one class, or of all, multiplied by a factor. */
    public static PortSnapshot scaled(PortSnapshot port, OptionalInt rank, double factor) {
        return port.withTraffic(port.traffic().stream()
                .map(source -> scaled(source, rank, factor))
                .toList());
    }

    /** The same for a network's demands, and for the sources at its links. */
    public static NetworkSnapshot scaled(NetworkSnapshot network, OptionalInt rank, double factor) {
        return network.withPorts(port -> Sharers.changed(port, each -> scaled(each, rank, factor)))
                .withDemands(network.demands().stream()
                        .map(demand -> rank.orElse(demand.rank()) == demand.rank()
                                ? demand.withLoad(demand.load() * factor)
                                : demand)
                        .toList());
    }

    private static Traffic scaled(Traffic source, OptionalInt rank, double factor) {
        if (affected(source, rank) == 0) {
            return source;
        }
        if (source instanceof Traffic.Poisson poisson) {
            return new Traffic.Poisson(poisson.rank(), poisson.load() * factor);
        }
        if (source instanceof Traffic.OnOff onOff) {
            return new Traffic.OnOff(onOff.rank(), onOff.load() * factor, onOff.population(), onOff.offShape());
        }
        Traffic.Slotted slotted = (Traffic.Slotted) source;
        if (rank.isEmpty()) {
            return new Traffic.Slotted(slotted.load() * factor, slotted.inputs(), slotted.shares());
        }
        SortedMap<Integer, Double> shares = new TreeMap<>(slotted.shares());
        shares.computeIfPresent(rank.getAsInt(), (key, share) -> share * factor);
        double growth =
                shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((key, share) -> share / growth);
        return new Traffic.Slotted(slotted.load() * growth, slotted.inputs(), shares);
    }

    private static double affected(Traffic source, OptionalInt rank) {
        return rank.isPresent() ? source.load(rank.getAsInt()) : source.load();
    }

    /** The erlangs that a port is offered of one class, or of all. */
    public static double offered(PortSnapshot port, OptionalInt rank) {
        return rank.isPresent() ? port.offeredLoad(rank.getAsInt()) : port.offeredLoad();
    }

    /** The same for a network's demands, and for the sources at its links. */
    public static double offered(NetworkSnapshot network, OptionalInt rank) {
        return network.demands().stream()
                        .filter(demand -> rank.orElse(demand.rank()) == demand.rank())
                        .mapToDouble(NetworkSnapshot.Flow::load)
                        .sum()
                + network.links().stream()
                        .mapToDouble(link -> offered(link.port(), rank))
                        .sum();
    }

    /** The largest factor that the port's sources can take; infinite for Poisson sources. */
    public static double largestFactor(PortSnapshot port, OptionalInt rank) {
        double largest = Double.POSITIVE_INFINITY;
        for (Traffic source : port.traffic()) {
            double affected = affected(source, rank);
            if (affected > 0 && source instanceof Traffic.OnOff onOff) {
                largest = Math.min(largest, BUSIEST_SENDER * onOff.population() / affected);
            } else if (affected > 0 && source instanceof Traffic.Slotted slotted) {
                largest = Math.min(largest, WITHIN_ROUNDING * (1 + (slotted.inputs() - source.load()) / affected));
            }
        }
        return largest;
    }

    /**
     * Multiplies the load of a source by a factor.
     *
     * @param only the one class to scale, or null for all
     */
    public static void scale(Source source, TrafficClass only, double factor) {
        if (only != null && source instanceof SlottedSource slotted) {
            set(slotted, only, of(slotted, only) * factor);
        } else if (only == null || ((BurstSource) source).getTrafficClass() == only) {
            source.setLoad(tidy(source.getLoad() * factor));
        }
    }

    /** The load that a source offers of one class, or of all if that is null. */
    public static double of(Source source, TrafficClass only) {
        if (only != null && source instanceof SlottedSource slotted) {
            double all = shareOf(slotted, share -> true);
            return all == 0 ? 0 : source.getLoad() * shareOf(slotted, share -> share.getTrafficClass() == only) / all;
        }
        return only == null || ((BurstSource) source).getTrafficClass() == only ? source.getLoad() : 0;
    }

    /** Sets the load of one class of a slotted source, and leaves that of the others. */
    public static void set(SlottedSource source, TrafficClass only, double load) {
        List<ClassShare> own = source.getShares().stream()
                .filter(share -> share.getTrafficClass() == only)
                .toList();
        if (own.isEmpty()) {
            return;
        }
        double all = shareOf(source, share -> true);
        double total = load + source.getLoad() * shareOf(source, share -> !own.contains(share)) / all;
        if (total != 0) {
            for (ClassShare share : source.getShares()) {
                double part = own.contains(share) ? load / own.size() : source.getLoad() * share.getShare() / all;
                share.setShare(tidy(part / total));
            }
        }
        source.setLoad(tidy(total));
    }

    private static double shareOf(SlottedSource source, Predicate<ClassShare> counts) {
        return source.getShares().stream()
                .filter(counts)
                .mapToDouble(ClassShare::getShare)
                .sum();
    }

    /** Drops the rounding error of a product, which the user would otherwise see as 2.4000000000000004. */
    private static double tidy(double value) {
        return Numbers.toDigits(value, 15);
    }

    /** The solution with each class's throughput, load × (1 − loss), and their total, if the method gave none. */
    public static Solution withThroughput(Solution solution, PortSnapshot port) {
        List<Figure> figures = new ArrayList<>(solution.figures());
        List<Figure> ofClasses = new ArrayList<>();
        for (int rank : port.loadedRanks()) {
            lossWithoutThroughput(solution, rank)
                    .ifPresent(loss -> ofClasses.add(throughput(loss, port.offeredLoad(rank))));
        }
        figures.addAll(ofClasses);
        lossWithoutThroughput(solution, Figure.TOTAL).ifPresent(total -> {
            if (Totals.weighErlangs(port)) {
                figures.add(throughput(total, port.offeredLoad()));
            } else if (ofClasses.size() == port.loadedRanks().length) {
                figures.add(Totals.throughput(ofClasses));
            }
        });
        return new Solution(solution.solver(), solution.method(), figures);
    }

    private static Optional<Figure> lossWithoutThroughput(Solution solution, int rank) {
        return solution.figure(rank, Metrics.LOSS)
                .filter(loss -> loss.value().isPresent()
                        && solution.figure(rank, Metrics.THROUGHPUT).isEmpty());
    }

    /** What is left of a load after a loss that has a value. */
    public static Figure throughput(Figure loss, double load) {
        return new Figure(
                loss.rank(),
                Metrics.THROUGHPUT,
                OptionalDouble.of(load * (1 - loss.value().orElseThrow())),
                loss.interval().map(range -> new Figure.Interval(load * (1 - range.high()), load * (1 - range.low()))),
                loss.trust(),
                loss.note(),
                loss.settings());
    }
}
