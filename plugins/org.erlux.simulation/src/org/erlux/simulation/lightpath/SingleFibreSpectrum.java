package org.erlux.simulation.lightpath;

import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;

/** The spectrum of a network whose links have one fibre each. This is the usual case, and is written for speed. */
final class SingleFibreSpectrum extends Spectrum {
    private static final int WORD = Long.SIZE;
    private static final int PAIR = 2 * WORD;

    private final int words;
    private final long[] groups;

    /** A bit for each slot, at link × words + word. Words come in pairs. */
    private final long[] taken;

    SingleFibreSpectrum(Layout layout) {
        super(layout);
        words = (layout.widest + PAIR - 1) / PAIR * 2;
        groups = layout.groups;
        taken = new long[words * links()];
        Arrays.setAll(taken, place -> pastTheBand(slots(place / words), place % words));
    }

    @Override
    boolean isTaken(int link, int fibre, int slot) {
        return (taken[link * words + slot / WORD] >>> slot & 1) != 0;
    }

    @Override
    public int freeSlots(int link) {
        Objects.checkIndex(link, links());
        int free = 0;
        for (int word = 0; word < words; word += 2) {
            free += Long.bitCount(~taken[link * words + word]) + Long.bitCount(~taken[link * words + word + 1]);
        }
        return free;
    }

    @Override
    long[] startBits(Path path, int width) {
        long[] free = new long[words];
        Arrays.fill(free, -1L);
        for (int hop = 0; hop < path.hops(); hop++) {
            for (int word = 0; word < words; word++) {
                free[word] &= ~taken[path.link(hop) * words + word];
            }
        }
        keepStarts(free, width);
        return free;
    }

    @Override
    int lowestStart(Path path, int width) {
        return isShort(path.firstGroup()) ? firstFitInPair(path.firstGroup(), width) : firstFit(path.id(), width);
    }

    @Override
    boolean hasRoom(int link, int width) {
        return (words == 2 ? firstFitInPair(groups[link], width) : firstFit(link, width)) != NO_ROOM;
    }

    private boolean isShort(long group) {
        return words == 2 && group >= 0;
    }

    /** The usual case, of at most four links and one pair of words, needs no loop. */
    private int firstFitInPair(long group, int width) {
        int first = 2 * Layout.link(group, 0);
        int second = 2 * Layout.link(group, 1);
        int third = 2 * Layout.link(group, 2);
        int fourth = 2 * Layout.link(group, 3);
        int start = firstRun(
                ~(taken[first] | taken[second] | taken[third] | taken[fourth]),
                ~(taken[first + 1] | taken[second + 1] | taken[third + 1] | taken[fourth + 1]),
                width);
        return start < PAIR ? start : NO_ROOM;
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

    @Override
    long take(Path segment, int slot, int width) {
        if (slot < 0 || width > words * WORD - slot) {
            return CLASH;
        }
        if (flip(segment.id(), slot, width) != 0) {
            flip(segment.id(), slot, width);
            return CLASH;
        }
        if (countsUsers()) {
            addUsers(slot, width, segment.hops());
        }
        return (long) segment.id() << Integer.SIZE | slot << Character.SIZE | width;
    }

    @Override
    void release(long tag) {
        flip(segment(tag), slot(tag), width(tag));
        if (countsUsers()) {
            addUsers(slot(tag), width(tag), -layout.path(segment(tag)).hops());
        }
    }

    @Override
    Lightpath lightpath(long tag) {
        Path segment = layout.path(segment(tag));
        return new Lightpath(
                segment.demand(), segment.links(), Collections.nCopies(segment.hops(), 0), slot(tag), width(tag));
    }

    private static int segment(long tag) {
        return (int) (tag >>> Integer.SIZE);
    }

    private static int slot(long tag) {
        return (char) (tag >>> Character.SIZE);
    }

    private static int width(long tag) {
        return (char) tag;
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
}
