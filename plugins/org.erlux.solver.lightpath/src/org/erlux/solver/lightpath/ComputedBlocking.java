package org.erlux.solver.lightpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.simulation.lightpath.RequestMix;

/** Adds up what a formula finds for each size of each demand, all of which have one path. */
final class ComputedBlocking implements Blocking {
    private final CircuitNetwork system;
    private final Optional<String> assumption;
    private final List<Sums> demands;
    private final double[] largestSizes;
    private final double[] slotsHeld;
    private boolean knowsCauses = true;

    /** Requests, plain and weighed by size. Only their ratios count, so each sum has a unit that keeps it near 1. */
    private static final class Sums {
        private double offered;
        private double outOfReach;
        private double withoutRoom;
        private double sizeOffered;
        private double sizeBlocked;

        /** In erlangs. */
        private double carried;

        void add(Sums part, double weight, double sizeWeight) {
            offered += weight * part.offered;
            outOfReach += weight * part.outOfReach;
            withoutRoom += weight * part.withoutRoom;
            sizeOffered += sizeWeight * part.sizeOffered;
            sizeBlocked += sizeWeight * part.sizeBlocked;
            carried += part.carried;
        }

        double share(String metric) {
            return Math.min(
                    1, metric.equals(Metrics.LOSS) ? (outOfReach + withoutRoom) / offered : sizeBlocked / sizeOffered);
        }
    }

    /**
     * Starts with nothing counted.
     *
     * @param assumption the one that fails, in a sentence; empty if the figures are exact
     */
    ComputedBlocking(CircuitNetwork system, Optional<String> assumption) {
        this.system = system;
        this.assumption = assumption;
        demands = Stream.generate(Sums::new).limit(system.demands().size()).toList();
        largestSizes = system.classes().stream()
                .mapToDouble(mix -> Collections.max(mix.sizes()))
                .toArray();
        slotsHeld = new double[system.links().size()];
    }

    /**
     * Counts the requests of one size, by its place in the demand's class.
     *
     * @param accepted 1 − loss, which a formula may know to more digits
     */
    void add(int demand, int size, int width, double loss, double accepted) {
        demands.get(demand).withoutRoom += count(demand, size, loss, accepted);
        for (int link : system.demands().get(demand).paths().get(0)) {
            slotsHeld[link] += load(system, demand, size) * accepted * width;
        }
    }

    void addOutOfReach(int demand, int size) {
        demands.get(demand).outOfReach += count(demand, size, 1, 0);
    }

    /** Leaves out the causes, where the formula cannot tell them apart. */
    void forgetCauses() {
        knowsCauses = false;
    }

    /** The erlangs of one size of a demand. */
    static double load(CircuitNetwork system, int demand, int size) {
        CircuitNetwork.Demand asking = system.demands().get(demand);
        return asking.load()
                * system.classes().get(asking.trafficClass()).weights().get(size);
    }

    /** Returns the part of the demand's requests that is blocked. */
    private double count(int demand, int size, double loss, double accepted) {
        int rank = system.demands().get(demand).trafficClass();
        RequestMix mix = system.classes().get(rank);
        double part = mix.weights().get(size);
        double bySize = part * (mix.sizes().get(size) / largestSizes[rank]);
        Sums sums = demands.get(demand);
        sums.offered += part;
        sums.sizeOffered += bySize;
        sums.sizeBlocked += bySize * loss;
        sums.carried += load(system, demand, size) * accepted;
        return part * loss;
    }

    /** The demands of a class, or of all, each weighed by its rate of requests. */
    private Sums sum(int rank) {
        int[] members = IntStream.range(0, demands.size())
                .filter(demand ->
                        rank == Figure.TOTAL || system.demands().get(demand).trafficClass() == rank)
                .toArray();
        // A rate may be too small or too large for a double, where its ratio to the largest is not.
        int scale = IntStream.of(members).map(this::exponentOfRate).max().orElse(0);
        double largest = Arrays.stream(largestSizes).max().orElseThrow();
        Sums sum = new Sums();
        for (int demand : members) {
            CircuitNetwork.Demand asking = system.demands().get(demand);
            double weight = Math.scalb(
                    mantissa(asking.load()) / mantissa(asking.holdingTime().mean()), exponentOfRate(demand) - scale);
            double size = rank == Figure.TOTAL ? largestSizes[asking.trafficClass()] / largest : 1;
            sum.add(demands.get(demand), weight, weight * size);
        }
        return sum;
    }

    private int exponentOfRate(int demand) {
        CircuitNetwork.Demand asking = system.demands().get(demand);
        return Math.getExponent(asking.load())
                - Math.getExponent(asking.holdingTime().mean());
    }

    private static double mantissa(double value) {
        return Math.scalb(value, -Math.getExponent(value));
    }

    @Override
    public Figure ofDemand(int demand, String metric) {
        return figure(
                system.demands().get(demand).trafficClass(),
                metric,
                demands.get(demand).share(metric));
    }

    @Override
    public Figure ofClass(int rank, String metric) {
        return figure(rank, metric, sum(rank).share(metric));
    }

    @Override
    public Figure throughput(int rank) {
        return figure(rank, Metrics.THROUGHPUT, sum(rank).carried);
    }

    @Override
    public List<Figure> causes() {
        List<Figure> causes = new ArrayList<>();
        if (knowsCauses) {
            Sums total = sum(Figure.TOTAL);
            causes.add(figure(Figure.TOTAL, Metrics.NO_REACH, total.outOfReach / total.offered));
            causes.add(figure(Figure.TOTAL, Metrics.NO_CAPACITY, total.withoutRoom / total.offered));
            causes.add(figure(Figure.TOTAL, Metrics.NOT_ADJACENT, 0));
            causes.add(figure(Figure.TOTAL, Metrics.NOT_ALIGNED, 0));
        }
        return causes;
    }

    @Override
    public Figure use(int spectrum) {
        CircuitNetwork.Link link = system.links().get(spectrum);
        return figure(
                Figure.TOTAL, Metrics.LINK_USE, Math.min(1, slotsHeld[spectrum] / (link.fibres() * link.slots())));
    }

    private Figure figure(int rank, String metric, double value) {
        return assumption
                .map(failing -> Figure.approximate(rank, metric, value, failing))
                .orElseGet(() -> Figure.exact(rank, metric, value));
    }
}
