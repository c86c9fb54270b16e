package org.erlux.simulation.internal.port;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.erlux.simulation.internal.random.Choice;

/** The law from which the size of a planted crowd is drawn, in place of its natural Poisson law. */
final class PlantedCounts {
    private final double[] logChances;
    private final double[] logFactorials;
    private final int smallest;
    private final Choice choice;
    private final double heaviestWeight;

    private PlantedCounts(int smallest, double[] chances, double heaviestWeight) {
        this.smallest = smallest;
        this.heaviestWeight = heaviestWeight;
        choice = new Choice(chances);
        logChances = Arrays.stream(chances).map(Math::log).toArray();
        logFactorials = IntStream.range(0, chances.length)
                .mapToDouble(index -> Gamma.logGamma(smallest + index + 1.0))
                .toArray();
    }

    /** The natural law given at least a burst for every channel: for when no smaller crowd can cause a loss. */
    static PlantedCounts filling(double mean, int channels) {
        // Ten standard deviations, and more for a small mean: what lies beyond is under 1e-20 of what is kept.
        double margin = 10 * Math.sqrt(mean) + 30;
        int smallest = (int) Math.max(channels, mean - margin);
        double[] logs = IntStream.rangeClosed(smallest, (int) (Math.max(channels, mean) + margin))
                .mapToDouble(size -> logPoisson(size, mean, Gamma.logGamma(size + 1.0)))
                .toArray();
        double peak = Arrays.stream(logs).max().orElseThrow();
        double sum = Arrays.stream(logs).map(log -> Math.exp(log - peak)).sum();
        double[] chances =
                Arrays.stream(logs).map(log -> Math.exp(log - peak) / sum).toArray();
        return new PlantedCounts(smallest, chances, Math.exp(peak) * sum);
    }

    /**
     * Every size, for when scattered reservations can block a burst with no full crowd at any one instant, or a full
     * one can leave it a channel: a third of the trials as in {@link #filling}, the others falling off slowly to either
     * side of the number of channels.
     */
    static PlantedCounts any(double mean, int channels) {
        PlantedCounts filling = filling(mean, channels);
        double[] chances = new double[filling.smallest + filling.logChances.length];
        Arrays.setAll(chances, size -> Math.pow(2.0 + Math.abs(size - channels), size > channels ? -2 : -1));
        double sum = Arrays.stream(chances).sum();
        Arrays.setAll(chances, size -> chances[size] / sum * 2 / 3);
        for (int index = 0; index < filling.logChances.length; index++) {
            chances[filling.smallest + index] += Math.exp(filling.logChances[index]) / 3;
        }
        return new PlantedCounts(0, chances, 1 / chances[0]);
    }

    DiscreteSampler on(UniformRandomProvider random) {
        DiscreteSampler indices = choice.on(random);
        return () -> smallest + indices.sample();
    }

    /** The logarithm of how many times likelier a size is here than in a Poisson law of some mean. */
    double logBoost(int size, double mean) {
        int index = size - smallest;
        return index < 0 || index >= logChances.length
                ? Double.NEGATIVE_INFINITY
                : logChances[index] - logPoisson(size, mean, logFactorials[index]);
    }

    /** About the largest likelihood ratio. */
    double heaviestWeight() {
        return heaviestWeight;
    }

    private static double logPoisson(int size, double mean, double logFactorial) {
        return size * Math.log(mean) - mean - logFactorial;
    }
}
