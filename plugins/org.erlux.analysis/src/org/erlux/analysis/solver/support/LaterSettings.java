package org.erlux.analysis.solver.support;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.model.settings.Declaration;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ModelSettings;

/** Keeps a system from a method or a recommender that was written before one of its settings existed. */
public final class LaterSettings {
    /** The settings that figures depend on and that format 1 did not have. */
    public static final List<ModelSetting> DECLARED = ModelSettings.all().stream()
            .filter(setting ->
                    setting.declaration().since() > 1 && setting.declaration().affects() == Declaration.Affects.FIGURES)
            .toList();

    /** The later settings of a port of bursts: its converters, their range, and its scheduler. */
    public static final Set<String> OF_BURST_PORTS = Set.of(
            PortSnapshot.CONVERTERS, PortSnapshot.SHARED_CONVERTERS, PortSnapshot.TUNING_RANGE, PortSnapshot.SCHEDULER);

    /** What a method for circuits honours: their settings, and the limits on converters, which it must refuse. */
    public static final Set<String> OF_CIRCUITS = Set.of(
            PortSnapshot.SWITCHING, PortSnapshot.CONVERTERS, PortSnapshot.SHARED_CONVERTERS, PortSnapshot.TUNING_RANGE);

    private LaterSettings() {}

    /** Names a setting that a port or a network uses and that is not honoured, as a clause; empty if there is none. */
    public static Optional<String> objection(Object system, Set<String> honoured) {
        Stream<PortSnapshot> ports;
        if (system instanceof NetworkSnapshot network) {
            ports = network.links().stream().map(NetworkSnapshot.Hop::port);
        } else {
            PortSnapshot port = (PortSnapshot) system;
            if (port.laterSettings().isEmpty()) {
                return Optional.empty();
            }
            ports = Stream.concat(
                    Stream.of(port), port.sharedPool().stream().flatMap(pool -> pool.otherPorts().stream()));
        }
        return ports.flatMap(port -> port.laterSettings().keySet().stream())
                .filter(name -> !honoured.contains(name))
                .findFirst()
                .map(name -> name.equals(PortSnapshot.SWITCHING)
                        ? "it is for bursts or packets, and the model switches circuits"
                        : "it does not allow for the setting “" + name + "”");
    }
}
