package org.erlux.solver.lightpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    private final List<Sums> classes;
    private final Sums total = new Sums();
    private final double[] slotsHeld;
    private double outOfReach;
    private double withoutRoom;
    private boolean knowsCauses = true;

    /** Requests in a unit of time, plain and weighed by size, and the erlangs that are carried. */
    private static final class Sums {
        private double offered;
        private double blocked;
        private double sizeOffered;
        private double sizeBlocked;
        private double carried;

        double share(String metric) {
            return Math.min(1, metric.equals(Metrics.LOSS) ? blocked / offered : sizeBlocked / sizeOffered);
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
        classes = Stream.generate(Sums::new).limit(system.classes().size()).toList();
        slotsHeld = new double[system.links().size()];
    }

    /**
     * Counts the requests of one size, by its place in the demand's class.
     *
     * @param accepted 1 − loss, which a formula may know to more digits
     */
    void add(int demand, int size, int width, double loss, double accepted) {
        withoutRoom += count(demand, size, loss, accepted);
        for (int link : system.demands().get(demand).paths().get(0)) {
            slotsHeld[link] += load(system, demand, size) * accepted * width;
        }
    }

    void addOutOfReach(int demand, int size) {
        outOfReach += count(demand, size, 1, 0);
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

    /** Returns the requests that are blocked in a unit of time. */
    private double count(int demand, int size, double loss, double accepted) {
        CircuitNetwork.Demand asking = system.demands().get(demand);
        RequestMix mix = system.classes().get(asking.trafficClass());
        double load = load(system, demand, size);
        double rate = load / asking.holdingTime().mean();
        for (Sums sums : List.of(demands.get(demand), classes.get(asking.trafficClass()), total)) {
            sums.offered += rate;
            sums.blocked += rate * loss;
            sums.sizeOffered += rate * mix.sizes().get(size);
            sums.sizeBlocked += rate * mix.sizes().get(size) * loss;
            sums.carried += load * accepted;
        }
        return rate * loss;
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
        return figure(rank, metric, (rank == Figure.TOTAL ? total : classes.get(rank)).share(metric));
    }

    @Override
    public Figure throughput(int rank) {
        return figure(rank, Metrics.THROUGHPUT, classes.get(rank).carried);
    }

    @Override
    public List<Figure> causes() {
        List<Figure> causes = new ArrayList<>();
        if (knowsCauses) {
            causes.add(figure(Figure.TOTAL, Metrics.NO_REACH, outOfReach / total.offered));
            causes.add(figure(Figure.TOTAL, Metrics.NO_CAPACITY, withoutRoom / total.offered));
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
