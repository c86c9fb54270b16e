package org.erlux.analysis.snapshot;

import java.util.ArrayList;
import java.util.List;

/**
 * The converters of a switch, as one of the ports that share them sees them.
 *
 * @param otherPorts the switch's other converting ports, each with its local sources and no shared pool of its own
 * @param position where this port stands among them, from 0
 */
public record SharedPool(int converters, List<PortSnapshot> otherPorts, int position) {
    public SharedPool {
        otherPorts = List.copyOf(otherPorts);
    }

    /** The pool as one of all the ports that share it sees it. */
    public static SharedPool of(int converters, List<PortSnapshot> allPorts, int position) {
        List<PortSnapshot> others = new ArrayList<>(allPorts);
        others.remove(position);
        return new SharedPool(converters, others, position);
    }

    /** Every port that shares the pool, in the order of the switch; the same list whichever of them asks. */
    public List<PortSnapshot> allPorts(PortSnapshot own) {
        List<PortSnapshot> all = new ArrayList<>(otherPorts);
        all.add(position, own.withoutSharedPool());
        return List.copyOf(all);
    }

    SharedPool withClasses(List<ClassSnapshot> classes) {
        return new SharedPool(
                converters,
                otherPorts.stream().map(port -> port.withClasses(classes)).toList(),
                position);
    }
}
