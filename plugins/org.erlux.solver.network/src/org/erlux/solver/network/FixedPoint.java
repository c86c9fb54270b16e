package org.erlux.solver.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.SilentProgress;
import org.erlux.solver.network.traffic.NetworkTraffic;

/**
 * Finds the loads and losses of a network's links that agree with each other: each link loses what its port's method
 * says for its load, and is offered what the links upstream let through.
 *
 * <p>The unknowns are u = ln(offered ÷ unthinned load), one for each class on each link that carries it. They are taken
 * as settled when no load moves by more than 1e-13 of itself. A loss of 1e-290 on k channels moves up to 40√k times as
 * much as its load does, so that gives every loss to 1e-9 on up to 60,000 channels.
 */
final class FixedPoint {
    private static final double SETTLED = 1e-13;

    /** A residual below this that will not shrink is the rounding of the ports' methods. */
    private static final double ROUNDING = 1e-10;

    /** The least u: a class that is lost whole upstream must still have a load, and so a loss, downstream. */
    private static final double FLOOR = -200;

    private static final int PATIENCE = 12;
    private static final int MOST_ITERATIONS = 2000;

    /**
     * A fixed point, or a step toward one. Losses are by rank and then link, and loads the other way round.
     *
     * @param loads the erlangs that demands offer
     * @param thinning the unknowns, from which a like network is solved sooner
     */
    private record State(double[][] loads, double[][] losses, double[] thinning) {}

    /** A state as others see it: a link loses alike on all its turns. */
    private final class Settled implements Equilibrium {
        private final State state;
        private final double[][] losses;

        Settled(State state) {
            this.state = state;
            losses = Arrays.stream(state.losses()).map(traffic.turns()::spread).toArray(double[][]::new);
        }

        @Override
        public Equilibrium with(LinkPort[] ports, double precision, Progress progress) {
            return new Settled(solve(ports, state.thinning(), progress));
        }

        @Override
        public double[] loads(int link) {
            return state.loads()[link];
        }

        @Override
        public double[] losses(int rank) {
            return losses[rank];
        }

        @Override
        public double[][] lossesWith(int link, LinkPort other, Progress progress) {
            double[][] byTurn = new double[traffic.turns().into(link).length][];
            Arrays.fill(byTurn, other.losses(loads(link), progress));
            return byTurn;
        }

        @Override
        public Optional<double[]> lossesOfStreams(int link) {
            return Optional.empty();
        }

        @Override
        public boolean isPoisson() {
            return true;
        }
    }

    private final NetworkTraffic traffic;
    private final int[] rankOf;
    private final int[] linkOf;

    FixedPoint(NetworkTraffic traffic) {
        this.traffic = traffic;
        IntStream.Builder ranks = IntStream.builder();
        IntStream.Builder links = IntStream.builder();
        for (int link = 0; link < traffic.linkCount(); link++) {
            for (int rank = 0; rank < traffic.classCount(); rank++) {
                if (traffic.unthinned(rank, link) > 0) {
                    ranks.add(rank);
                    links.add(link);
                }
            }
        }
        rankOf = ranks.build().toArray();
        linkOf = links.build().toArray();
    }

    /** The traffic if nothing were lost. */
    Equilibrium lossless() {
        return new Settled(evaluate(new LinkPort[traffic.linkCount()], new double[linkOf.length], Progress.NONE));
    }

    /**
     * Iterates from some values of the unknowns.
     *
     * @param ports by link; null for one that is taken to lose nothing
     * @throws LinkException if a port's method gives up
     * @throws SolverException if the loads do not settle
     */
    private State solve(LinkPort[] ports, double[] start, Progress progress) {
        Anderson mixer = new Anderson(1);
        double[] point = start;
        double best = Double.POSITIVE_INFINITY;
        double bestOfMixer = best;
        int sinceBest = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            progress.checkpoint(Math.max(0, Math.min(1, Math.log(best) / Math.log(SETTLED))));
            State state = evaluate(ports, point, progress);
            double[] residual = residual(state);
            double size = size(residual, state);
            sinceBest = size < bestOfMixer ? 0 : sinceBest + 1;
            bestOfMixer = Math.min(bestOfMixer, size);
            best = Math.min(best, size);
            if (size <= SETTLED || size <= ROUNDING && sinceBest >= PATIENCE / 2) {
                return state;
            }
            if (sinceBest >= PATIENCE) {
                mixer = new Anderson(Math.max(mixer.damping() / 2, 1.0 / 64));
                bestOfMixer = Double.POSITIVE_INFINITY;
            }
            point = DoubleStream.of(mixer.next(point, residual))
                    .map(u -> Math.max(FLOOR, Math.min(0, u)))
                    .toArray();
        }
        throw SolverException.failure("the links' loads had not settled after " + MOST_ITERATIONS
                + " iterations. Lower the traffic on overloaded links, or simulate the network");
    }

    /** The loads and losses that some values of the unknowns give. */
    private State evaluate(LinkPort[] ports, double[] point, Progress progress) {
        double[][] loads = new double[traffic.linkCount()][traffic.classCount()];
        for (int i = 0; i < point.length; i++) {
            loads[linkOf[i]][rankOf[i]] =
                    Math.max(Double.MIN_NORMAL, traffic.unthinned(rankOf[i], linkOf[i]) * Math.exp(point[i]));
        }
        double[][] losses = new double[traffic.classCount()][traffic.linkCount()];
        Progress quiet = new SilentProgress(progress);
        for (int link = 0; link < ports.length; link++) {
            if (ports[link] != null) {
                try {
                    double[] byRank = ports[link].losses(loads[link], quiet);
                    for (int rank = 0; rank < byRank.length; rank++) {
                        losses[rank][link] = byRank[rank];
                    }
                } catch (SolverException unsolved) {
                    throw new LinkException(link, unsolved);
                }
            }
        }
        return new State(loads, losses, point);
    }

    private double[] residual(State state) {
        double[][] offered = new double[traffic.classCount()][];
        Arrays.setAll(offered, rank -> traffic.of(rank).offered(state.losses()[rank]));
        double[] residual = new double[linkOf.length];
        for (int i = 0; i < residual.length; i++) {
            double share = offered[rankOf[i]][linkOf[i]] / traffic.unthinned(rankOf[i], linkOf[i]);
            residual[i] = Math.max(FLOOR, Math.log(share)) - state.thinning()[i];
        }
        return residual;
    }

    /**
     * The largest relative change of a load. What is left of a class that is all but lost upstream is known only to the
     * rounding of 1 − loss, so a change counts for less once a load is thinned below a thousandth.
     */
    private static double size(double[] residual, State state) {
        double size = 0;
        for (int i = 0; i < residual.length; i++) {
            double larger = state.thinning()[i] + Math.max(0, residual[i]);
            size = Math.max(size, Math.abs(residual[i]) * Math.min(1, 1000 * Math.exp(larger)));
        }
        return size;
    }
}
