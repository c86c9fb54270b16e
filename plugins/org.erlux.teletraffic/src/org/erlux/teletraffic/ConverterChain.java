package org.erlux.teletraffic;

import org.erlux.teletraffic.internal.Vectors;

/**
 * The chain of {@link SharedConverters} on i busy wavelengths, the <em>level</em>, and j ≤ i converters in use.
 *
 * <p>It is solved from the top level down. For each state of a level, Gauss-Jordan elimination finds the state in which
 * the chain first reaches the level below, and what it tallies on the way; to that level, an arrival then is just a
 * jump within it. As in Grassmann-Taksar-Heyman elimination, a pivot is the sum of a state's exits.
 */
final class ConverterChain {

    // A row starts with its tallies: the time, and the integrals over it of the chance of loss and of j.
    private static final int TIME = 0;
    private static final int LOST = 1;
    private static final int BUSY = 2;

    /**
     * Entry {@code STATES + j} leads to state j of the level, until that is eliminated. Its place is then free for
     * state j − 1 of the level below, which no row could reach before.
     */
    private static final int STATES = 3;

    private final int wavelengths;
    private final int converters;
    private final double load;
    private final double[][] rows;

    /** What a unit of time is tallied as. In overload the time to come down a level grows without bound. */
    private double unit = 1;

    ConverterChain(SharedConverters port) {
        wavelengths = port.wavelengths();
        converters = port.converters();
        load = port.offeredLoad();
        rows = new double[converters + 2][STATES + converters + 2];
    }

    /** The work of all levels from the top down to this one. */
    static double operations(int wavelengths, int converters, int level) {
        double width = converters + 1.0;
        double full = (wavelengths - Math.max(level, converters) + 1.0) * width * width * (width + STATES);
        return full + Math.max(0, Math.pow(converters, 4) - Math.pow(level, 4)) / 4;
    }

    SharedConverters.Performance solve(Progress progress) {
        double work = operations(wavelengths, converters, 0);
        for (int level = wavelengths; level > 0; level--) {
            progress.report(operations(wavelengths, converters, level + 1) / work);
            fill(level);
            for (int pivot = width(level) - 1; pivot >= 0; pivot--) {
                eliminate(level, pivot);
            }
            rescale(level);
        }
        fill(0);
        double[] cycle = rows[0];
        return new SharedConverters.Performance(
                Math.min(1, cycle[LOST] / cycle[TIME]), Math.min(converters, cycle[BUSY] / cycle[TIME]));
    }

    private int width(int level) {
        return Math.min(level, converters) + 1;
    }

    /** Turns the solved rows of the level above into this level's rates, apart from its departures. */
    private void fill(int level) {
        int width = width(level);
        double ownBusy = (double) level / wavelengths;
        double direct = load * ((double) (wavelengths - level) / wavelengths);
        for (int j = 0; j < width; j++) {
            boolean canConvert = level < wavelengths && j < converters;
            double[] row = rows[j];
            Vectors.scale(row, direct, STATES + width + 1);
            if (canConvert) {
                Vectors.addScaled(row, load * ownBusy, rows[j + 1], STATES + width + 1);
            }
            System.arraycopy(row, STATES + 1, row, STATES, width);
            row[STATES + width] = 0;
            row[TIME] += unit;
            row[LOST] += canConvert ? 0 : unit * ownBusy;
            row[BUSY] += unit * j;
        }
    }

    private void eliminate(int level, int pivot) {
        int width = width(level);
        int length = STATES + width + 1;
        double[] exits = rows[pivot];
        exits[STATES + pivot] = pivot;
        exits[STATES + pivot + 1] += level - pivot;
        double exit = 0;
        for (int entry = STATES; entry < length; entry++) {
            exit += exits[entry];
        }
        Vectors.scale(exits, 1 / exit, length);
        Vectors.flush(exits, length);
        for (int j = 0; j < width; j++) {
            if (j != pivot) {
                double toPivot = rows[j][STATES + pivot];
                rows[j][STATES + pivot] = 0;
                if (toPivot >= Double.MIN_NORMAL) {
                    Vectors.addScaled(rows[j], toPivot, exits, length);
                }
            }
        }
    }

    private void rescale(int level) {
        double longest = 1;
        for (int j = 0; j < width(level); j++) {
            longest = Math.max(longest, rows[j][TIME]);
        }
        unit /= longest;
        for (int j = 0; j < width(level); j++) {
            Vectors.scale(rows[j], 1 / longest, STATES);
        }
    }
}
