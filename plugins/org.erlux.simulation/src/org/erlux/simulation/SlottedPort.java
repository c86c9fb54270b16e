package org.erlux.simulation;

import java.util.List;
import org.erlux.simulation.internal.Require;

/**
 * A slotted port whose converters may run short. Each packet comes on a random wavelength, and is scheduled as a burst
 * one slot long, in input order. Where conversion is all or nothing, {@link SlottedBuffer} is the faster model.
 *
 * @param slotTime which is also the granularity of any delay lines
 */
public record SlottedPort(Channels channels, double slotTime, List<SlottedBuffer.Inputs> inputs) implements SwitchPort {

    public SlottedPort {
        inputs = List.copyOf(inputs);
        Require.positive("The slot time", slotTime);
        Require.that(channels.contention() == Contention.DROP, "A slotted port has no contention rule but drop.");
        Require.that(
                channels.delayLines().count() == 1 || channels.delayLines().granularity() == slotTime,
                "The granularity of a slotted port's delay lines must be its slot time.");
        Require.that(inputs.stream().anyMatch(group -> group.load() > 0), "The port is offered no traffic.");
        int classes = inputs.get(0).shares().size();
        for (SlottedBuffer.Inputs group : inputs) {
            Require.that(group.shares().size() == classes, "Inputs need a share for each of %d classes.", classes);
        }
    }
}
