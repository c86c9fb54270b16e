package org.erlux.simulation.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Estimate;

/** The estimates of an experiment's figures, from the replications added so far. */
public final class Estimates {
    private final List<Figure> figures;
    private final RatioSums[] sums;
    private final int[] steering;
    private long replications;
    private double student = Double.NaN;

    public Estimates(List<Figure> figures) {
        this.figures = figures;
        sums = new RatioSums[figures.size()];
        Arrays.setAll(sums, figure -> new RatioSums());
        steering = IntStream.range(0, sums.length)
                .filter(figure -> figures.get(figure).steers())
                .toArray();
    }

    public void add(Tally replication) {
        for (int figure = 0; figure < sums.length; figure++) {
            sums[figure].add(replication.amount(figure), replication.base(figure));
        }
        replications++;
        student = Double.NaN;
    }

    public long replications() {
        return replications;
    }

    /** One figure. It takes two replications to know an error, so with fewer there is none. */
    public Optional<Estimate> of(int figure) {
        if (replications < 2) {
            return Optional.empty();
        }
        if (Double.isNaN(student)) {
            student = new TDistribution(null, replications - 1.0).inverseCumulativeProbability(0.975);
        }
        return sums[figure].estimate(figures.get(figure), replications, student);
    }

    /** A run of figures: one for each class, and then their total. */
    public ClassEstimates ofClasses(int first, int classes) {
        return new ClassEstimates(
                IntStream.range(first, first + classes).mapToObj(this::of).toList(), of(first + classes));
    }

    /** The worst precision among the figures that steer the run. */
    public double precision() {
        return Arrays.stream(steering)
                .mapToDouble(figure -> of(figure).map(Estimate::precision).orElse(Double.POSITIVE_INFINITY))
                .max()
                .orElse(0);
    }
}
