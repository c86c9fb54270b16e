package org.erlux.solver.buffer;

import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.model.Trust;
import org.erlux.teletraffic.BufferPerformance;
import org.erlux.teletraffic.FdlBuffer;
import org.erlux.teletraffic.SlottedTraffic;

/** The chain of the buffer as the hardware runs it. */
final class ExactMethod extends BufferMethod {

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "The Markov chain of the buffer, filled in port order: exact for any policy, classes and channels.";
    }

    @Override
    Applicability check(FdlBuffer buffer, SlottedTraffic traffic) {
        return Computations.costing(buffer.exactCost(traffic), Trust.EXACT);
    }

    @Override
    BufferPerformance performance(FdlBuffer buffer, SlottedTraffic traffic, Progress progress) {
        return buffer.exact(traffic, progress::checkpoint);
    }

    @Override
    Figure figure(int rank, String metric, double value) {
        return Figure.exact(rank, metric, value);
    }
}
