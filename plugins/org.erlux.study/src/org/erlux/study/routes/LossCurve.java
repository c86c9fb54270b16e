package org.erlux.study.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Contention;
import org.erlux.model.Trust;
import org.erlux.study.recommend.Searches;
import org.erlux.teletraffic.ErlangB;

/**
 * A quick stand-in for the port of a link: for each class, a multiple of Erlang B that agrees with the port's own
 * method at one load. For a port that drops bursts and converts freely it is that method.
 */
final class LossCurve {
    private final int pools;
    private final boolean priority;
    private final int[] channels;
    private final double[] factors;
    private boolean fitted;

    /** Fits the curve where the demands offer the port these erlangs, by rank. */
    LossCurve(PortSnapshot port, double[] loads, Function<PortSnapshot, PortMethod> portMethods, Settings settings) {
        pools = port.pools();
        priority = port.contention() == Contention.PREEMPT || port.contention() == Contention.OFFSET;
        channels = new int[loads.length];
        factors = new double[loads.length];
        Arrays.fill(channels, (int) Math.min(port.channelsPerPool(), ErlangB.MAX_CHANNELS));
        Arrays.fill(factors, 1);
        List<Traffic> traffic = new ArrayList<>(port.traffic());
        IntStream.range(0, loads.length)
                .filter(rank -> loads[rank] > 0)
                .forEach(rank -> traffic.add(new Traffic.Poisson(rank, loads[rank])));
        PortSnapshot loaded = port.withTraffic(traffic);
        try {
            PortMethod method = portMethods.apply(loaded);
            if (method.check(loaded) instanceof Applicability.Applies applies && applies.trust() != Trust.SIMULATED) {
                method.solve(loaded, settings, Progress.NONE).forEach(figure -> fit(loaded, figure));
                fitted = true;
            }
        } catch (SolverException noFormula) {
            fitted = false;
        }
    }

    private void fit(PortSnapshot loaded, Figure figure) {
        int rank = figure.rank();
        double loss = figure.value().orElse(0);
        if (rank == Figure.TOTAL || !figure.metric().equals(Metrics.LOSS) || loss < Double.MIN_NORMAL) {
            return;
        }
        double load = IntStream.range(0, priority ? rank + 1 : channels.length)
                        .mapToDouble(loaded::offeredLoad)
                        .sum()
                / pools;
        IntPredicate suffices = count -> ErlangB.loss(count, load) <= loss * (1 + 1e-9);
        int count =
                Searches.fewest(suffices, channels[rank], ErlangB.MAX_CHANNELS).orElse(channels[rank]);
        double factor = loss / ErlangB.loss(count, load);
        if (Double.isFinite(factor)) {
            channels[rank] = count;
            factors[rank] = factor;
        }
    }

    /** Whether the port has a formula. If not, the curve is Erlang B for its channels. */
    boolean isFitted() {
        return fitted;
    }

    /** The sum over the classes of weight × loss, under these erlangs by rank, local sources included. */
    double weightedLoss(double[] loads, double[] weights) {
        double load = 0;
        for (int rank = 0; rank < loads.length && !priority; rank++) {
            load += loads[rank];
        }
        double sum = 0;
        double loss = 0;
        int solved = 0;
        for (int rank = 0; rank < loads.length; rank++) {
            load += priority ? loads[rank] : 0;
            if (weights[rank] > 0 && load > 0) {
                if (priority || channels[rank] != solved) {
                    solved = channels[rank];
                    loss = ErlangB.loss(solved, load / pools);
                }
                sum += weights[rank] * factors[rank] * loss;
            }
        }
        return sum;
    }
}
