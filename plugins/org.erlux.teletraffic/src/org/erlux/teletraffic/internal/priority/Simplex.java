package org.erlux.teletraffic.internal.priority;

/** The vectors of non-negative integers whose sum is at most a capacity, numbered in lexicographic order. */
public final class Simplex {

    private final int dimensions;
    private final int capacity;

    /** By d and m, how many vectors of d entries sum to at most m. */
    private final int[][] counts;

    public Simplex(int dimensions, int capacity) {
        this.dimensions = dimensions;
        this.capacity = capacity;
        counts = new int[dimensions + 1][capacity + 1];
        for (int d = 0; d <= dimensions; d++) {
            for (int m = 0; m <= capacity; m++) {
                counts[d][m] = d == 0 || m == 0 ? 1 : counts[d][m - 1] + counts[d - 1][m];
            }
        }
    }

    /** C(capacity + dimensions, dimensions), for a simplex that may be too large to build. */
    public static double size(int dimensions, int capacity) {
        double size = 1;
        for (int d = 1; d <= dimensions; d++) {
            size = size * ((double) capacity + d) / d;
        }
        return size;
    }

    public int size() {
        return counts[dimensions][capacity];
    }

    public int indexOf(int[] point) {
        int index = 0;
        int room = capacity;
        for (int axis = 0; axis < dimensions; axis++) {
            int[] count = counts[dimensions - axis];
            index += count[room] - count[room - point[axis]];
            room -= point[axis];
        }
        return index;
    }

    public boolean isFull(int[] point) {
        int sum = 0;
        for (int entry : point) {
            sum += entry;
        }
        return sum == capacity;
    }

    /** Steps to the next vector, and from the last to the first. */
    public void advance(int[] point) {
        int axis = dimensions - 1;
        if (isFull(point)) {
            while (point[axis] == 0) {
                axis--;
            }
            point[axis--] = 0;
        }
        if (axis >= 0) {
            point[axis]++;
        }
    }

    /**
     * Splits the simplex of the first {@code axes} entries into lines, the runs of vectors that differ only in the last
     * of them.
     *
     * @return the index at which each line starts, and then the size of that simplex
     */
    int[] lineStarts(int axes) {
        if (axes == 1) {
            return new int[] {0, capacity + 1};
        }
        int[] outer = lineStarts(axes - 1);
        int[] starts = new int[outer[outer.length - 1] + 1];
        for (int outerLine = 1; outerLine < outer.length; outerLine++) {
            for (int line = outer[outerLine - 1]; line < outer[outerLine]; line++) {
                starts[line + 1] = starts[line] + outer[outerLine] - line;
            }
        }
        return starts;
    }
}
