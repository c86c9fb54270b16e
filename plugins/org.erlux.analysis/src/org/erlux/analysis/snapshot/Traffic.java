package org.erlux.analysis.snapshot;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** One source of a port. A class is given by its rank: its index among the classes, 0 being the highest. */
public sealed interface Traffic {
    /** The offered traffic of the whole source, in erlangs. */
    double load();

    /** Whether the source is set up to send a class, even if at no load. */
    boolean sends(int rank);

    /** The offered traffic of one class, in erlangs. */
    double load(int rank);

    /** Bursts of one class that arrive as a Poisson process. */
    record Poisson(int rank, double load) implements Traffic {
        @Override
        public boolean sends(int other) {
            return other == rank;
        }

        @Override
        public double load(int other) {
            return sends(other) ? load : 0;
        }
    }

    /**
     * A population of senders, each on for load ÷ population of the time, with the class's law for its on times.
     *
     * @param offShape the shape of the off times, whose mean is to be ignored; empty when each off time is a fixed
     *     multiple of the burst before it
     */
    record OnOff(int rank, double load, int population, Optional<LengthLaw> offShape) implements Traffic {
        @Override
        public boolean sends(int other) {
            return other == rank;
        }

        @Override
        public double load(int other) {
            return sends(other) ? load : 0;
        }
    }

    /**
     * Inputs that each send a packet in a slot with probability load ÷ inputs.
     *
     * @param shares by rank, adding up to 1
     */
    record Slotted(double load, int inputs, SortedMap<Integer, Double> shares) implements Traffic {
        public Slotted {
            shares = Collections.unmodifiableSortedMap(new TreeMap<>(shares));
        }

        @Override
        public boolean sends(int rank) {
            return shares.containsKey(rank);
        }

        @Override
        public double load(int rank) {
            return load * shares.getOrDefault(rank, 0.0);
        }
    }
}
