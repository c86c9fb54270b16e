package org.erlux.simulation.internal.channels;

/**
 * When each channel falls free, with the earliest always at hand. A burst's end is never an event: a channel is free
 * if its time has passed.
 *
 * <p>This is a tournament tree. Times are not negative, so their bits order as integers do, and the channel's number
 * rides in the lowest bits. An update is then a fixed run of integer minima with no branch to mispredict, which is what
 * a heap spends its time on. Times are rounded down by at most 2⁻⁵² × twice the number of channels, relatively.
 */
final class ReleaseTimes {
    private final int channels;
    private final int leaves;
    private final long[] tree;

    ReleaseTimes(int channels) {
        this.channels = channels;
        leaves = Integer.highestOneBit(2 * channels - 1);
        tree = new long[2 * leaves];
        clear();
    }

    void clear() {
        for (int channel = 0; channel < leaves; channel++) {
            tree[leaves + channel] = channel < channels ? channel : Long.MAX_VALUE;
        }
        for (int node = leaves - 1; node > 0; node--) {
            tree[node] = Math.min(tree[2 * node], tree[2 * node + 1]);
        }
    }

    double earliest() {
        return Double.longBitsToDouble(tree[1] & -leaves);
    }

    int earliestChannel() {
        return (int) tree[1] & (leaves - 1);
    }

    void set(int channel, double time) {
        long key = Double.doubleToRawLongBits(time) & -leaves | channel;
        for (int node = leaves + channel; node > 1; node >>= 1) {
            tree[node] = key;
            long excess = tree[node ^ 1] - key;
            key += excess & excess >> 63;
        }
        tree[1] = key;
    }
}
