package org.erlux.simulation.lightpath;

import java.util.Objects;

/** An allocator's answer: a path, and the lowest of the slots that the request takes on each of its segments. */
public final class Allocation {

    /** Blocks the request. */
    public static final Allocation REFUSED = new Allocation(null, Spectrum.NO_ROOM, null);

    private final Path path;
    private final int highest;

    /** Null if all segments have the same slot, which spares the usual case an array. */
    private final int[] slots;

    private Allocation(Path path, int highest, int[] slots) {
        this.path = path;
        this.highest = highest;
        this.slots = slots;
    }

    /** The same slots on every link. */
    public static Allocation of(Path path, int slot) {
        return new Allocation(Objects.requireNonNull(path, "path"), slot, null);
    }

    /** A slot for each of the path's {@linkplain Path#segments segments}. */
    public static Allocation bySegment(Path path, int... slots) {
        int segments = path.segments().size();
        if (slots.length != segments) {
            throw new IllegalArgumentException(
                    "The " + path + " needs " + segments + " slots, one for each segment, not " + slots.length + ".");
        }
        return keeping(path, slots.clone());
    }

    /** As {@link #bySegment}, for an array that nothing else holds. */
    static Allocation keeping(Path path, int[] slots) {
        int highest = slots[0];
        for (int slot : slots) {
            highest = Math.max(highest, slot);
        }
        return new Allocation(path, highest, slots);
    }

    /** The path of a request that was not refused. */
    public Path path() {
        if (path == null) {
            throw new IllegalStateException("A refused request has no path.");
        }
        return path;
    }

    public int slot(int segment) {
        return slots == null ? highest : slots[segment];
    }

    int highestSlot() {
        return highest;
    }
}
