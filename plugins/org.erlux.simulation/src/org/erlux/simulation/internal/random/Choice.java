package org.erlux.simulation.internal.random;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;

/** A random choice of an index in proportion to weights. It is built once and shared by all streams. */
public final class Choice {
    private final SharedStateDiscreteSampler table;
    private final int only;

    /** At least one weight must be positive. */
    public Choice(double... weights) {
        int[] possible =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        only = possible[0];
        table = possible.length == 1 ? null : AliasMethodDiscreteSampler.of(null, weights);
    }

    public DiscreteSampler on(UniformRandomProvider random) {
        int index = only;
        return table == null ? () -> index : table.withUniformRandomProvider(random);
    }
}
