package org.erlux.simulation;

import java.util.List;
import org.erlux.simulation.internal.Require;

/** An output port with the traffic offered to it. */
public record BurstPort(Channels channels, List<BurstClass> classes, List<Source> sources) implements SwitchPort {

    public BurstPort {
        classes = List.copyOf(classes);
        sources = List.copyOf(sources);
        for (Source source : sources) {
            Require.index("class", source.trafficClass(), classes.size());
        }
        Require.that(sources.stream().anyMatch(source -> source.load() > 0), "The port is offered no traffic.");
    }
}
