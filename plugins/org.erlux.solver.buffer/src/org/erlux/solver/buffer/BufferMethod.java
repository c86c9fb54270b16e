package org.erlux.solver.buffer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Contention;
import org.erlux.teletraffic.BufferPerformance;
import org.erlux.teletraffic.BufferPolicy;
import org.erlux.teletraffic.FdlBuffer;
import org.erlux.teletraffic.SlottedTraffic;

/**
 * A way to solve the buffer of one channel. Without conversion each wavelength has such a buffer, with all the inputs
 * and an equal share of the load; a slotted port with no buffer has just the place of delay 0.
 */
abstract sealed class BufferMethod implements PortMethod permits ExactMethod, SortedMethod {

    /** What the method says of a port that the buffer model fits. */
    abstract Applicability check(FdlBuffer buffer, SlottedTraffic traffic);

    abstract BufferPerformance performance(FdlBuffer buffer, SlottedTraffic traffic, Progress progress);

    abstract Figure figure(int rank, String metric, double value);

    @Override
    public final Applicability check(PortSnapshot port) {
        List<Traffic> sources = PortChecks.activeSources(port);
        if (sources.stream().noneMatch(Traffic.Slotted.class::isInstance)) {
            String reason = "it needs a slotted source";
            return port.buffer().isPresent() ? new Applicability.Refused(reason) : new Applicability.Unrelated(reason);
        }
        if (sources.size() > 1) {
            return new Applicability.Refused(
                    "it needs a slotted source to be the port's only one; give that source a share for each class");
        }
        if (port.contention() != Contention.DROP) {
            return new Applicability.Refused("it cannot honour the contention rule "
                    + port.contention().getLiteral() + "; set the rule to drop, and give priority by thresholds");
        }
        if (port.channelsPerPool() > 1) {
            return new Applicability.Refused("it needs one channel behind a buffer, not " + port.channelsPerPool()
                    + "; use one fibre, and one wavelength or no conversion");
        }
        return Computations.check(() -> check(buffer(port), traffic(port)));
    }

    @Override
    public final List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        BufferPerformance performance = Computations.run(() -> performance(buffer(port), traffic(port), progress));
        IntFunction<BufferPerformance.Figures> of = rank -> rank == Figure.TOTAL
                ? performance.total()
                : performance.byClass().get(rank);
        List<Figure> figures = Losses.byClassAndTotal(
                port, rank -> scaled(rank, Metrics.LOSS, of.apply(rank).loss(), 1));
        for (Figure loss : List.copyOf(figures)) {
            int rank = loss.rank();
            figures.add(figure(rank, Metrics.THROUGHPUT, of.apply(rank).throughput() * port.pools()));
            port.buffer()
                    .ifPresent(buffer -> figures.add(
                            scaled(rank, Metrics.DELAY, of.apply(rank).meanDelay(), buffer.slotTime())));
        }
        return figures;
    }

    private Figure scaled(int rank, String metric, OptionalDouble value, double unit) {
        return value.isPresent()
                ? figure(rank, metric, value.getAsDouble() * unit)
                : Figure.missing(rank, metric, "No packet of the class is delivered.");
    }

    private static FdlBuffer buffer(PortSnapshot port) {
        if (port.buffer().isEmpty()) {
            return FdlBuffer.fifo(1);
        }
        BufferSnapshot buffer = port.buffer().get();
        List<Integer> lower = buffer.thresholds().subList(1, buffer.thresholds().size());
        return switch (buffer.policy()) {
            case FIFO -> FdlBuffer.fifo(buffer.delayLines());
            case PBS -> new FdlBuffer(buffer.delayLines(), BufferPolicy.PBS, lower);
            case PBSO -> new FdlBuffer(buffer.delayLines(), BufferPolicy.PBSO, lower);
        };
    }

    private static SlottedTraffic traffic(PortSnapshot port) {
        Traffic.Slotted source =
                (Traffic.Slotted) PortChecks.activeSources(port).get(0);
        List<Double> shares = IntStream.range(0, port.classes().size())
                .mapToObj(rank -> source.shares().getOrDefault(rank, 0.0))
                .toList();
        return new SlottedTraffic(source.inputs(), source.load() / port.pools(), shares);
    }
}
