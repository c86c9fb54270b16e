package org.erlux.simulation;

import java.util.List;
import java.util.Optional;

/** A figure for each class and for all together. One is absent if the run saw nothing to measure it on. */
public record ClassEstimates(List<Optional<Estimate>> byClass, Optional<Estimate> total) {

    public ClassEstimates {
        byClass = List.copyOf(byClass);
    }

    /** The figure of one class. */
    public Optional<Estimate> of(int trafficClass) {
        return byClass.get(trafficClass);
    }
}
