package org.erlux.simulation.lightpath;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;

/** The spectrum of a network in which some link has several fibres. A lightpath may change fibre at every switch. */
final class MultiFibreSpectrum extends Spectrum {
    private static final int NO_FIBRE = -1;

    private record Holding(Path segment, int[] fibres, int slot, int width) {}

    /** A bit for each slot, by link, fibre and word. */
    private final long[][][] taken;

    private final long[] onFibre;
    private final long[] onLink;

    /** A tag is a place in this list. */
    private final List<Holding> holdings = new ArrayList<>();

    private final Deque<Integer> spareTags = new ArrayDeque<>();

    MultiFibreSpectrum(Layout layout) {
        super(layout);
        int words = (layout.widest + Long.SIZE - 1) / Long.SIZE;
        onFibre = new long[words];
        onLink = new long[words];
        taken = new long[links()][][];
        for (int link = 0; link < taken.length; link++) {
            int slots = slots(link);
            taken[link] = new long[fibres(link)][words];
            for (long[] fibre : taken[link]) {
                Arrays.setAll(fibre, word -> pastTheBand(slots, word));
            }
        }
    }

    @Override
    boolean isTaken(int link, int fibre, int slot) {
        return (taken[link][fibre][slot / Long.SIZE] >>> slot & 1) != 0;
    }

    @Override
    public int freeSlots(int link) {
        int free = 0;
        for (long[] fibre : taken[link]) {
            for (long word : fibre) {
                free += Long.bitCount(~word);
            }
        }
        return free;
    }

    @Override
    long[] startBits(Path path, int width) {
        long[] starts = startsOn(path.link(0), width).clone();
        for (int hop = 1; hop < path.hops(); hop++) {
            long[] next = startsOn(path.link(hop), width);
            for (int word = 0; word < starts.length; word++) {
                starts[word] &= next[word];
            }
        }
        return starts;
    }

    /** The starts on any fibre of a link. The next call overwrites them. */
    private long[] startsOn(int link, int width) {
        Arrays.fill(onLink, 0);
        for (long[] fibre : taken[link]) {
            for (int word = 0; word < fibre.length; word++) {
                onFibre[word] = ~fibre[word];
            }
            keepStarts(onFibre, width);
            for (int word = 0; word < fibre.length; word++) {
                onLink[word] |= onFibre[word];
            }
        }
        return onLink;
    }

    @Override
    int lowestStart(Path path, int width) {
        return lowest(startBits(path, width));
    }

    @Override
    boolean hasRoom(int link, int width) {
        return lowest(startsOn(link, width)) != NO_ROOM;
    }

    private static int lowest(long[] bits) {
        for (int word = 0; word < bits.length; word++) {
            if (bits[word] != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(bits[word]);
            }
        }
        return NO_ROOM;
    }

    @Override
    long take(Path segment, int slot, int width) {
        if (slot < 0 || width > layout.widest - slot) {
            return CLASH;
        }
        int[] fibres = new int[segment.hops()];
        for (int hop = 0; hop < fibres.length; hop++) {
            fibres[hop] = firstFibre(segment.link(hop), slot, slot + width - 1);
            if (fibres[hop] == NO_FIBRE) {
                return CLASH;
            }
        }
        Holding holding = new Holding(segment, fibres, slot, width);
        flip(holding, 1);
        if (spareTags.isEmpty()) {
            holdings.add(holding);
            return holdings.size() - 1;
        }
        holdings.set(spareTags.peek(), holding);
        return spareTags.pop();
    }

    private int firstFibre(int link, int first, int last) {
        for (int fibre = 0; fibre < taken[link].length; fibre++) {
            long inUse = 0;
            for (int word = first / Long.SIZE; word <= last / Long.SIZE; word++) {
                inUse |= taken[link][fibre][word] & mask(word, first, last);
            }
            if (inUse == 0) {
                return fibre;
            }
        }
        return NO_FIBRE;
    }

    @Override
    void release(long tag) {
        flip(holdings.get((int) tag), -1);
        spareTags.push((int) tag);
    }

    private void flip(Holding holding, int change) {
        int first = holding.slot();
        int last = first + holding.width() - 1;
        for (int hop = 0; hop < holding.fibres().length; hop++) {
            long[] fibre = taken[holding.segment().link(hop)][holding.fibres()[hop]];
            for (int word = first / Long.SIZE; word <= last / Long.SIZE; word++) {
                fibre[word] ^= mask(word, first, last);
            }
        }
        if (countsUsers()) {
            addUsers(first, holding.width(), change * holding.fibres().length);
        }
    }

    /** The part of a range of slots that lies in one word. */
    private static long mask(int word, int first, int last) {
        return (word == first / Long.SIZE ? -1L << first : -1L) & (word == last / Long.SIZE ? -1L >>> ~last : -1L);
    }

    @Override
    Lightpath lightpath(long tag) {
        Holding holding = holdings.get((int) tag);
        return new Lightpath(
                holding.segment().demand(),
                holding.segment().links(),
                Arrays.stream(holding.fibres()).boxed().toList(),
                holding.slot(),
                holding.width());
    }
}
