package org.erlux.simulation.internal.node;

import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.internal.scheduler.BookingScheduler;
import org.erlux.simulation.internal.scheduler.ConverterPool;

/** All that is booked at a switch: the schedulers of its ports, and the converters that they share. */
public final class SwitchState {
    private final ConverterPool shared;
    private final BookingScheduler[] schedulers;

    /**
     * Creates an empty switch.
     *
     * @param victims who hears of the bursts displaced at each port
     */
    public SwitchState(SwitchModel model, UniformRandomProvider random, IntFunction<BookingScheduler.Victims> victims) {
        shared = new ConverterPool(model.converters().orElse(0));
        schedulers = new BookingScheduler[model.ports().size()];
        for (int index = 0; index < schedulers.length; index++) {
            PortModel port = model.ports().get(index);
            schedulers[index] = new BookingScheduler(
                    port.channels(),
                    port.classes(),
                    model.converters().isPresent() ? shared : null,
                    random,
                    victims.apply(index));
        }
    }

    public BookingScheduler scheduler(int port) {
        return schedulers[port];
    }

    /** Takes on the bookings of another state of the same switch. */
    public void copy(SwitchState other) {
        shared.copy(other.shared);
        for (int port = 0; port < schedulers.length; port++) {
            schedulers[port].copy(other.schedulers[port]);
        }
    }

    ConverterPool shared() {
        return shared;
    }
}
