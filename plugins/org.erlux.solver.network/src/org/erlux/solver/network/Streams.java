package org.erlux.solver.network;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.SilentProgress;
import org.erlux.solver.network.traffic.NetworkTraffic;
import org.erlux.solver.network.traffic.Turns;

/**
 * A network whose links are each solved under the streams of the links before them; see {@link StreamLink}.
 *
 * <p>A pass takes the links downstream, and gives each turn its share of what the link before has just sent on. So a
 * change runs along a whole route in one pass, and no link is offered more than the others carry, which keeps an
 * overloaded network from swinging. Between passes the shares are found anew from the routes. A link is solved again
 * only if what it is offered has changed, so a change to one port costs little more than its neighbourhood.
 */
final class Streams implements Equilibrium {
    private static final int MOST_PASSES = 2000;

    /** Passes without progress, after which the shares are damped more. */
    private static final int PATIENCE = 6;

    /** A change below this that will not shrink is rounding. */
    private static final double ROUNDING = 1e-9;

    private final NetworkTraffic traffic;
    private final Turns turns;
    private final int[] order;

    /** By rank and turn, the erlangs if nothing were lost. */
    private final double[][] unthinned;

    private final StreamLink[] links;

    /** By link and turn into it, the solutions upstream that it was solved under. */
    private final StreamLink[][] inputs;

    /** By rank and turn, its part of what the link before sends on. */
    private final double[][] shares;

    private final double[][] losses;
    private final double[][] passed;

    /** The network if no link lost anything. */
    Streams(NetworkTraffic traffic) {
        this.traffic = traffic;
        turns = traffic.turns();
        losses = new double[traffic.classCount()][turns.count()];
        passed = new double[traffic.classCount()][turns.count()];
        shares = new double[traffic.classCount()][turns.count()];
        unthinned = new double[traffic.classCount()][];
        for (int rank = 0; rank < passed.length; rank++) {
            Arrays.fill(passed[rank], 1);
            unthinned[rank] = traffic.of(rank).offeredToTurns(passed[rank]);
        }
        order = downstreamOrder();
        links = new StreamLink[traffic.linkCount()];
        inputs = new StreamLink[links.length][];
        updateShares(1);
        for (int link : order) {
            inputs[link] = new StreamLink[turns.into(link).length];
            links[link] = new StreamLink(null, offered(link), inputs[link], Progress.NONE);
        }
    }

    private Streams(Streams start) {
        traffic = start.traffic;
        turns = start.turns;
        order = start.order;
        unthinned = start.unthinned;
        links = start.links.clone();
        inputs = start.inputs.clone();
        shares = copy(start.shares);
        losses = copy(start.losses);
        passed = copy(start.passed);
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    /** The used links, each after those that feed it, the heaviest first, but for one link of every cycle. */
    private int[] downstreamOrder() {
        record Visit(int link, Iterator<Integer> feeders) {}
        IntStream.Builder sorted = IntStream.builder();
        BitSet seen = new BitSet();
        Deque<Visit> path = new ArrayDeque<>();
        path.push(new Visit(
                Turns.NO_LINK,
                IntStream.range(0, traffic.linkCount()).filter(traffic::uses).iterator()));
        while (path.size() > 1 || path.peek().feeders().hasNext()) {
            if (!path.peek().feeders().hasNext()) {
                sorted.add(path.pop().link());
                continue;
            }
            int link = path.peek().feeders().next();
            if (!seen.get(link)) {
                seen.set(link);
                path.push(new Visit(link, feeders(link)));
            }
        }
        return sorted.build().toArray();
    }

    private Iterator<Integer> feeders(int link) {
        return IntStream.of(turns.into(link))
                .skip(1)
                .filter(turn -> unthinned(turn) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(turn -> -unthinned(turn)))
                .map(turns::from)
                .iterator();
    }

    private double unthinned(int turn) {
        double load = 0;
        for (double[] byTurn : unthinned) {
            load += byTurn[turn];
        }
        return load;
    }

    @Override
    public Equilibrium with(LinkPort[] ports, double precision, Progress progress) {
        Streams next = new Streams(this);
        next.settle(ports, precision, progress);
        return next;
    }

    private void settle(LinkPort[] ports, double precision, Progress progress) {
        Progress quiet = new SilentProgress(progress);
        double tolerance = precision;
        double damping = 1;
        double best = 1;
        int sinceBest = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            progress.checkpoint(Math.min(1, Math.log(best) / Math.log(precision)));
            if (!pass(ports, tolerance, quiet)) {
                return;
            }
            double change = updateShares(damping);
            sinceBest = change < 0.9 * best ? 0 : sinceBest + 1;
            best = Math.min(best, change);
            if (sinceBest >= PATIENCE) {
                sinceBest = 0;
                if (change < ROUNDING) {
                    tolerance = Math.max(tolerance, Math.min(ROUNDING, 2 * tolerance));
                } else {
                    damping = Math.max(damping / 2, 1.0 / 16);
                    best = Math.min(1, change);
                }
            }
        }
        throw SolverException.failure("the links' loads had not settled after " + MOST_PASSES
                + " passes. Lower the traffic on overloaded links, or simulate the network");
    }

    /** Solves the links whose port or traffic has changed, and says whether there were any. */
    private boolean pass(LinkPort[] ports, double precision, Progress progress) {
        boolean changed = false;
        for (int link : order) {
            double[][] offered = offered(link);
            if (links[link].port() == ports[link]
                    && links[link].hasLoads(offered, precision)
                    && hasSameInputs(link, precision)) {
                continue;
            }
            progress.checkpoint(0);
            changed = true;
            inputs[link] = upstream(link);
            try {
                links[link] = new StreamLink(ports[link], offered, inputs[link], progress);
            } catch (SolverException unsolved) {
                throw new LinkException(link, unsolved);
            }
            int[] into = turns.into(link);
            for (int turn = 0; turn < into.length; turn++) {
                for (int rank = 0; rank < losses.length; rank++) {
                    losses[rank][into[turn]] = links[link].losses()[turn][rank];
                    passed[rank][into[turn]] = links[link].passed(turn, rank);
                }
            }
        }
        return changed;
    }

    private boolean hasSameInputs(int link, double precision) {
        int[] into = turns.into(link);
        for (int turn = 1; turn < into.length; turn++) {
            StreamLink before = links[turns.from(into[turn])];
            if (before != null && !before.sendsLike(inputs[link][turn], precision)) {
                return false;
            }
        }
        return true;
    }

    private StreamLink[] upstream(int link) {
        int[] into = turns.into(link);
        StreamLink[] before = new StreamLink[into.length];
        for (int turn = 1; turn < into.length; turn++) {
            before[turn] = links[turns.from(into[turn])];
        }
        return before;
    }

    /** By turn into a link and rank, the erlangs that demands offer. */
    private double[][] offered(int link) {
        int[] into = turns.into(link);
        double[][] offered = new double[into.length][unthinned.length];
        for (int index = 0; index < into.length; index++) {
            int turn = into[index];
            StreamLink before = index == 0 ? null : links[turns.from(turn)];
            for (int rank = 0; rank < unthinned.length; rank++) {
                if (unthinned[rank][turn] > 0) {
                    offered[index][rank] = before == null
                            ? unthinned[rank][turn]
                            : Math.max(Double.MIN_NORMAL, shares[rank][turn] * before.sentOn(rank));
                }
            }
        }
        return offered;
    }

    /** Moves the shares toward what the routes give under the present losses, and returns how far off they were. */
    private double updateShares(double damping) {
        double change = 0;
        for (int rank = 0; rank < shares.length; rank++) {
            double[] offered = traffic.of(rank).offeredToTurns(passed[rank]);
            double[] sentOn = new double[links.length];
            for (int link : order) {
                for (int turn : turns.into(link)) {
                    sentOn[link] += offered[turn] * passed[rank][turn];
                }
            }
            for (int turn = links.length; turn < offered.length; turn++) {
                double old = shares[rank][turn];
                double share = offered[turn] > 0 ? offered[turn] / sentOn[turns.from(turn)] : 0;
                if (share != old) {
                    change = Math.max(change, Math.abs(share - old) / Math.max(share, old));
                    shares[rank][turn] = Math.pow(share, damping) * (old > 0 ? Math.pow(old, 1 - damping) : 1);
                }
            }
        }
        return change;
    }

    @Override
    public double[] loads(int link) {
        return links[link].loads();
    }

    @Override
    public double[] losses(int rank) {
        return losses[rank];
    }

    @Override
    public double[][] lossesWith(int link, LinkPort other, Progress progress) {
        return other == links[link].port()
                ? links[link].losses()
                : new StreamLink(other, offered(link), upstream(link), progress).losses();
    }

    @Override
    public Optional<double[]> lossesOfStreams(int link) {
        return links[link].followsStreams() ? Optional.of(links[link].lossesByRank()) : Optional.empty();
    }

    @Override
    public boolean isPoisson() {
        return false;
    }
}
