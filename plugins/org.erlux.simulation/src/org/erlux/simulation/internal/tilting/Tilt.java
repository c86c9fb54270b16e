package org.erlux.simulation.internal.tilting;

import java.util.Arrays;
import org.erlux.simulation.internal.random.Choice;

/**
 * The law from which pasts and test bursts are drawn in place of the natural one. Arrivals are natural up to a random
 * onset, and from then on each cell's rate is multiplied by its boost. They stay Poisson, so the likelihood ratio is
 * known exactly, whatever the scheduler does with them.
 */
final class Tilt {

    /** By bin and cell. There are as many bins as a trial plays. */
    final double[][] logBoosts;

    /** The chance that exactly so many of the youngest bins are tilted, from none to all. */
    final double[] onsets;

    /** The chance of each kind of test burst. */
    final double[] probes;

    /** The chance of each wavelength for the test burst. */
    final double[] wavelengths;

    /** How many times likelier an outlasting burst is to come on a wavelength that has no room than on another. */
    final double collisionOdds;

    /** By bin, how many more bursts come than naturally, on average. */
    final double[] surplus;

    // By bin. A kind is drawn at the rate of its more boosted cell, and the other cell's bursts are thinned.
    final double[] candidateRates;
    final Choice[] candidates;

    Tilt(
            Past past,
            double[][] logBoosts,
            double[] onsets,
            double[] probes,
            double[] wavelengths,
            double collisionOdds) {
        this.logBoosts = logBoosts;
        this.onsets = onsets;
        this.probes = probes;
        this.wavelengths = wavelengths;
        this.collisionOdds = collisionOdds;
        surplus = new double[bins()];
        candidateRates = new double[bins()];
        candidates = new Choice[bins()];
        for (int bin = 0; bin < bins(); bin++) {
            double[] rates = new double[past.kinds.size()];
            for (int cell = 0; cell < past.cells(); cell++) {
                double natural = past.naturalCount(bin, cell);
                if (natural > 0) {
                    double boost = Math.exp(logBoosts[bin][cell]);
                    surplus[bin] += natural * (boost - 1);
                    rates[cell / 2] =
                            Math.max(rates[cell / 2], past.kinds.get(cell / 2).rate() * boost);
                }
            }
            candidateRates[bin] = Arrays.stream(rates).sum();
            candidates[bin] = new Choice(rates);
        }
    }

    int bins() {
        return logBoosts.length;
    }
}
