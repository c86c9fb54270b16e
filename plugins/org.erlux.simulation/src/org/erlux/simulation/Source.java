package org.erlux.simulation;

import java.util.Optional;
import org.erlux.simulation.internal.Require;

/** A source of bursts of one class. */
public sealed interface Source {

    /** The index of the bursts' class. */
    int trafficClass();

    /** The offered traffic in erlangs, over the whole source. */
    double load();

    /** Poisson arrivals. With no conversion, each burst comes on a random wavelength. */
    record Poisson(int trafficClass, double load) implements Source {
        public Poisson {
            Require.notNegative("The load", load);
        }
    }

    /**
     * Like senders, each on for the length of a burst, lost or not, and then off. With no conversion, a port's senders
     * are dealt to its wavelengths in turn and stay there.
     *
     * @param offShape the law of the off times, which is scaled to give the load; if empty, each off time is a fixed
     *     multiple of the burst before it
     */
    record OnOff(int trafficClass, int senders, double load, Optional<LengthLaw> offShape) implements Source {

        public OnOff {
            Require.atLeast("The number of senders", senders, 1);
            Require.notNegative("The load", load);
            Require.that(load <= senders, "%d senders cannot offer %s erlangs.", senders, load);
        }

        /** Senders with exponential off times. */
        public OnOff(int trafficClass, int senders, double load) {
            this(trafficClass, senders, load, Optional.of(new LengthLaw.Exponential(1)));
        }
    }
}
