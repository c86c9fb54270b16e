package org.erlux.simulation.lightpath;

/** The built-in ways to choose among the paths on which a {@link Fit} finds room. */
public enum Search {
    /** The first path with room. */
    PATH {
        @Override
        Allocator with(Fit fit) {
            return (request, paths, spectrum) -> {
                Allocation found = Allocation.REFUSED;
                for (int each = 0; each < paths.size() && found == Allocation.REFUSED; each++) {
                    found = fit.on(paths.get(each), request, spectrum);
                }
                return found;
            };
        }
    },
    /** The path on which the fit's slot is lowest, and the earlier on a tie. Of several segments the highest counts. */
    SPECTRUM {
        @Override
        Allocator with(Fit fit) {
            return (request, paths, spectrum) -> {
                Allocation lowest = Allocation.REFUSED;
                for (int each = 0; each < paths.size(); each++) {
                    Allocation found = fit.on(paths.get(each), request, spectrum);
                    if (found != Allocation.REFUSED
                            && (lowest == Allocation.REFUSED || found.highestSlot() < lowest.highestSlot())) {
                        lowest = found;
                    }
                }
                return lowest;
            };
        }
    };

    abstract Allocator with(Fit fit);
}
