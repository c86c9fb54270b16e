package org.erlux.solver.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.erlux.simulation.OpticalSwitch;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.Simulation;

/** The latest runs of switches. A method is asked about one port at a time, and one run answers for them all. */
final class JointRuns {
    private static final int KEPT = 32;

    private record Key(OpticalSwitch system, RunSettings settings) {}

    private final Map<Key, List<PortResult>> results = new LinkedHashMap<>();

    /** The result of each port of a switch. */
    List<PortResult> run(OpticalSwitch system, RunSettings settings, RunMonitor monitor) {
        Key key = new Key(system, settings);
        List<PortResult> ports = recall(key);
        if (ports == null) {
            ports = Simulation.run(system, settings, monitor);
            if (ports.size() > 1 && ports.get(0).run().stop() != RunSummary.Stop.CANCELLED) {
                keep(key, ports);
            }
        }
        return ports;
    }

    private synchronized List<PortResult> recall(Key key) {
        return results.get(key);
    }

    private synchronized void keep(Key key, List<PortResult> ports) {
        results.put(key, ports);
        if (results.size() > KEPT) {
            results.remove(results.keySet().iterator().next());
        }
    }
}
