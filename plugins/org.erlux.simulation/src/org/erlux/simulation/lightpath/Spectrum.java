package org.erlux.simulation.lightpath;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.erlux.simulation.lightpath.LightpathResult.Cause;

/**
 * Which slots are free on each link. An allocator can only read it. A slot is free on a path if it is free on all of
 * the path's links, so to use conversion ask about each {@linkplain Path#segments segment}.
 */
public final class Spectrum {

    /** Stands for a slot where there is none. */
    public static final int NO_ROOM = -1;

    private static final int WORD = Long.SIZE;
    private static final int PAIR = 2 * WORD;

    private final Layout layout;
    private final int[] slots;
    private final int words;
    private final long[] groups;

    /** A bit for each slot, at link × words + word. Words come in pairs, and slots past the band are taken for good. */
    private final long[] taken;

    /** The links that use each slot. Few allocators ask, so it is kept only from the first question on. */
    private int[] users;

    Spectrum(Layout layout) {
        List<CircuitNetwork.Link> links = layout.network.links();
        slots = links.stream().mapToInt(CircuitNetwork.Link::slots).toArray();
        int widest = links.stream().mapToInt(CircuitNetwork.Link::slots).max().orElse(0);
        words = (widest + PAIR - 1) / PAIR * 2;
        this.layout = layout;
        groups = layout.groups;
        taken = new long[words * slots.length];
        for (int link = 0; link < slots.length; link++) {
            for (int word = slots[link] / WORD; word < words; word++) {
                taken[link * words + word] = -1L << Math.max(0, slots[link] - word * WORD);
            }
        }
    }

    /** The number of links. */
    public int links() {
        return slots.length;
    }

    /** The number of slots of a link. */
    public int slots(int link) {
        return slots[link];
    }

    /** Whether a link has this slot, and it is free. */
    public boolean isFree(int link, int slot) {
        Objects.checkIndex(link, slots.length);
        return slot >= 0 && slot < slots[link] && (taken[link * words + slot / WORD] >>> slot & 1) == 0;
    }

    /** The number of free slots of a link. */
    public int freeSlots(int link) {
        Objects.checkIndex(link, slots.length);
        int free = 0;
        for (int word = 0; word < words; word += 2) {
            free += Long.bitCount(~taken[link * words + word]) + Long.bitCount(~taken[link * words + word + 1]);
        }
        return free;
    }

    /** The number of links, in the whole network, on which a slot is in use. */
    public int linksUsing(int slot) {
        if (users == null) {
            users = new int[words * WORD];
            for (int link = 0; link < slots.length; link++) {
                for (int each = 0; each < slots[link]; each++) {
                    users[each] += isFree(link, each) ? 0 : 1;
                }
            }
        }
        return users[slot];
    }

    /** The slots that are free on a path, as a copy. */
    public BitSet free(Path path) {
        long[] free = new long[words];
        Arrays.fill(free, -1L);
        for (int hop = 0; hop < path.hops(); hop++) {
            for (int word = 0; word < words; word++) {
                free[word] &= ~taken[path.link(hop) * words + word];
            }
        }
        return BitSet.valueOf(free);
    }

    /** Every slot at which so many adjacent slots are free on a path, as a copy. */
    public BitSet starts(Path path, int width) {
        requireWidth(width);
        BitSet starts = free(path);
        for (int gap = starts.nextSetBit(0), end; gap >= 0; gap = starts.nextSetBit(end)) {
            end = starts.nextClearBit(gap);
            starts.clear(Math.max(gap, end - width + 1), end);
        }
        return starts;
    }

    /** The lowest of the {@link #starts}, or {@link #NO_ROOM}. It makes no copy. */
    public int firstFit(Path path, int width) {
        requireWidth(width);
        return firstFit(path.id(), width);
    }

    /** Looks at two words at a time, which most bands fit in, so that no branch depends on where the room is. */
    private int firstFit(int path, int width) {
        int freeBelow = 0;
        int word = 0;
        do {
            long low = 0;
            long high = 0;
            int place = path;
            long group;
            do {
                group = groups[place++];
                int first = at(group, 0, word);
                int second = at(group, 1, word);
                int third = at(group, 2, word);
                int fourth = at(group, 3, word);
                low |= taken[first] | taken[second] | taken[third] | taken[fourth];
                high |= taken[first + 1] | taken[second + 1] | taken[third + 1] | taken[fourth + 1];
            } while (group < 0);
            if (freeBelow > 0 && freeBelow + trailingZeros(low, high) >= width) {
                return word * WORD - freeBelow;
            }
            int start = firstRun(~low, ~high, width);
            if (start < PAIR) {
                return word * WORD + start;
            }
            word += 2;
            if (word < words) {
                int freeOnTop = high == 0 ? WORD + Long.numberOfLeadingZeros(low) : Long.numberOfLeadingZeros(high);
                freeBelow = freeOnTop == PAIR ? freeBelow + PAIR : freeOnTop;
            }
        } while (word < words);
        return NO_ROOM;
    }

    /** Where so many set bits first follow each other in a pair of words, or {@link #PAIR}. */
    private static int firstRun(long lowBits, long highBits, int width) {
        if (width >= PAIR) {
            return width == PAIR && (lowBits & highBits) == -1L ? 0 : PAIR;
        }
        long low = lowBits;
        long high = highBits;
        int left = width;
        // Each step halves the width still to be checked. A spare step does nothing, so they go four at a time.
        do {
            for (int step = 0; step < 4; step++) {
                int shift = left >> 1;
                low &= low >>> shift | high << 1 << ~shift;
                high &= high >>> shift;
                left -= shift;
            }
        } while (left > 1);
        return trailingZeros(low, high);
    }

    private static int trailingZeros(long low, long high) {
        int zeros = Long.numberOfTrailingZeros(low);
        return zeros + (Long.numberOfTrailingZeros(high) & -(zeros >> 6));
    }

    /** Where a word of one of a group's links is kept. */
    private int at(long group, int place, int word) {
        return Layout.link(group, place) * words + word;
    }

    private static void requireWidth(int width) {
        if (width < 1) {
            throw new IllegalArgumentException("A width must be at least 1, not " + width + ".");
        }
    }

    /** Takes slots on the segment with this id if all of them are free, and tells whether they were. */
    boolean take(int segment, int slot, int width) {
        if (slot < 0 || width > words * WORD - slot) {
            return false;
        }
        if (flip(segment, slot, width) != 0) {
            flip(segment, slot, width);
            return false;
        }
        count(segment, slot, width, 1);
        return true;
    }

    void release(int segment, int slot, int width) {
        flip(segment, slot, width);
        count(segment, slot, width, -1);
    }

    /** Returns 0 if all the slots were free before. The usual case has no loop, since setting one up costs more. */
    private long flip(int segment, int first, int width) {
        int last = first + width - 1;
        long group = groups[segment];
        if (group < 0 || (first ^ last) >= WORD) {
            return flipEachWord(segment, first, last);
        }
        return flipGroup(group, first >> 6, -1L << first & -1L >>> ~last);
    }

    private long flipEachWord(int segment, int first, int last) {
        long before = 0;
        int place = segment;
        int slot = first;
        while (true) {
            int end = Math.min(last, slot | WORD - 1);
            before |= flipGroup(groups[place], slot >> 6, -1L << slot & -1L >>> ~end);
            if (end == last && groups[place] >= 0) {
                return before;
            }
            place += end == last ? 1 : 0;
            slot = end == last ? first : end + 1;
        }
    }

    /** All four links are read before any is written, so a repeated one flips once. */
    private long flipGroup(long group, int word, long mask) {
        long first = taken[at(group, 0, word)];
        long second = taken[at(group, 1, word)];
        long third = taken[at(group, 2, word)];
        long fourth = taken[at(group, 3, word)];
        taken[at(group, 0, word)] = first ^ mask;
        taken[at(group, 1, word)] = second ^ mask;
        taken[at(group, 2, word)] = third ^ mask;
        taken[at(group, 3, word)] = fourth ^ mask;
        return (first | second | third | fourth) & mask;
    }

    private void count(int segment, int first, int width, int change) {
        if (users != null) {
            int links = change * layout.path(segment).hops();
            for (int slot = first; slot < first + width; slot++) {
                users[slot] += links;
            }
        }
    }

    /** Why a request was blocked: what stood in its way on the path that came nearest to carrying it. */
    Cause causeOfBlocking(Request request, List<Path> paths) {
        Cause nearest = Cause.NO_REACH;
        for (int each = 0; each < paths.size(); each++) {
            Path path = paths.get(each);
            int width = request.width(path);
            if (hasRoom(path, width)) {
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
            if (cause == Cause.NOT_ALIGNED && firstFit(link, width) == NO_ROOM) {
                cause = Cause.NOT_ADJACENT;
            }
        }
        return cause;
    }
}
