package org.erlux.solver.buffer;

import java.util.List;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Contention;
import org.erlux.teletraffic.BufferPerformance;
import org.erlux.teletraffic.FdlBuffer;
import org.erlux.teletraffic.SlottedTraffic;

/**
 * A way to solve a slotted buffer. Without conversion each wavelength has such a buffer, with all the inputs and an
 * equal share of the load; a slotted port with no buffer has just the line of delay 0.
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
            return new Applicability.Unrelated("it is for a slotted source");
        }
        if (sources.size() > 1) {
            return new Applicability.Refused(
                    "it needs a slotted source to be the port's only one; give that source a share for each class");
        }
        if (port.contention() != Contention.DROP) {
            return new Applicability.Refused("it cannot honour the contention rule "
                    + port.contention().getLiteral() + "; set the rule to drop, and give priority by thresholds");
        }
        return PortChecks.poolWithinLimit(port)
                .orElseGet(() -> Computations.check(() -> check(buffer(port), traffic(port))));
    }

    @Override
    public final List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        BufferPerformance performance = Computations.run(() -> performance(buffer(port), traffic(port), progress));
        return BufferTerms.figures(port, performance, this::figure);
    }

    private static FdlBuffer buffer(PortSnapshot port) {
        return port.buffer().map(BufferTerms::lines).orElse(FdlBuffer.fifo(1)).withChannels((int)
                port.channelsPerPool());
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
