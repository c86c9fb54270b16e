package org.erlux.simulation.lightpath;

import org.erlux.simulation.lightpath.LightpathResult.Blocking;

/**
 * Two allocators that were offered the very same requests. Chance then moves both alike, so the interval of a
 * difference is narrower than their own intervals suggest. One that does not cover 0 shows which blocks less.
 *
 * @param requestDifference the first's request blocking minus the second's, which may be negative
 * @param bitRateDifference the same for bit-rate blocking
 */
public record Comparison(
        LightpathResult first, LightpathResult second, Blocking requestDifference, Blocking bitRateDifference) {}
