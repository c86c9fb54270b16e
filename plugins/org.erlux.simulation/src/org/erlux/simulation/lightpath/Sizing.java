package org.erlux.simulation.lightpath;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.erlux.simulation.internal.Require;

/** What the size of a request means, and how many slots it takes. Guard slots lie within the band like any others. */
public sealed interface Sizing {

    /** The slots that a request takes on a path of this length, with its guard slots; none if that is out of reach. */
    OptionalInt width(double size, double length);

    /** A size is a whole number of slots, at any distance. */
    record Widths(int guardSlots) implements Sizing {
        public Widths {
            Require.atLeast("The number of guard slots", guardSlots, 0);
        }

        @Override
        public OptionalInt width(double size, double length) {
            Require.that(size == Math.rint(size), "A width must be a whole number of slots, not %s.", size);
            return OptionalInt.of((int) (size + guardSlots));
        }
    }

    /**
     * A size is a bit rate in Gb/s, which is sent in the most efficient modulation that reaches the path's end. A
     * converter on the way does not extend the reach.
     *
     * @param slotWidth in GHz
     */
    record BitRates(double slotWidth, List<Modulation> modulations, int guardSlots) implements Sizing {

        /** Keeps the rounding of decimal inputs from costing a slot or a modulation. */
        private static final double LEEWAY = 1 - 1e-12;

        public BitRates {
            Require.positive("The width of a slot", slotWidth);
            modulations = modulations.stream()
                    .sorted(Comparator.comparingDouble(Modulation::efficiency).reversed())
                    .toList();
            Require.that(!modulations.isEmpty(), "Bit rates need at least one modulation.");
            Require.atLeast("The number of guard slots", guardSlots, 0);
        }

        @Override
        public OptionalInt width(double size, double length) {
            Optional<Modulation> modulation = modulation(length);
            if (modulation.isEmpty()) {
                return OptionalInt.empty();
            }
            double slots = Math.ceil(size / (slotWidth * modulation.get().efficiency()) * LEEWAY);
            return OptionalInt.of((int) (Math.max(1, slots) + guardSlots));
        }

        /** The modulation of a path of this length; none if that is out of reach. */
        public Optional<Modulation> modulation(double length) {
            for (Modulation modulation : modulations) {
                if (modulation.reach() >= length * LEEWAY) {
                    return Optional.of(modulation);
                }
            }
            return Optional.empty();
        }
    }

    /**
     * A modulation format.
     *
     * @param efficiency in bit/s for each Hz
     * @param reach the longest path that it serves, which may be infinite
     */
    record Modulation(double efficiency, double reach) {
        public Modulation {
            Require.positive("A modulation's efficiency", efficiency);
            Require.that(reach > 0, "A modulation's reach must be above 0, not %s.", reach);
        }
    }
}
