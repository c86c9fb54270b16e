package org.erlux.analysis.snapshot;

import java.util.List;
import org.erlux.model.Fit;
import org.erlux.model.Search;

/**
 * How a model switches circuits. Every port of the model has the same.
 *
 * @param paths how many of its shortest paths a demand may use
 * @param slotWidth in GHz
 * @param modulations those in force; empty if the requests are widths, and not bit rates
 * @param requests what each class asks for, by rank
 */
public record CircuitSettings(
        int paths,
        Fit fit,
        Search search,
        boolean sharedSpectrum,
        int guardSlots,
        double slotWidth,
        List<CircuitSettings.Modulation> modulations,
        List<CircuitSettings.Requests> requests) {

    public CircuitSettings {
        modulations = List.copyOf(modulations);
        requests = List.copyOf(requests);
    }

    /** Whether the sizes of requests are bit rates. */
    public boolean hasBitRates() {
        return !modulations.isEmpty();
    }

    public CircuitSettings withFit(Fit other) {
        return new CircuitSettings(paths, other, search, sharedSpectrum, guardSlots, slotWidth, modulations, requests);
    }

    /**
     * A modulation format.
     *
     * @param efficiency in b/s for each Hz
     * @param reach in kilometres; infinite for any
     */
    public record Modulation(double efficiency, double reach) {}

    /**
     * The sizes that one class asks for.
     *
     * @param sizes widths in slots without the guard slots, or bit rates in Gb/s
     * @param probabilities one for each size, all above 0
     */
    public record Requests(List<Double> sizes, List<Double> probabilities) {
        public Requests {
            sizes = List.copyOf(sizes);
            probabilities = List.copyOf(probabilities);
        }
    }
}
