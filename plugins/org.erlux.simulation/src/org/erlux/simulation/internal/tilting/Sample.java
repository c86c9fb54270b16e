package org.erlux.simulation.internal.tilting;

/**
 * A trial that ended in a loss, as tuning needs it.
 *
 * @param logWeight of its loss × its likelihood ratio
 * @param onsets the chance of each onset, given this past
 * @param bursts bin × cells + cell, for each
 * @param choices four numbers for each burst that could have collided or not: its bin, the wavelengths that it could
 *     come on, those of them with no room, and 1 if it came on such a one
 */
record Sample(double logWeight, double[] onsets, int[] bursts, int[] choices, int probe, int wavelength) {

    /** The chance that each bin was tilted, given this past. */
    double[] tilted() {
        double[] chances = new double[onsets.length - 1];
        double later = 0;
        for (int bin = chances.length - 1; bin >= 0; bin--) {
            later += onsets[bin + 1];
            chances[bin] = later;
        }
        return chances;
    }
}
