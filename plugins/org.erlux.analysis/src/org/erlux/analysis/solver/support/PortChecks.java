package org.erlux.analysis.solver.support;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.teletraffic.ErlangB;

/** Objections to a port that several methods share. Each is empty if the port passes. */
public final class PortChecks {

    private PortChecks() {}

    /** The sources that offer some load; the others affect nothing, whatever their kind. */
    public static List<Traffic> activeSources(PortSnapshot port) {
        return port.traffic().stream().filter(source -> source.load() > 0).toList();
    }

    /** Passes a bufferless port fed by Poisson sources alone, whose pools are within the limit. */
    public static Optional<Applicability> poissonBursts(PortSnapshot port) {
        List<Traffic> sources = activeSources(port);
        if (sources.stream().noneMatch(Traffic.Poisson.class::isInstance)) {
            return unrelated("it is for Poisson sources");
        }
        if (!sources.stream().allMatch(Traffic.Poisson.class::isInstance)) {
            return refused("it needs every source of the port to be Poisson");
        }
        return bufferlessPool(port);
    }

    /** Passes a bufferless port whose pools are within the limit. */
    public static Optional<Applicability> bufferlessPool(PortSnapshot port) {
        if (port.buffer().isPresent()) {
            return unrelated("it is for a port with no FDL buffer");
        }
        return poolWithinLimit(port);
    }

    /** Passes a port whose pools are within the limit. */
    public static Optional<Applicability> poolWithinLimit(PortSnapshot port) {
        if (port.channelsPerPool() > ErlangB.MAX_CHANNELS) {
            return tooLarge(String.format(
                    Locale.ROOT,
                    "a pool of %,d channels is past the limit of %,d",
                    port.channelsPerPool(),
                    ErlangB.MAX_CHANNELS));
        }
        return Optional.empty();
    }

    /** The method is for another kind of port. */
    public static Optional<Applicability> unrelated(String reason) {
        return Optional.of(new Applicability.Unrelated(reason));
    }

    /** The method is for this kind of port, but cannot honour one of its settings. */
    public static Optional<Applicability> refused(String reason) {
        return Optional.of(new Applicability.Refused(reason));
    }

    /** The method is for this port, but not at its size. */
    public static Optional<Applicability> tooLarge(String reason) {
        return Optional.of(new Applicability.Refused(reason, true));
    }
}
