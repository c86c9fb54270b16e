package org.erlux.simulation.lightpath;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.erlux.simulation.internal.Require;

/**
 * The sizes of a class's requests, each drawn in proportion to its weight.
 *
 * @param sizes widths or bit rates, as the network's {@link Sizing} says
 */
public record RequestMix(List<Double> sizes, List<Double> weights) {

    public RequestMix {
        sizes = List.copyOf(sizes);
        weights = List.copyOf(weights);
        Require.that(!sizes.isEmpty(), "A class needs at least one width or bit rate.");
        Require.that(
                sizes.size() == weights.size(),
                "There are %d widths or bit rates but %d weights. Give one weight for each.",
                sizes.size(),
                weights.size());
        sizes.forEach(size -> Require.positive("A width or bit rate", size));
        weights.forEach(weight -> Require.notNegative("A weight", weight));
        Require.positive("The sum of the weights", weights.stream().reduce(0.0, Double::sum));
    }

    /** Sizes that are all equally likely. */
    public static RequestMix evenly(double... sizes) {
        return new RequestMix(Arrays.stream(sizes).boxed().toList(), Collections.nCopies(sizes.length, 1.0));
    }
}
