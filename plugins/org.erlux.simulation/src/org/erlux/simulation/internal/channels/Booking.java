package org.erlux.simulation.internal.channels;

/**
 * A burst that has a channel, at a port where it may lose it.
 *
 * @param line the delay line that it takes
 * @param length what is sent of it
 * @param exit when its head leaves the port
 * @param exposedUntil up to when PBSO lets a higher burst overwrite it
 * @param converter the one that it holds, or {@link Timetables#NONE}
 * @param shared whether that is the switch's
 */
public record Booking(
        long tag,
        int trafficClass,
        int line,
        double length,
        double exit,
        double exposedUntil,
        int converter,
        boolean shared) {}
