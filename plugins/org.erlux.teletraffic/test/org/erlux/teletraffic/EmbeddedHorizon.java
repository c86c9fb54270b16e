package org.erlux.teletraffic;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Delay lines under bursts, solved another way: the chain of the cells in which successive bursts are accepted, with
 * its transitions integrated over the density of the lengths.
 */
final class EmbeddedHorizon {

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);

    /** A distribution of lengths, as the integral of a smooth function over those in (from, to]. */
    interface Measure {
        double integral(DoubleUnaryOperator function, double from, double to);
    }

    /** One class. */
    record Stream(double rate, int threshold, Measure lengths) {}

    private final List<Stream> streams;
    private final double granularity;
    private final int cells;

    /** The time in each cell for one acceptance, and then that above them. */
    private final double[] times;

    EmbeddedHorizon(List<Stream> streams, double granularity) {
        this.streams = streams;
        this.granularity = granularity;
        cells = streams.get(0).threshold();
        times = new double[cells + 1];
        double[][] next = IntStream.range(0, cells).mapToObj(this::next).toArray(double[][]::new);
        Map<Integer, Double> stationary = DenseChain.stationary(
                0, (from, move) -> IntStream.range(0, cells).forEach(to -> move.accept(to, next[from][to])));
        stationary.forEach((cell, probability) -> {
            times[cell] = probability / rate(cell);
            times[cells] += probability * next[cell][cells];
        });
    }

    static Measure atom(double length) {
        return (function, from, to) -> from < length && length <= to ? function.applyAsDouble(length) : 0;
    }

    /** A density that starts at {@code least}, and beyond {@code most} is negligible. */
    static Measure density(DoubleUnaryOperator density, double least, double most) {
        return (function, from, to) -> {
            double sum = 0;
            for (double start = Math.max(from, least); start < Math.min(to, most); start *= 1.3) {
                double half = (Math.min(to, 1.3 * start) - start) / 2;
                for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                    double x = start + half * (1 + RULE.getPoint(i));
                    sum += half * RULE.getWeight(i) * function.applyAsDouble(x) * density.applyAsDouble(x);
                }
            }
            return sum;
        };
    }

    double loss(int threshold) {
        return sum(threshold, cells + 1, cell -> 1) / sum(0, cells + 1, cell -> 1);
    }

    double accepted(int threshold) {
        return sum(0, threshold, cell -> 1) / sum(0, cells + 1, cell -> 1);
    }

    double meanCell(int threshold) {
        return sum(0, threshold, cell -> cell) / sum(0, threshold, cell -> 1);
    }

    /** The bursts of a class that are accepted ÷ all that are. */
    double shareAccepted(Stream stream) {
        return stream.rate() * sum(0, stream.threshold(), cell -> 1);
    }

    private double sum(int from, int to, DoubleUnaryOperator weight) {
        return IntStream.range(from, to)
                .mapToDouble(cell -> weight.applyAsDouble(cell) * times[cell])
                .sum();
    }

    private double rate(int cell) {
        return streams.stream()
                .mapToDouble(stream -> stream.threshold() > cell ? stream.rate() : 0)
                .sum();
    }

    /** After an acceptance in a cell: the chance that the next is in each cell, and then the mean time above them. */
    private double[] next(int cell) {
        double[] row = new double[cells + 1];
        for (Stream stream : streams) {
            double share = stream.threshold() > cell ? stream.rate() / rate(cell) : 0;
            double room = (cells - 1 - cell) * granularity;
            row[cells] += share * stream.lengths().integral(x -> x - room, room, Double.MAX_VALUE);
            double falling = share * stream.lengths().integral(x -> 1, room, Double.MAX_VALUE);
            for (int to = cells - 1; to > 0; to--) {
                double rate = rate(to);
                row[to] -= falling * Math.expm1(-rate * granularity);
                falling *= Math.exp(-rate * granularity);
                if (to > cell) {
                    double floor = (to - 1 - cell) * granularity;
                    double ceiling = (to - cell) * granularity;
                    row[to] -= share * stream.lengths().integral(x -> Math.expm1(rate * (floor - x)), floor, ceiling);
                    falling += share * stream.lengths().integral(x -> Math.exp(rate * (floor - x)), floor, ceiling);
                }
            }
            row[0] += falling;
        }
        return row;
    }
}
