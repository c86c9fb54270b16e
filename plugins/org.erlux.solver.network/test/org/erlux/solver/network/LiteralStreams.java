package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.routing.ModelRoutes;

/**
 * The method {@code streams} as the manual states it, for small networks that convert and drop: demand by demand, with
 * dense elimination for each link's chain and plain substitution over the network.
 */
final class LiteralStreams {
    /** The most bursts in progress that are counted. */
    private static final int MOST = 22;

    /** From no link for a first hop. */
    private record Turn(Link from, Link to) {}

    private final Map<Demand, List<Turn>> routes = new HashMap<>();
    private final Map<Turn, Double> losses = new HashMap<>();
    private final Map<Link, double[]> busy = new HashMap<>();

    LiteralStreams(Network network) {
        for (Demand demand : network.getDemands()) {
            List<Turn> turns = new ArrayList<>();
            Link before = null;
            for (Link link : ModelRoutes.of(demand)) {
                turns.add(new Turn(before, link));
                before = link;
            }
            routes.put(demand, turns);
        }
        for (int pass = 0; pass < 25; pass++) {
            network.getLinks().forEach(this::solve);
        }
    }

    double loss(Demand demand) {
        return 1
                - routes.get(demand).stream()
                        .mapToDouble(turn -> 1 - losses.get(turn))
                        .reduce(1, (a, b) -> a * b);
    }

    private void solve(Link link) {
        Map<Turn, Double> loads = new HashMap<>();
        routes.forEach((demand, turns) -> {
            double load = demand.getLoad();
            for (Turn turn : turns) {
                if (turn.to() == link) {
                    loads.merge(turn, load, Double::sum);
                }
                load *= 1 - losses.getOrDefault(turn, 0.0);
            }
        });
        Map<Turn, double[]> streams = new HashMap<>();
        loads.forEach((turn, load) -> streams.put(turn, stream(busy.get(turn.from()), load)));
        double[] total = streams.values().stream().reduce(LiteralStreams::sum).orElseThrow();
        int channels = link.getFrom().getWavelengths().getCount();
        double[][] state = chain(total, channels);
        busy.put(
                link,
                Arrays.stream(state)
                        .mapToDouble(row -> Arrays.stream(row).sum())
                        .toArray());
        streams.forEach((turn, own) -> {
            double[] found = new double[MOST + 1];
            Arrays.setAll(found, n -> n < MOST ? (n + 1) * own[n + 1] / loads.get(turn) : 0);
            double[] withOthers =
                    streams.values().stream().filter(other -> other != own).reduce(found, LiteralStreams::sum);
            double loss = 0;
            for (int m = channels; m <= MOST && total[m] > 0; m++) {
                loss += withOthers[m] * state[channels][m - channels] / total[m];
            }
            losses.put(turn, loss);
        });
    }

    private static double[] stream(double[] upstream, double load) {
        double[] counts = new double[MOST + 1];
        if (upstream == null) {
            Arrays.setAll(counts, new PoissonDistribution(null, load, 0, 1)::probability);
            return counts;
        }
        double carried = 0;
        for (int n = 0; n < upstream.length; n++) {
            carried += n * upstream[n];
        }
        for (int n = 0; n < upstream.length; n++) {
            BinomialDistribution kept = new BinomialDistribution(null, n, Math.min(1, load / carried));
            for (int i = 0; i <= n; i++) {
                counts[i] += upstream[n] * kept.probability(i);
            }
        }
        return counts;
    }

    private static double[] sum(double[] one, double[] other) {
        double[] sum = new double[MOST + 1];
        for (int i = 0; i <= MOST; i++) {
            for (int j = 0; i + j <= MOST; j++) {
                sum[i + j] += one[i] * other[j];
            }
        }
        return sum;
    }

    /** The probability of each number of carried and of dropped bursts. */
    private static double[][] chain(double[] total, int channels) {
        int levels = MOST - channels + 1;
        int size = (channels + 1) * levels;
        double[][] flows = new double[size][size];
        for (int from = 0; from < size; from++) {
            int n = from / levels;
            int d = from % levels;
            int m = n + d;
            if (m < MOST && total[m] > 0) {
                move(flows, from, n < channels ? from + levels : from + 1, (m + 1) * total[m + 1] / total[m]);
            }
            move(flows, from, Math.max(0, from - levels), n);
            move(flows, from, Math.max(0, from - 1), d);
        }
        Arrays.fill(flows[0], 1);
        ArrayRealVector one = new ArrayRealVector(size);
        one.setEntry(0, 1);
        double[] flat = new LUDecomposition(new Array2DRowRealMatrix(flows, false))
                .getSolver()
                .solve(one)
                .toArray();
        double[][] state = new double[channels + 1][];
        Arrays.setAll(state, n -> Arrays.copyOfRange(flat, n * levels, (n + 1) * levels));
        return state;
    }

    private static void move(double[][] flows, int from, int to, double rate) {
        flows[to][from] += rate;
        flows[from][from] -= rate;
    }
}
