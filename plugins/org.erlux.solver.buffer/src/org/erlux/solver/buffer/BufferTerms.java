package org.erlux.solver.buffer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.teletraffic.BufferPerformance;
import org.erlux.teletraffic.BufferPolicy;
import org.erlux.teletraffic.FdlBuffer;

/** Puts a buffer in the library's terms, and its performance in a solver's. */
final class BufferTerms {

    /** Gives a value the trust of the method that found it. */
    @FunctionalInterface
    interface Marking {
        Figure figure(int rank, String metric, double value);
    }

    private BufferTerms() {}

    /** The delay lines, before one channel. */
    static FdlBuffer lines(BufferSnapshot buffer) {
        List<Integer> lower = buffer.thresholds().subList(1, buffer.thresholds().size());
        return switch (buffer.policy()) {
            case FIFO -> FdlBuffer.fifo(buffer.delayLines());
            case PBS -> new FdlBuffer(buffer.delayLines(), BufferPolicy.PBS, lower);
            case PBSO -> new FdlBuffer(buffer.delayLines(), BufferPolicy.PBSO, lower);
        };
    }

    /** The figures of a port whose every pool performs so. */
    static List<Figure> figures(PortSnapshot port, BufferPerformance performance, Marking marking) {
        IntFunction<BufferPerformance.Figures> of = rank -> rank == Figure.TOTAL
                ? performance.total()
                : performance.byClass().get(rank);
        List<Figure> figures = Losses.byClassAndTotal(
                port, rank -> scaled(marking, rank, Metrics.LOSS, of.apply(rank).loss(), 1));
        for (Figure loss : List.copyOf(figures)) {
            int rank = loss.rank();
            figures.add(marking.figure(rank, Metrics.THROUGHPUT, of.apply(rank).throughput() * port.pools()));
            port.buffer()
                    .ifPresent(buffer -> figures.add(
                            scaled(marking, rank, Metrics.DELAY, of.apply(rank).meanDelay(), buffer.slotTime())));
        }
        return figures;
    }

    private static Figure scaled(Marking marking, int rank, String metric, OptionalDouble value, double unit) {
        return value.isPresent()
                ? marking.figure(rank, metric, value.getAsDouble() * unit)
                : Figure.missing(rank, metric, "Nothing of the class is delivered.");
    }
}
