package org.erlux.simulation.internal.scheduler;

/** Wavelength converters that a port, or all the ports of a switch, draw on in one replication. */
public final class ConverterPool {
    private final int size;
    private double busyTime;

    public ConverterPool(int size) {
        this.size = size;
    }

    public int size() {
        return size;
    }

    /** The time for which converters have been booked so far, added over all of them. */
    public double busyTime() {
        return busyTime;
    }
}
