package org.erlux.teletraffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;

/** Textbook Grassmann-Taksar-Heyman elimination of any small chain: slow, plain and accurate in every state. */
final class DenseChain {

    private DenseChain() {}

    /**
     * The stationary distribution over the states that can be reached from the first.
     *
     * @param moves given a state, passes on each state that it leads to, with the rate or probability
     */
    static <S> Map<S, Double> stationary(S first, BiConsumer<S, ObjDoubleConsumer<S>> moves) {
        List<S> states = new ArrayList<>(List.of(first));
        Map<S, Integer> indices = new HashMap<>(Map.of(first, 0));
        for (int i = 0; i < states.size(); i++) {
            moves.accept(states.get(i), (next, rate) -> {
                if (indices.putIfAbsent(next, states.size()) == null) {
                    states.add(next);
                }
            });
        }
        double[][] rates = new double[states.size()][states.size()];
        for (S state : states) {
            moves.accept(state, (next, rate) -> rates[indices.get(state)][indices.get(next)] += rate);
        }
        double[] weights = solve(rates);
        double mass = Arrays.stream(weights).sum();
        Map<S, Double> distribution = new LinkedHashMap<>();
        states.forEach(state -> distribution.put(state, weights[indices.get(state)] / mass));
        return distribution;
    }

    private static double[] solve(double[][] rates) {
        for (int last = rates.length - 1; last > 0; last--) {
            double exit = Arrays.stream(rates[last], 0, last).sum();
            for (int from = 0; from < last; from++) {
                rates[from][last] /= exit;
                double factor = rates[from][last];
                if (factor > 0) {
                    for (int to = 0; to < last; to++) {
                        rates[from][to] += factor * rates[last][to];
                    }
                }
            }
        }
        double[] weights = new double[rates.length];
        weights[0] = 1;
        for (int to = 1; to < rates.length; to++) {
            for (int from = 0; from < to; from++) {
                weights[to] += weights[from] * rates[from][to];
            }
        }
        return weights;
    }
}
