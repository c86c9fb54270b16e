package org.erlux.teletraffic;

import java.util.Arrays;
import java.util.List;

/**
 * Packets for one output of a slotted switch: in every slot each of N inputs sends one with probability ρ/N, and its
 * class is drawn by the shares.
 *
 * @param ports N
 * @param load ρ, the mean number of packets in a slot, from 0 to N
 * @param shares by class, highest first; only their proportions count, and they are scaled to sum to 1
 */
public record SlottedTraffic(int ports, double load, List<Double> shares) {

    /** Checks the arguments and scales the shares. */
    public SlottedTraffic {
        Require.atLeast(1, ports, "The number of inputs");
        Require.nonNegative(load, "The load");
        Require.that(load <= ports, "%d inputs can offer at most %d packets a slot, not %s.", ports, ports, load);
        shares.forEach(share -> Require.nonNegative(share, "The share of a class"));
        double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
        Require.positive(sum, "The sum of the classes' shares");
        shares = shares.stream().map(share -> share / sum).toList();
    }

    /** Traffic with these shares, or of one class if none is given. */
    public static SlottedTraffic of(int ports, double load, double... shares) {
        return new SlottedTraffic(
                ports,
                load,
                shares.length == 0
                        ? List.of(1.0)
                        : Arrays.stream(shares).boxed().toList());
    }
}
