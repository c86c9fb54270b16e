package org.erlux.teletraffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** Preemptive priority as it is defined: one chain over all classes, with every lost burst counted where it is lost. */
record LiteralPriority(int channels, double[] rates, double[] means) {

    double[] losses() {
        double[] losses = new double[rates.length];
        DenseChain.stationary(Collections.nCopies(rates.length, 0), this::moves).forEach((inService, probability) -> {
            for (int arrival = 0; arrival < rates.length; arrival++) {
                int loser = loser(inService, arrival);
                if (loser >= 0) {
                    losses[loser] += probability * rates[arrival] / rates[loser];
                }
            }
        });
        return losses;
    }

    private void moves(List<Integer> inService, ObjDoubleConsumer<List<Integer>> move) {
        for (int c = 0; c < rates.length; c++) {
            int loser = loser(inService, c);
            List<Integer> admitted = plus(inService, c, 1);
            move.accept(loser < 0 ? admitted : plus(admitted, loser, -1), rates[c]);
            if (inService.get(c) > 0) {
                move.accept(plus(inService, c, -1), inService.get(c) / means[c]);
            }
        }
    }

    private int loser(List<Integer> inService, int arrival) {
        if (inService.stream().mapToInt(Integer::intValue).sum() < channels) {
            return -1;
        }
        int lowest = rates.length - 1;
        while (lowest > arrival && inService.get(lowest) == 0) {
            lowest--;
        }
        return lowest;
    }

    private static List<Integer> plus(List<Integer> counts, int index, int step) {
        List<Integer> changed = new ArrayList<>(counts);
        changed.set(index, counts.get(index) + step);
        return changed;
    }
}
