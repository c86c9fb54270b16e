package org.erlux.simulation.internal.random;

import java.util.Arrays;

/**
 * Walker's choice of an item in proportion to weights. Unlike the library's sampler it takes no branch and reads one
 * place, so that in a loop the cache misses of a table of thousands of demands overlap.
 */
public final class AliasTable {

    /** For each column its threshold, and the items below and above that. */
    private final long[] columns;

    /** At least one weight must be positive. */
    public AliasTable(int[] items, double[] weights) {
        int count = items.length;
        columns = new long[2 * count];
        double scale = count / Arrays.stream(weights).sum();
        double[] heights = Arrays.stream(weights).map(weight -> weight * scale).toArray();
        // Columns below the mean height are stacked from the front, and the others from the back.
        int[] stacks = new int[count];
        int low = 0;
        int high = count;
        for (int column = 0; column < count; column++) {
            stacks[heights[column] < 1 ? low++ : --high] = column;
            fill(column, 1, items[column], items[column]);
        }
        while (low > 0 && high < count) {
            int filled = stacks[--low];
            int giver = stacks[high];
            fill(filled, heights[filled], items[filled], items[giver]);
            heights[giver] -= 1 - heights[filled];
            if (heights[giver] < 1) {
                stacks[low++] = stacks[high++];
            }
        }
    }

    private void fill(int column, double height, int own, int alias) {
        columns[2 * column] = (long) (height * 0x1p62);
        columns[2 * column + 1] = (long) alias << Integer.SIZE | own;
    }

    /** The item for 64 random bits. Their product with the number of columns gives a column and a height in it. */
    public int pick(long random) {
        long fraction = random >>> 1;
        int column = (int) Math.multiplyHigh(fraction, columns.length);
        long height = fraction * columns.length >>> 2;
        long isAlias = columns[2 * column] - 1 - height >> 63;
        return (int) (columns[2 * column + 1] >>> (isAlias & Integer.SIZE));
    }
}
