package org.erlux.simulation.internal.traffic;

/** The bursts or packets offered to a port, one after another in time. It is a cursor, so no object is made for one. */
public interface Arrivals {

    /** Moves on to the next. */
    void next();

    double time();

    double length();

    int trafficClass();

    /** The wavelength that it comes on, of so many. */
    int drawWavelength(int wavelengths);
}
