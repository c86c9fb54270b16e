package org.erlux.simulation;

import java.util.Collections;
import java.util.Optional;

/**
 * What the simulation of a port found. A port with no delay lines, whose conversion is all or nothing, has only a loss.
 *
 * @param loss bursts lost ÷ offered, or under segmentation length lost ÷ offered
 * @param throughput the erlangs delivered
 * @param delay the mean time that a delivered burst spends in a delay line
 * @param converterUse the mean number of the port's own converters that are busy ÷ their number, if it has any
 * @param sharedConverterUse the same for the switch's
 */
public record PortResult(
        ClassEstimates loss,
        ClassEstimates throughput,
        ClassEstimates delay,
        Optional<Estimate> converterUse,
        Optional<Estimate> sharedConverterUse,
        RunSummary run) {

    /** A result with only a loss. */
    public PortResult(ClassEstimates loss, RunSummary run) {
        this(loss, unmeasured(loss), unmeasured(loss), Optional.empty(), Optional.empty(), run);
    }

    private static ClassEstimates unmeasured(ClassEstimates like) {
        return new ClassEstimates(Collections.nCopies(like.byClass().size(), Optional.empty()), Optional.empty());
    }
}
