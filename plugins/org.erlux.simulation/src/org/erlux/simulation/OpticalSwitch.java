package org.erlux.simulation;

import java.util.List;
import java.util.OptionalInt;
import org.erlux.simulation.internal.Require;

/**
 * Output ports that are simulated together.
 *
 * @param converters the size of the pool that they share, if any. A port takes from it when its own has none free
 */
public record OpticalSwitch(OptionalInt converters, List<SwitchPort> ports) {

    public OpticalSwitch {
        ports = List.copyOf(ports);
        converters.ifPresent(Require::converters);
        Require.atLeast("The number of ports", ports.size(), 1);
    }

    /** A port on its own. */
    public static OpticalSwitch of(SwitchPort port) {
        return new OpticalSwitch(OptionalInt.empty(), List.of(port));
    }
}
