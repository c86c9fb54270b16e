package org.erlux.teletraffic;

/**
 * The offset times that make priority strict under Just-Enough-Time reservation: equation 1 of Vu and Zukerman,
 * "Blocking Probability for Priority Classes in Optical Burst Switching Networks".
 */
public final class OffsetTimes {

    private OffsetTimes() {}

    /**
     * Each class's offset Tᵢ = H·d + Σⱼ₌ᵢ₊₁…ₙ (L̂ⱼ + Ĥⱼ·d), in the unit of the arguments.
     *
     * @param hops H, the hops of the route that the offsets are for
     * @param processingTime d, the time that a control packet spends at each hop
     * @param longestBursts L̂ⱼ by class; the first class's is not read, as no class has to get ahead of it
     * @param hopLimits Ĥⱼ by class; the first class's is not read either
     */
    public static double[] strictPriority(int hops, double processingTime, double[] longestBursts, int[] hopLimits) {
        Require.atLeast(0, hops, "The number of hops");
        Require.nonNegative(processingTime, "The processing time");
        Require.that(
                longestBursts.length == hopLimits.length,
                "Each class needs a longest burst and a hop limit, but there are %d and %d.",
                longestBursts.length,
                hopLimits.length);
        double[] offsets = new double[longestBursts.length];
        double offset = hops * processingTime;
        for (int i = offsets.length - 1; i >= 0; i--) {
            Require.nonNegative(offset, "The offset time of class " + (i + 1));
            offsets[i] = offset;
            if (i > 0) {
                Require.nonNegative(longestBursts[i], "The longest burst of class " + (i + 1));
                Require.atLeast(0, hopLimits[i], "The hop limit of class " + (i + 1));
                offset += longestBursts[i] + hopLimits[i] * processingTime;
            }
        }
        return offsets;
    }
}
