package org.erlux.simulation.internal.node;

import java.util.List;
import java.util.OptionalInt;
import org.erlux.simulation.OpticalSwitch;
import org.erlux.simulation.internal.Require;

/** Ports that are simulated together, prepared once for all the replications. One past a limit is refused. */
public final class SwitchModel {

    /** In comparisons with a timetable: a warm-up of some tens of seconds. */
    private static final double MOST_WARM_UP_WORK = 2e10;

    private final OptionalInt converters;
    private final List<PortModel> ports;
    private final double warmUpTime;
    private final double rate;
    private final double workPerBurst;
    private final long warmUp;

    public SwitchModel(OpticalSwitch system) {
        converters = system.converters();
        ports = system.ports().stream().map(PortModel::new).toList();
        warmUpTime = ports.stream().mapToDouble(PortModel::warmUpTime).max().orElseThrow();
        rate = ports.stream().mapToDouble(port -> port.mix().rate()).sum();
        workPerBurst = ports.stream()
                .mapToDouble(port -> port.mix().rate() / rate * port.workPerBurst())
                .sum();
        // Counted in arrivals: the first arrival after a fixed time would follow an unusually long gap.
        warmUp = 100
                + ports.stream()
                        .mapToLong(port -> port.mix().arrivalsIn(warmUpTime))
                        .sum();
        Require.that(
                warmUp * workPerBurst <= MOST_WARM_UP_WORK,
                "The warm-up alone would take %.1e bursts, past the simulation's limit of %.1e for so many channels"
                        + " and delay lines.",
                (double) warmUp,
                MOST_WARM_UP_WORK / workPerBurst);
    }

    /** The size of the shared pool, if there is one. */
    public OptionalInt converters() {
        return converters;
    }

    public List<PortModel> ports() {
        return ports;
    }

    /** The channels of all ports. */
    public long channels() {
        return ports.stream()
                .mapToLong(port -> port.channels().fibres() * port.channels().wavelengths())
                .sum();
    }

    /** The bursts in a unit of time, over all ports. */
    public double rate() {
        return rate;
    }

    /** The bursts to leave uncounted at the start of a replication. */
    public long warmUp() {
        return warmUp;
    }

    /** The bursts that take some seconds to simulate. */
    public long burstsInSomeSeconds() {
        return (long) (3e9 / workPerBurst);
    }

    double settlingTime() {
        return warmUpTime / 2;
    }
}
