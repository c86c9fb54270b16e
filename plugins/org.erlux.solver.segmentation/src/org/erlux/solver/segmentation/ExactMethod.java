package org.erlux.solver.segmentation;

import java.util.Arrays;
import java.util.Optional;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.teletraffic.Segmentation;

/** Packets lost ÷ packets offered. */
final class ExactMethod extends SegmentationMethod {

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "The share of packets lost: exact for Poisson bursts of any lengths.";
    }

    @Override
    double loss(int channels, double offeredLoad) {
        return Segmentation.loss(channels, offeredLoad);
    }

    @Override
    Optional<String> failedAssumption(PortSnapshot port, int rank) {
        int[] ranks = port.loadedRanks();
        LengthLaw first = port.classes().get(ranks[0]).length();
        boolean alike = Arrays.stream(ranks)
                .allMatch(other -> port.classes().get(other).length().equals(first));
        return alike || rank == Figure.TOTAL
                ? Optional.empty()
                : Optional.of("Gives each class the port's loss, although their burst lengths differ:"
                        + " short bursts lose a larger share than long ones.");
    }
}
