package org.erlux.simulation.lightpath;

import java.util.BitSet;
import java.util.List;

/** The built-in ways to choose slots on a path. They use only what any {@link Allocator} can. */
public enum Fit {
    /** The lowest slots. */
    FIRST {
        @Override
        int slot(Request request, Path segment, Spectrum spectrum) {
            return spectrum.firstFit(segment, request.width(segment));
        }
    },
    /** The highest slots. */
    LAST {
        @Override
        int slot(Request request, Path segment, Spectrum spectrum) {
            BitSet starts = spectrum.starts(segment, request.width(segment));
            return starts.isEmpty() ? Spectrum.NO_ROOM : starts.length() - 1;
        }
    },
    /** The low end of the smallest gap that is enough; the lowest such gap on a tie. */
    BEST {
        @Override
        int slot(Request request, Path segment, Spectrum spectrum) {
            return shortestRun(spectrum.starts(segment, request.width(segment)), Integer.MAX_VALUE);
        }
    },
    /** The lowest gap of just the request's width, or else the first fit. */
    EXACT {
        @Override
        int slot(Request request, Path segment, Spectrum spectrum) {
            BitSet starts = spectrum.starts(segment, request.width(segment));
            int exact = shortestRun(starts, 1);
            return exact == Spectrum.NO_ROOM ? starts.nextSetBit(0) : exact;
        }
    },
    /** Any place with room, each as likely as the next. */
    RANDOM {
        @Override
        int slot(Request request, Path segment, Spectrum spectrum) {
            BitSet starts = spectrum.starts(segment, request.width(segment));
            if (starts.isEmpty()) {
                return Spectrum.NO_ROOM;
            }
            int slot = starts.nextSetBit(0);
            for (int skips = request.random().nextInt(starts.cardinality()); skips > 0; skips--) {
                slot = starts.nextSetBit(slot + 1);
            }
            return slot;
        }
    },
    /** The slots that are in use on the most links of the network, summed over the width; the lowest on a tie. */
    MOST_USED {
        @Override
        int slot(Request request, Path segment, Spectrum spectrum) {
            int width = request.width(segment);
            BitSet starts = spectrum.starts(segment, width);
            int best = Spectrum.NO_ROOM;
            int most = -1;
            for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
                int use = 0;
                for (int slot = start; slot < start + width; slot++) {
                    use += spectrum.linksUsing(slot);
                }
                if (use > most) {
                    most = use;
                    best = start;
                }
            }
            return best;
        }
    };

    abstract int slot(Request request, Path segment, Spectrum spectrum);

    /** Fits a request on each segment of one path, or refuses it if any has no room. */
    public Allocation on(Path path, Request request, Spectrum spectrum) {
        if (!path.converts()) {
            int slot = slot(request, path, spectrum);
            return slot == Spectrum.NO_ROOM ? Allocation.REFUSED : Allocation.of(path, slot);
        }
        List<Path> segments = path.segments();
        int[] slots = new int[segments.size()];
        for (int segment = 0; segment < slots.length; segment++) {
            slots[segment] = slot(request, segments.get(segment), spectrum);
            if (slots[segment] == Spectrum.NO_ROOM) {
                return Allocation.REFUSED;
            }
        }
        return Allocation.keeping(path, slots);
    }

    /** Where the shortest run of at most so many starts begins. A run of n is a gap with n − 1 slots to spare. */
    private static int shortestRun(BitSet starts, int most) {
        int best = Spectrum.NO_ROOM;
        int limit = most;
        for (int run = starts.nextSetBit(0), end; run >= 0 && limit > 0; run = starts.nextSetBit(end)) {
            end = starts.nextClearBit(run);
            if (end - run <= limit) {
                best = run;
                limit = end - run - 1;
            }
        }
        return best;
    }
}
