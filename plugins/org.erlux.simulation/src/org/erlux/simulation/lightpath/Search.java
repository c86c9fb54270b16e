package org.erlux.simulation.lightpath;

import java.util.List;

/** The built-in ways to choose among the paths on which a {@link Fit} finds room. */
public enum Search {
    /** The first path with room. */
    PATH,
    /** The path on which the fit's slot is lowest, and the earlier on a tie. Of several segments the highest counts. */
    SPECTRUM;

    Allocator with(Fit fit) {
        return this == PATH ? new FirstPath(fit) : new LowestSlot(fit);
    }

    /** A built-in allocator refuses only where no path has room. */
    static boolean isBuiltIn(Allocator allocator) {
        return allocator instanceof FirstPath || allocator instanceof LowestSlot;
    }

    private record FirstPath(Fit fit) implements Allocator {
        @Override
        public Allocation allocate(Request request, List<Path> paths, Spectrum spectrum) {
            Allocation found = Allocation.REFUSED;
            for (int each = 0; each < paths.size() && found == Allocation.REFUSED; each++) {
                found = fit.on(paths.get(each), request, spectrum);
            }
            return found;
        }
    }

    private record LowestSlot(Fit fit) implements Allocator {
        @Override
        public Allocation allocate(Request request, List<Path> paths, Spectrum spectrum) {
            Allocation lowest = Allocation.REFUSED;
            for (int each = 0; each < paths.size(); each++) {
                Allocation found = fit.on(paths.get(each), request, spectrum);
                if (found != Allocation.REFUSED
                        && (lowest == Allocation.REFUSED || found.highestSlot() < lowest.highestSlot())) {
                    lowest = found;
                }
            }
            return lowest;
        }
    }
}
