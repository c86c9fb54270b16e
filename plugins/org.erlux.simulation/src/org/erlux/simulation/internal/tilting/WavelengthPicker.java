package org.erlux.simulation.internal.tilting;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.internal.node.SwitchState;
import org.erlux.simulation.internal.scheduler.BookingScheduler;

/** Picks the wavelength of a burst of the past. Converters run short when bursts collide, so that can be favoured. */
final class WavelengthPicker {
    private final SwitchState state;
    private final double odds;
    private final UniformRandomProvider random;

    /** The wavelengths with no room from the front, and the others from the back. */
    private final int[] sorted;

    private IntStream.Builder choices;
    private BookingScheduler scheduler;
    private int trafficClass;
    private int centre;
    private int first;
    private int count;
    private int picked;
    private double logRatio;

    WavelengthPicker(Past past, SwitchState state, double odds, UniformRandomProvider random) {
        this.state = state;
        this.odds = odds;
        this.random = random;
        sorted = new int
                [past.model.ports().stream()
                        .mapToInt(port -> port.channels().wavelengths())
                        .max()
                        .orElseThrow()];
    }

    /** Starts a new record of the choices, as a {@link Sample} has them. */
    IntStream.Builder record() {
        choices = IntStream.builder();
        return choices;
    }

    /** Picks evenly among the wavelengths of a stream at a port. */
    int pickFrom(BurstStream stream, int port, int testWavelength) {
        scheduler = state.scheduler(port);
        trafficClass = stream.trafficClass();
        boolean zoned = stream.zone() != null;
        centre = zoned ? testWavelength : 0;
        first = zoned ? stream.zone().first() : 0;
        count = (zoned ? stream.zone().end() : scheduler.wavelengths()) - first;
        picked = wavelength(count > 1 && scheduler.heedsWavelength() ? random.nextInt(count) : 0);
        return picked;
    }

    /** Picks again for the same burst, by the odds of a collision if its bin is tilted. */
    int pickByCollisions(double arrival, double length, int bin, boolean tilted) {
        logRatio = 0;
        int full = 0;
        for (int rank = 0; rank < count; rank++) {
            int wavelength = wavelength(rank);
            sorted[scheduler.collides(arrival, length, trafficClass, wavelength) ? full++ : count - 1 - (rank - full)] =
                    wavelength;
        }
        if (full == 0 || full == count) {
            return picked;
        }
        double used = tilted ? odds : 1;
        boolean collides = random.nextDouble() * (full * used + count - full) < full * used;
        logRatio = Math.log((collides ? odds : 1) * count / (full * odds + count - full));
        if (choices != null) {
            choices.add(bin).add(count).add(full).add(collides ? 1 : 0);
        }
        return sorted[collides ? random.nextInt(full) : random.nextInt(full, count)];
    }

    /** The log of how much likelier the last pick by collisions is if its bin is tilted. */
    double logRatio() {
        return logRatio;
    }

    private int wavelength(int rank) {
        return BurstStream.wavelength(first + rank, centre, scheduler.wavelengths());
    }
}
