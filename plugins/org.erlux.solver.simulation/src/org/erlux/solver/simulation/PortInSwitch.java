package org.erlux.solver.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;
import org.erlux.analysis.solver.SolverException;
import org.erlux.simulation.OpticalSwitch;
import org.erlux.simulation.SlottedPort;
import org.erlux.simulation.SwitchPort;

/**
 * A port with those that share its converters and have traffic, in the simulator's terms.
 *
 * @param index where the port stands among them
 */
record PortInSwitch(OpticalSwitch system, int index) {

    /** Describes a port; a {@link SolverException} says why it cannot be. */
    static PortInSwitch of(PortSnapshot port) {
        List<PortSnapshot> all = sharers(port);
        int position = port.sharedPool().map(SharedPool::position).orElse(0);
        SwitchPort own = describe(port, all);
        List<SwitchPort> ports = new ArrayList<>();
        int index = 0;
        for (int each = 0; each < all.size(); each++) {
            if (each == position) {
                index = ports.size();
                ports.add(own);
            } else if (all.get(each).offeredLoad() > 0) {
                ports.add(describeOther(all.get(each), all));
            }
        }
        OptionalInt converters =
                port.sharedPool().stream().mapToInt(SharedPool::converters).findAny();
        return new PortInSwitch(new OpticalSwitch(converters, ports), index);
    }

    /** The port, and any others that share its switch's converters. */
    static List<PortSnapshot> sharers(PortSnapshot port) {
        return port.sharedPool().map(pool -> pool.allPorts(port)).orElse(List.of(port));
    }

    private static SwitchPort describeOther(PortSnapshot other, List<PortSnapshot> all) {
        try {
            return describe(other, all);
        } catch (SolverException refusal) {
            throw SolverException.refusal("at another port that shares its converters, " + refusal.getMessage());
        }
    }

    private static SwitchPort describe(PortSnapshot port, List<PortSnapshot> all) {
        return Systems.isSlotted(port)
                ? new SlottedPort(Systems.channels(port), slotTime(port, all), Systems.inputs(port, 1))
                : Systems.burstPort(port);
    }

    /** Only a buffer states a slot time. A port without one keeps the switch's slots, or else a packet's length. */
    private static double slotTime(PortSnapshot port, List<PortSnapshot> all) {
        return port.buffer()
                .or(() -> all.stream()
                        .filter(Systems::isSlotted)
                        .flatMap(each -> each.buffer().stream())
                        .findFirst())
                .map(BufferSnapshot::slotTime)
                .orElse(port.classes().get(0).length().mean());
    }
}
