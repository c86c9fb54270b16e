package org.erlux.simulation.lightpath;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.erlux.simulation.lightpath.CircuitNetwork.Link;
import org.erlux.simulation.lightpath.LightpathResult.Cause;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;

/**
 * Which slots are free on each link. An allocator can only read it. A slot is free on a path if it is free on all of
 * the path's links, so to use conversion ask about each {@linkplain Path#segments segment}.
 *
 * <p>On a link of several fibres a lightpath lies in one of them. Erlux takes the first that has the slots free.
 */
public abstract sealed class Spectrum permits SingleFibreSpectrum, MultiFibreSpectrum {

    /** Stands for a slot where there is none. */
    public static final int NO_ROOM = -1;

    /** Stands for a tag where the slots could not be taken. */
    static final long CLASH = -1;

    final Layout layout;

    private final int[] slots;
    private final int[] fibres;

    /** The fibres that use each slot. Few allocators ask, so it is kept only from the first question on. */
    private int[] users;

    Spectrum(Layout layout) {
        this.layout = layout;
        slots = layout.network.links().stream().mapToInt(Link::slots).toArray();
        fibres = layout.network.links().stream().mapToInt(Link::fibres).toArray();
    }

    /** An empty spectrum. */
    static Spectrum of(Layout layout) {
        return layout.network.links().stream().allMatch(link -> link.fibres() == 1)
                ? new SingleFibreSpectrum(layout)
                : new MultiFibreSpectrum(layout);
    }

    /** The number of links. */
    public final int links() {
        return slots.length;
    }

    /** The number of fibres of a link. */
    public final int fibres(int link) {
        return fibres[link];
    }

    /** The number of slots of each fibre of a link. */
    public final int slots(int link) {
        return slots[link];
    }

    /** Whether a link has this slot, and it is free on some fibre. */
    public final boolean isFree(int link, int slot) {
        for (int fibre = 0; fibre < fibres[link]; fibre++) {
            if (isFree(link, fibre, slot)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a link has this slot, and it is free on this fibre. */
    public final boolean isFree(int link, int fibre, int slot) {
        Objects.checkIndex(fibre, fibres[link]);
        return slot >= 0 && slot < slots[link] && !isTaken(link, fibre, slot);
    }

    /** The number of free slots of a link, over all its fibres. */
    public abstract int freeSlots(int link);

    /** The number of links, in the whole network, on which a slot is in use. Each fibre counts as one. */
    public final int linksUsing(int slot) {
        if (users == null) {
            users = new int[layout.widest];
            for (int link = 0; link < slots.length; link++) {
                for (int each = 0; each < fibres[link] * slots[link]; each++) {
                    users[each % slots[link]] += isTaken(link, each / slots[link], each % slots[link]) ? 1 : 0;
                }
            }
        }
        return users[slot];
    }

    /** The slots that are free on a path, as a copy. */
    public final BitSet free(Path path) {
        return starts(path, 1);
    }

    /** Every slot from which so many adjacent slots can be taken on a path, as a copy. */
    public final BitSet starts(Path path, int width) {
        return BitSet.valueOf(startBits(path, checked(width)));
    }

    /** The lowest of the {@link #starts}, or {@link #NO_ROOM}. It is quicker than they are. */
    public final int firstFit(Path path, int width) {
        return lowestStart(path, checked(width));
    }

    private static int checked(int width) {
        if (width < 1) {
            throw new IllegalArgumentException("A width must be at least 1, not " + width + ".");
        }
        return width;
    }

    abstract boolean isTaken(int link, int fibre, int slot);

    abstract long[] startBits(Path path, int width);

    abstract int lowestStart(Path path, int width);

    abstract boolean hasRoom(int link, int width);

    /** Takes slots on a segment, and returns the tag that stands for them; or {@link #CLASH} if they are not free. */
    abstract long take(Path segment, int slot, int width);

    abstract void release(long tag);

    abstract Lightpath lightpath(long tag);

    final boolean countsUsers() {
        return users != null;
    }

    final void addUsers(int first, int width, int links) {
        for (int slot = first; slot < first + width; slot++) {
            users[slot] += links;
        }
    }

    /** Keeps the set bits from which so many set bits follow each other. */
    static void keepStarts(long[] bits, int width) {
        for (int left = Math.min(width, Long.SIZE * bits.length + 1), shift; left > 1; left -= shift) {
            shift = Math.min(left / 2, Long.SIZE - 1);
            for (int word = 0; word < bits.length; word++) {
                long above = word + 1 < bits.length ? bits[word + 1] : 0;
                bits[word] &= bits[word] >>> shift | above << -shift;
            }
        }
    }

    /** The slots past the end of a band, in one of its words. They are taken for good. */
    static long pastTheBand(int slots, int word) {
        return word < slots / Long.SIZE ? 0 : -1L << Math.max(0, slots - word * Long.SIZE);
    }

    /**
     * Why a request was blocked: what stood in its way on the path that came nearest to carrying it.
     *
     * @param mayHaveRoom false if the allocator is known to take any room that there is
     */
    final Cause causeOfBlocking(Request request, List<Path> paths, boolean mayHaveRoom) {
        Cause nearest = Cause.NO_REACH;
        for (int each = 0; each < paths.size(); each++) {
            Path path = paths.get(each);
            int width = request.width(path);
            if (mayHaveRoom && hasRoom(path, width)) {
                return Cause.REFUSED;
            }
            if (nearest != Cause.NOT_ALIGNED) {
                Cause cause = obstacle(path, width);
                nearest = cause.compareTo(nearest) > 0 ? cause : nearest;
            }
        }
        return nearest;
    }

    private boolean hasRoom(Path path, int width) {
        if (!path.converts()) {
            return firstFit(path, width) != NO_ROOM;
        }
        for (int segment = 0; segment < path.segments().size(); segment++) {
            if (firstFit(path.segments().get(segment), width) == NO_ROOM) {
                return false;
            }
        }
        return true;
    }

    private Cause obstacle(Path path, int width) {
        Cause cause = Cause.NOT_ALIGNED;
        for (int hop = 0; hop < path.hops(); hop++) {
            int link = path.link(hop);
            if (freeSlots(link) < width) {
                return Cause.NO_CAPACITY;
            }
            if (cause == Cause.NOT_ALIGNED && !hasRoom(link, width)) {
                cause = Cause.NOT_ADJACENT;
            }
        }
        return cause;
    }
}
