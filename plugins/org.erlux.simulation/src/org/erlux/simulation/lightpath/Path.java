package org.erlux.simulation.lightpath;

import java.util.Arrays;
import java.util.List;

/** A candidate path of a demand, or a segment of one. */
public final class Path {
    private final int id;
    private final long firstGroup;
    private final int demand;
    private final int rank;
    private final int[] links;
    private final double length;
    private final int[] widths;
    private final boolean converts;
    private final List<Path> segments;

    /**
     * Creates a path.
     *
     * @param id where its links begin among the {@link Layout#groups}
     * @param firstGroup a copy of the group there, which spares the search a wait for memory
     * @param rank its place among its demand's candidates
     * @param widths the slots that each size of request takes
     * @param segments none, if no switch on the way converts
     */
    Path(int id, long firstGroup, int demand, int rank, int[] links, double length, int[] widths, List<Path> segments) {
        this.id = id;
        this.firstGroup = firstGroup;
        this.demand = demand;
        this.rank = rank;
        this.links = links;
        this.length = length;
        this.widths = widths;
        this.segments = segments.isEmpty() ? List.of(this) : List.copyOf(segments);
        converts = !segments.isEmpty();
    }

    /** The number of its links. */
    public int hops() {
        return links.length;
    }

    /** One of its links, from 0 at the source. */
    public int link(int hop) {
        return links[hop];
    }

    /** Its links, from the source on. */
    public List<Integer> links() {
        return Arrays.stream(links).boxed().toList();
    }

    /** The sum of its links' lengths. */
    public double length() {
        return length;
    }

    /** Its stretches between converting switches, each of which needs the same slots throughout; or just itself. */
    public List<Path> segments() {
        return segments;
    }

    int id() {
        return id;
    }

    long firstGroup() {
        return firstGroup;
    }

    int demand() {
        return demand;
    }

    int rank() {
        return rank;
    }

    /** Whether a switch on the way converts, so that it has several segments. */
    public boolean converts() {
        return converts;
    }

    int width(int sizeIndex) {
        return widths[sizeIndex];
    }

    @Override
    public String toString() {
        return "path over links " + links();
    }
}
