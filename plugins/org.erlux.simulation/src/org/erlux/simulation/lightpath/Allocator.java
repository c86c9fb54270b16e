package org.erlux.simulation.lightpath;

import java.util.List;

/**
 * Chooses a path and slots for a request. This one is first fit on the first path with room:
 *
 * <pre>{@code
 * for (Path path : paths) {
 *     int slot = spectrum.firstFit(path, request.width(path));
 *     if (slot != Spectrum.NO_ROOM) {
 *         return Allocation.of(path, slot);
 *     }
 * }
 * return Allocation.REFUSED;
 * }</pre>
 *
 * <p>Each replication asks for an allocator of its own and calls it on one thread, so it may keep state in its fields.
 */
@FunctionalInterface
public interface Allocator {

    /**
     * Places a request or refuses it. An illegal answer ends the run with an {@link AllocatorException}.
     *
     * @param paths the demand's candidates that are within reach, in their given order; there is at least one
     */
    Allocation allocate(Request request, List<Path> paths, Spectrum spectrum);

    /** A built-in allocator. It keeps no state. */
    static Allocator of(Fit fit, Search search) {
        return search.with(fit);
    }
}
