package org.erlux.solver.segmentation;

import java.util.Optional;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.teletraffic.Segmentation;

/** Equation 2 of Neuts, Vu and Zukerman, with which their figures can be redrawn. */
final class TimeAverageMethod extends SegmentationMethod {

    @Override
    public String name() {
        return "time-average";
    }

    @Override
    public String description() {
        return "The paper's formula, the lost share of the moment averaged over time: always too low.";
    }

    @Override
    double loss(int channels, double offeredLoad) {
        return Segmentation.timeAverageLoss(channels, offeredLoad);
    }

    @Override
    Optional<String> failedAssumption(PortSnapshot port, int rank) {
        return Optional.of("Weighs all moments alike although the busy ones carry more packets, and so understates"
                + " the loss.");
    }
}
