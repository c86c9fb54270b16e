package org.erlux.teletraffic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.teletraffic.internal.priority.BurstStream;
import org.erlux.teletraffic.internal.priority.MultilevelChain;
import org.erlux.teletraffic.internal.priority.Simplex;
import org.erlux.teletraffic.internal.priority.Transitions;

/**
 * The Markov chain of a {@link PriorityPool} on the numbers of bursts in service (n₁ … n_R), Σn ≤ k, for two or more
 * classes. Its axes are the classes from the slowest to the quickest, as {@link MultilevelChain} wants them.
 */
final class PriorityChain {

    private final int channels;
    private final List<BurstStream> streams;

    /** By class, its axis. */
    private final int[] axisOf;

    /** The quickest class's mean, which as the unit of time keeps the rates near 1 whatever unit the caller chose. */
    private final double timeUnit;

    PriorityChain(int channels, List<BurstStream> streams) {
        this.channels = channels;
        this.streams = streams;
        List<Integer> slowestFirst = IntStream.range(0, streams.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pace(streams.get(i))))
                .toList();
        axisOf = new int[streams.size()];
        for (int axis = 0; axis < axisOf.length; axis++) {
            axisOf[slowestFirst.get(axis)] = axis;
        }
        timeUnit = streams.get(slowestFirst.get(axisOf.length - 1)).meanLength();
    }

    /** How fast a class can change its number in service: by departures, or in overload by arrivals. */
    private double pace(BurstStream stream) {
        return Math.max(channels / stream.meanLength(), stream.rate());
    }

    double states() {
        return Simplex.size(axisOf.length, channels);
    }

    /** States × classes over all levels of aggregation, to which memory is proportional. */
    private double size(int capacity) {
        return Simplex.size(axisOf.length, capacity + 1) * axisOf.length;
    }

    /** As many of the pool's channels as keep the size of the chain within a limit. */
    int mostChannelsWithin(double limit) {
        int most = 0;
        while (most < channels && size(most + 1) <= limit) {
            most++;
        }
        return most;
    }

    double operations() {
        return size(channels) * 200 * Math.sqrt(channels);
    }

    /**
     * A burst of the lowest class is blocked when the pool is full, and one is preempted when a higher class finds the
     * pool full with one in it.
     */
    double lossOfLowestClass(Progress progress) {
        progress.report(0);
        Simplex simplex = new Simplex(axisOf.length, channels);
        MultilevelChain chain = new MultilevelChain(simplex, axisOf.length, transitions(simplex));
        double[] weights = chain.weights();
        guess(simplex, weights);
        new StationaryIteration(chain).converge(progress);

        int lowest = axisOf.length - 1;
        double mass = 0;
        double full = 0;
        double preemptable = 0;
        int[] inService = new int[axisOf.length];
        for (double weight : weights) {
            mass += weight;
            if (simplex.isFull(inService)) {
                full += weight;
                preemptable += inService[axisOf[lowest]] > 0 ? weight : 0;
            }
            simplex.advance(inService);
        }
        double rateAbove =
                IntStream.range(0, lowest).mapToDouble(this::arrivalRate).sum();
        return (full + preemptable / arrivalRate(lowest) * rateAbove) / mass;
    }

    private double arrivalRate(int i) {
        return streams.get(i).rate() * timeUnit;
    }

    private double serviceRate(int i) {
        return timeUnit / streams.get(i).meanLength();
    }

    private Transitions transitions(Simplex simplex) {
        Transitions transitions = new Transitions(simplex.size());
        int[] inService = new int[axisOf.length];
        for (int state = 0; state < simplex.size(); state++) {
            boolean full = simplex.isFull(inService);
            for (int i = 0; i < axisOf.length; i++) {
                int axis = axisOf[i];
                if (axis == axisOf.length - 1) {
                    transitions.rates()[Transitions.up(state)] = full ? 0 : arrivalRate(i);
                    transitions.rates()[Transitions.down(state)] = inService[axis] * serviceRate(i);
                    continue;
                }
                if (inService[axis] > 0) {
                    transitions.addCrossing(neighbour(simplex, inService, axis, -1), arrivalRate(i));
                }
                if (!full) {
                    transitions.addCrossing(
                            neighbour(simplex, inService, axis, 1), (inService[axis] + 1) * serviceRate(i));
                }
            }
            if (full) {
                addPreemptionsInto(inService, simplex, transitions);
            }
            transitions.finishTarget();
            simplex.advance(inService);
        }
        return transitions;
    }

    /** Any class in service may just have arrived; its victim was below it, and no higher than any that remains. */
    private void addPreemptionsInto(int[] inService, Simplex simplex, Transitions transitions) {
        int lowest = axisOf.length - 1;
        while (inService[axisOf[lowest]] == 0) {
            lowest--;
        }
        for (int arrival = 0; arrival <= lowest; arrival++) {
            if (inService[axisOf[arrival]] > 0) {
                inService[axisOf[arrival]]--;
                for (int victim = Math.max(lowest, arrival + 1); victim < axisOf.length; victim++) {
                    transitions.addCrossing(neighbour(simplex, inService, axisOf[victim], 1), arrivalRate(arrival));
                }
                inService[axisOf[arrival]]++;
            }
        }
    }

    private static int neighbour(Simplex simplex, int[] point, int axis, int step) {
        point[axis] += step;
        int index = simplex.indexOf(point);
        point[axis] -= step;
        return index;
    }

    /** Starts from each class being an Erlang system on the channels that the higher ones leave. */
    private void guess(Simplex simplex, double[] weights) {
        double[][] logTerms = new double[axisOf.length][channels + 1];
        double[][] logSums = new double[axisOf.length][channels + 1];
        for (int i = 0; i < axisOf.length; i++) {
            for (int n = 1; n <= channels; n++) {
                logTerms[i][n] = logTerms[i][n - 1] + Math.log(streams.get(i).load() / n);
                logSums[i][n] = Math.max(logSums[i][n - 1], logTerms[i][n])
                        + Math.log1p(Math.exp(-Math.abs(logSums[i][n - 1] - logTerms[i][n])));
            }
        }
        int[] inService = new int[axisOf.length];
        Arrays.setAll(weights, state -> {
            double logWeight = Math.log(MultilevelChain.MASS);
            int left = channels;
            for (int i = 0; i < axisOf.length; i++) {
                logWeight += logTerms[i][inService[axisOf[i]]] - logSums[i][left];
                left -= inService[axisOf[i]];
            }
            simplex.advance(inService);
            return Math.exp(logWeight) + MultilevelChain.FLOOR;
        });
    }
}
