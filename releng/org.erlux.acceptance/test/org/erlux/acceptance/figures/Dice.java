package org.erlux.acceptance.figures;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded random choices. */
final class Dice {
    /** The unit of the times that are drawn, in seconds: about one burst. */
    static final double TIME = 1e-5;

    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Both ends included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    double uniform(double least, double most) {
        return random.nextDouble(least, most);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
