package org.erlux.study.advice;

import java.util.function.UnaryOperator;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;

/** A port's snapshot holds copies of the ports that share its switch's converters, which must change with it. */
public final class Sharers {
    private Sharers() {}

    /** The port with a change made to it and to each port that it shares converters with. */
    public static PortSnapshot changed(PortSnapshot port, UnaryOperator<PortSnapshot> change) {
        PortSnapshot own = change.apply(port);
        return port.sharedPool()
                .map(pool -> own.withSharedPool(new SharedPool(
                        pool.converters(),
                        pool.otherPorts().stream().map(change).toList(),
                        pool.position())))
                .orElse(own);
    }
}
