package org.erlux.teletraffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.erlux.teletraffic.BufferPerformance.Figures;
import org.erlux.teletraffic.BurstBuffer.Bursts;
import org.erlux.teletraffic.internal.Vectors;

/**
 * The time tₖ that the horizon of a {@link BurstBuffer} spends in each cell ((k − 1)·D, k·D]; cell 0 is an idle
 * channel.
 *
 * <p>A burst accepted in cell k lifts the horizon to k·D + its length, and the horizon falls at unit rate. It crosses
 * each boundary as often down as up, so with rₘ the rate at which cell m accepts bursts,
 *
 * <pre>tₘ = e^(rₘ·D) · Σ tₖ·λ_c · ∫₀ᴰ e^(−rₘ·x)·P(length_c > (m − k − 1)·D + x) dx</pre>
 *
 * over the cells k below m and the classes c that they accept. The integral is continuous in D even for fixed lengths,
 * so rounding cannot move a result from one side of a corner to the other.
 */
final class HorizonChain {

    /** In overload the times grow from cell to cell without bound, and are scaled to keep them to this. */
    private static final double LONGEST = 1e30;

    /** The share of the work that the cells take, roughly. */
    private static final double BANDS = 0.7;

    private final BurstBuffer buffer;
    private final double granularity;

    /** The indices of the classes with traffic. Their thresholds never rise. */
    private final int[] classes;

    /** The cells that accept some burst. */
    private final int cells;

    HorizonChain(BurstBuffer buffer) {
        this.buffer = buffer;
        granularity = buffer.granularity();
        classes = IntStream.range(0, buffer.classes().size())
                .filter(index -> buffer.classes().get(index).load() > 0)
                .toArray();
        cells = threshold(0);
    }

    Cost cost() {
        if (buffer.lines().delayLines() > FdlBuffer.MAX_DELAY_LINES) {
            return buffer.lines().tooManyPlaces();
        }
        double operations = 0.5 * cells * cells;
        double integrals = 0;
        for (int c = 0; c < classes.length; c++) {
            double ratio = bursts(c).lengths().mean() / granularity;
            if (Math.max(bursts(c).load(), Math.max(ratio, 1 / ratio)) > BurstBuffer.MAX_RATIO) {
                return Cost.refused(
                        cells,
                        operations,
                        "A load, or a ratio of mean length and granularity, is past the limit of %s.",
                        Cost.count(BurstBuffer.MAX_RATIO));
            }
            integrals += threshold(c) > threshold(c + 1) ? threshold(c) : 0;
        }
        for (int c = 0; c < classes.length; c++) {
            operations += (integrals + cells) * bursts(c).lengths().operations();
            operations += (double) threshold(c) * (cells - threshold(c));
        }
        if (operations <= FdlBuffer.MAX_OPERATIONS) {
            return Cost.accepted(cells, operations);
        }
        return Cost.refused(
                cells,
                operations,
                "This buffer takes %s operations, past the limit of %s. Use simulation, or fewer delay lines or"
                        + " classes.",
                Cost.count(operations),
                Cost.count(FdlBuffer.MAX_OPERATIONS));
    }

    BufferPerformance solve(Progress progress) {
        cost().requireWithinLimit();
        // The last entry is the time above all cells, in which no burst is accepted.
        double[] times = new double[cells + 1];
        times[0] = 1;
        OptionalDouble[] delays = new OptionalDouble[classes.length];
        for (int c = classes.length - 1; c >= 0; c--) {
            int first = Math.max(1, threshold(c + 1));
            if (first < threshold(c)) {
                solveBand(times, first, c, progress.stage(BANDS * first / cells, BANDS * threshold(c) / cells));
            }
            // Taken now, as later cells may dwarf these until they underflow.
            delays[c] = meanCell(times, threshold(c));
        }
        for (int c = 0; threshold(c) > 0; c++) {
            addTimeAboveCells(times, c, share(progress.stage(BANDS, 1), c));
        }
        return performance(times, delays);
    }

    /** Finds the times in the band of cells, from {@code first} on, that accept the classes down to {@code lowest}. */
    private void solveBand(double[] times, int first, int lowest, Progress progress) {
        int end = threshold(lowest);
        double rate = IntStream.rangeClosed(0, lowest).mapToDouble(this::rate).sum();
        double[] accepted = new double[end - 1];
        int reach = 0;
        for (int c = 0; threshold(c) > 0; c++) {
            Progress ofClass = share(progress.stage(0, 0.5), c);
            double[] kernel = kernel(c, rate, end - 1, ofClass.stage(0, 0.5));
            if (c <= lowest) {
                Vectors.addScaled(accepted, 1, kernel, kernel.length);
                reach = Math.max(reach, kernel.length);
                continue;
            }
            for (int cell = first; cell < end; cell++) {
                ofClass.report(0.5 + 0.5 * cell / end);
                times[cell] += inflow(times, threshold(c), kernel, kernel.length, cell);
            }
        }
        double growth = Math.exp(rate * granularity);
        for (int cell = first; cell < end; cell++) {
            progress.report(0.5 + 0.5 * (cell - first) / (end - first));
            double inflow = times[cell] + inflow(times, cell, accepted, reach, cell);
            if (inflow * growth > LONGEST) {
                Vectors.scale(times, Math.exp(-rate * granularity - Math.log(inflow)), end);
                Vectors.flush(times, end);
                times[cell] = 1;
            } else {
                times[cell] = inflow * growth >= Double.MIN_NORMAL ? inflow * growth : 0;
            }
        }
    }

    /** λ_c × the integral, by the number of cells that a burst passes over; cut off where it ends or underflows. */
    private double[] kernel(int c, double rate, int length, Progress progress) {
        double[] kernel = new double[length];
        for (int passed = 0; passed < length; passed++) {
            progress.report((double) passed / length);
            kernel[passed] = rate(c) * bursts(c).lengths().survivalIntegral(passed * granularity, granularity, rate);
            if (kernel[passed] < Double.MIN_NORMAL) {
                return Arrays.copyOf(kernel, passed);
            }
        }
        return kernel;
    }

    /** What the bursts accepted in the first {@code sources} cells bring to a cell. */
    private static double inflow(double[] times, int sources, double[] kernel, int reach, int cell) {
        double sum = 0;
        for (int source = Math.max(0, cell - reach); source < sources; source++) {
            sum += times[source] * kernel[cell - source - 1];
        }
        return sum;
    }

    /** Adds Σ tₖ·λ_c·E[(length_c − (cells − 1 − k)·D)⁺], building each mean on that of the cell below. */
    private void addTimeAboveCells(double[] times, int c, Progress progress) {
        LengthDistribution lengths = bursts(c).lengths();
        double excess = lengths.survivalIntegral(cells * granularity, Double.POSITIVE_INFINITY, 0);
        for (int cell = 0; cell < threshold(c); cell++) {
            progress.report((double) cell / threshold(c));
            excess += lengths.survivalIntegral((cells - 1 - cell) * granularity, granularity, 0);
            times[cells] += times[cell] * (rate(c) * excess);
        }
    }

    private static OptionalDouble meanCell(double[] times, int end) {
        double sum = 0;
        for (int cell = 1; cell < end; cell++) {
            sum += cell * times[cell];
        }
        return end == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / Vectors.sum(times, end));
    }

    private BufferPerformance performance(double[] times, OptionalDouble[] delays) {
        List<Figures> byClass =
                new ArrayList<>(Collections.nCopies(buffer.classes().size(), Figures.NO_TRAFFIC));
        double allRates =
                IntStream.range(0, classes.length).mapToDouble(this::rate).sum();
        double lost = 0;
        double delivered = 0;
        double delay = 0;
        double throughput = 0;
        for (int c = 0; c < classes.length; c++) {
            double open = Vectors.sum(times, threshold(c));
            double closed = Arrays.stream(times, threshold(c), times.length).sum();
            double loss = closed / (open + closed);
            double accepted = open / (open + closed);
            double carried = Math.min(1, bursts(c).load() * accepted);
            byClass.set(classes[c], new Figures(OptionalDouble.of(loss), carried, delays[c]));
            double share = rate(c) / allRates;
            lost += share * loss;
            delivered += share * accepted;
            delay += share * accepted * delays[c].orElse(0);
            throughput += carried;
        }
        return new BufferPerformance(
                byClass,
                classes.length == 0
                        ? Figures.NO_TRAFFIC
                        : new Figures(
                                OptionalDouble.of(Math.min(1, lost)),
                                Math.min(1, throughput),
                                delivered > 0 ? OptionalDouble.of(delay / delivered) : OptionalDouble.empty()));
    }

    private Progress share(Progress progress, int c) {
        return progress.stage((double) c / classes.length, (c + 1.0) / classes.length);
    }

    private Bursts bursts(int c) {
        return buffer.classes().get(classes[c]);
    }

    private double rate(int c) {
        return bursts(c).load() / bursts(c).lengths().mean();
    }

    /** The number of cells that accept the c-th class with traffic; 0 past the last. */
    private int threshold(int c) {
        return c < classes.length ? buffer.lines().threshold(classes[c]) : 0;
    }
}
