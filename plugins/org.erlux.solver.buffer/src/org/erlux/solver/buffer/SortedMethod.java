package org.erlux.solver.buffer;

import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.model.Trust;
import org.erlux.teletraffic.BufferPerformance;
import org.erlux.teletraffic.BufferPolicy;
import org.erlux.teletraffic.FdlBuffer;
import org.erlux.teletraffic.SlottedTraffic;

/** Harai and Murata's analysis, with which their figures can be redrawn. */
final class SortedMethod extends BufferMethod {

    private static final String ASSUMPTION = "Assumes that the higher class goes first in a slot once the threshold is"
            + " reached, and so understates the loss of the lower.";

    @Override
    public String name() {
        return "sorted";
    }

    @Override
    public String description() {
        return "The paper's analysis of two-class PBSO, with each slot sorted by class: too low for the lower class.";
    }

    @Override
    Applicability check(FdlBuffer buffer, SlottedTraffic traffic) {
        if (buffer.policy() != BufferPolicy.PBSO) {
            return new Applicability.Refused("sorting matters only under the policy pbso");
        }
        if (buffer.channels() > 1) {
            return new Applicability.Refused("sorting is defined for one channel, not " + buffer.channels());
        }
        long classes = traffic.shares().stream().filter(share -> share > 0).count();
        if (classes > 2) {
            return new Applicability.Refused("sorting is defined for two classes, not " + classes);
        }
        return Computations.costing(buffer.sortedCost(traffic), Trust.APPROXIMATE);
    }

    @Override
    BufferPerformance performance(FdlBuffer buffer, SlottedTraffic traffic, Progress progress) {
        return buffer.sorted(traffic, progress::checkpoint);
    }

    @Override
    Figure figure(int rank, String metric, double value) {
        return Figure.approximate(rank, metric, value, ASSUMPTION);
    }
}
