package org.erlux.simulation.internal.scheduler;

import org.erlux.simulation.Channels;
import org.erlux.simulation.internal.channels.Booking;
import org.erlux.simulation.internal.channels.Timetables;

/** The converters of one port: its own pool first, then its switch's. With neither, they never run short. */
final class Converters {
    private final boolean limited;
    private final ConverterPool own;
    private final ConverterPool shared;

    // What the last search found.
    private ConverterPool pool;
    private int converter = Timetables.NONE;

    Converters(Channels channels, ConverterPool ofSwitch) {
        limited = channels.conversion()
                && (ofSwitch != null || channels.converters().isPresent());
        own = new ConverterPool(limited ? channels.converters().orElse(0) : 0);
        shared = ofSwitch == null ? new ConverterPool(0) : ofSwitch;
    }

    boolean areLimited() {
        return limited;
    }

    ConverterPool own() {
        return own;
    }

    /** Looks for a converter that is free throughout, which {@link #reserve} then takes. */
    boolean find(double start, double end) {
        if (!limited) {
            return true;
        }
        pool = own;
        converter = own.find(start, end);
        if (converter == Timetables.NONE) {
            pool = shared;
            converter = shared.find(start, end);
        }
        return converter != Timetables.NONE;
    }

    int found() {
        return converter;
    }

    boolean foundShared() {
        return pool == shared;
    }

    /** From when at the earliest a converter is free without a break up to some time. */
    double freeUpTo(double end) {
        return limited ? Math.min(own.freeUpTo(end), shared.freeUpTo(end)) : 0;
    }

    /** Whether the loss of a burst would free a converter for another. */
    boolean areFreedBy(Booking lost, double start, double length) {
        return lost.converter() != Timetables.NONE && poolOf(lost).isFreeWithout(lost, start, length);
    }

    void reserve(double now, double start, double end, Booking holder) {
        pool.reserve(converter, now, start, end, holder);
    }

    void cancel(double now, Booking lost) {
        if (lost.converter() != Timetables.NONE) {
            poolOf(lost).cancel(now, lost);
        }
    }

    private ConverterPool poolOf(Booking holder) {
        return holder.shared() ? shared : own;
    }
}
