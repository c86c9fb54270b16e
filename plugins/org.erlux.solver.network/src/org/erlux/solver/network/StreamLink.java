package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Contention;
import org.erlux.solver.network.streams.Occupancy;
import org.erlux.solver.network.streams.StreamPool;
import org.erlux.solver.network.traffic.Turns;
import org.erlux.teletraffic.ErlangB;

/**
 * One link under the streams of the links before it: what each turn into it loses, and what it sends on. Arrays "by
 * turn" are in the order of {@link Turns#into}, so the bursts that start here come first.
 */
final class StreamLink {
    /** A class that is lost whole must still have a load, and so a loss, downstream. */
    private static final double LEAST_PASSED = 1e-30;

    private final LinkPort port;
    private final double[][] loads;
    private final double[][] losses;

    /** The share that goes on to the next link. It includes the bursts that are preempted later. */
    private final double[][] passed;

    /** By rank, the bursts in progress in one pool, of which those of that class and above are a random part. */
    private final Occupancy[] sent;

    private boolean followsStreams;

    /**
     * Solves a link.
     *
     * @param port null for one that loses nothing
     * @param loads by turn and rank, the erlangs that demands offer
     * @param upstream by turn; null where the bursts are Poisson
     */
    StreamLink(LinkPort port, double[][] loads, StreamLink[] upstream, Progress progress) {
        this.port = port;
        this.loads = loads;
        int classes = loads[0].length;
        losses = new double[loads.length][classes];
        passed = new double[loads.length][classes];
        sent = new Occupancy[classes];
        if (port == null) {
            Arrays.stream(passed).forEach(byRank -> Arrays.fill(byRank, 1));
            return;
        }
        Discipline discipline = port.discipline(progress);
        if (discipline == Discipline.OTHER || !StreamPool.canTake(channels(), poissonLoad(upstream, classes - 1))) {
            keepPortMethod(progress);
        } else if (discipline == Discipline.PRIORITY) {
            solveByPriority(upstream, progress);
        } else {
            solveAsOneClass(upstream, discipline);
        }
    }

    /** Whatever its port does, a link has no more bursts in progress than channels. */
    private void keepPortMethod(Progress progress) {
        double[] offered = loads();
        double[] byRank = port.losses(offered, progress);
        double carried = 0;
        for (int rank = 0; rank < byRank.length; rank++) {
            carried += (offered[rank] + port.plain().offeredLoad(rank)) * (1 - byRank[rank]);
            for (int turn = 0; turn < loads.length; turn++) {
                losses[turn][rank] = byRank[rank];
                passed[turn][rank] = Math.max(LEAST_PASSED, 1 - byRank[rank]);
            }
        }
        if (port.plain().channelsPerPool() <= Discipline.MOST_CHANNELS) {
            Arrays.fill(sent, Occupancy.carrying(carried / pools(), channels()));
        }
    }

    private void solveAsOneClass(StreamLink[] upstream, Discipline discipline) {
        double[] byTurn = solveDownTo(sent.length - 1, upstream, discipline, 0);
        Arrays.fill(sent, sent[sent.length - 1]);
        for (int turn = 0; turn < loads.length; turn++) {
            Arrays.fill(losses[turn], byTurn[turn]);
            Arrays.fill(passed[turn], Math.max(LEAST_PASSED, 1 - byTurn[turn]));
        }
    }

    /**
     * A class is blocked when it and the classes above fill the pool. It also loses a burst when a higher one arrives
     * then. On Poisson traffic the port's method says how much that adds, and here it is scaled by how much less often
     * the higher bursts find the pool full. Nothing is subtracted, however little traffic the class has.
     */
    private void solveByPriority(StreamLink[] upstream, Progress progress) {
        double[] offered = loads();
        double[] ofPort = port.losses(offered, progress);
        double above = 0;
        double lost = 0;
        double lostButSent = 0;
        for (int rank = 0; rank < sent.length; rank++) {
            double own = (offered[rank] + port.plain().offeredLoad(rank)) / pools();
            if (own == 0) {
                sent[rank] = rank == 0 ? Occupancy.IDLE : sent[rank - 1];
                continue;
            }
            double erlang = ErlangB.loss(channels(), above + own);
            double ratio = above > 0 && erlang > 0 ? ofPort[rank] / erlang : 1;
            double goingOn = port.plain().contention() == Contention.PREEMPT ? goingOn(own, above + own, erlang) : 0;
            lost += own * ofPort[rank];
            lostButSent += own * goingOn * erlang * Math.max(0, ratio - 1);
            double[] full = solveDownTo(rank, upstream, Discipline.DROP, lost > 0 ? lostButSent / lost : 0);
            double displaced = ratio > 1 ? (ratio - 1) * meanOver(full, 0, rank - 1) : 0;
            double admitted = 1 - meanOver(full, rank, rank);
            double preempted = displaced < admitted ? displaced / admitted : 1;
            for (int turn = 0; turn < loads.length; turn++) {
                double blocked = full[turn] * Math.min(1, ratio);
                losses[turn][rank] = Math.min(1, blocked + (1 - blocked) * preempted);
                passed[turn][rank] = Math.max(LEAST_PASSED, (1 - blocked) * (1 - (1 - goingOn) * preempted));
            }
            above += own;
        }
    }

    /**
     * The share of a class's preempted bursts that count as load further on. They all keep their channels there, but
     * one that the same spell of congestion preempts again takes nothing from the others. At the carried channel load
     * ρ, a preemption is one of about c = (1 + ρ)/(1 − ρ) in its spell. Each picks among the class's n bursts in a full
     * pool, so a burst escapes with probability (1 − 1/n)ᶜ.
     */
    private double goingOn(double own, double withAbove, double erlang) {
        double candidates = 1 + (channels() - 1) * own / withAbove;
        double busy = Math.min(0.999, withAbove * (1 - erlang) / channels());
        return Math.pow(1 - 1 / candidates, (1 + busy) / (1 - busy));
    }

    /** Solves a pool for the classes down to a rank together, notes what it sends, and returns each turn's loss. */
    private double[] solveDownTo(int rank, StreamLink[] upstream, Discipline discipline, double preempting) {
        List<Occupancy> streams = new ArrayList<>();
        int[] place = new int[loads.length];
        for (int turn = 1; turn < loads.length; turn++) {
            double load = offered(turn, 0, rank) / pools();
            if (load > 0 && isStream(upstream[turn], rank)) {
                streams.add(upstream[turn].streamInto(port.plain(), rank, load));
                place[turn] = streams.size();
                followsStreams = true;
            }
        }
        double poisson = poissonLoad(upstream, rank);
        StreamPool.Result result = discipline == Discipline.SEGMENT
                ? StreamPool.segmenting(channels(), poisson, streams)
                : StreamPool.dropping(channels(), poisson, streams, preempting);
        sent[rank] = result.sent();
        double[] byTurn = new double[place.length];
        Arrays.setAll(byTurn, turn -> result.losses()[place[turn]]);
        return byTurn;
    }

    /**
     * The bursts in progress here that go into one pool of the next port. A burst keeps its wavelength into a port
     * that does not convert and has as many, and otherwise any burst of this link may go into any pool.
     */
    private Occupancy streamInto(PortSnapshot next, int rank, double load) {
        PortSnapshot own = port.plain();
        Occupancy pool = sent[rank];
        int pools = pools();
        if (next.pools() > 1 && next.wavelengths() == own.wavelengths()) {
            pool = pools > 1 ? pool : pool.among(own.fibres(), channels());
            pools = 1;
        }
        return pool.thinned(load / pools / pool.mean()).times(pools, (int) next.channelsPerPool());
    }

    private static boolean isStream(StreamLink upstream, int rank) {
        return upstream != null && upstream.sent[rank] != null && upstream.sent[rank].mean() > 0;
    }

    /** The erlangs of Poisson bursts that the classes down to a rank offer one pool. */
    private double poissonLoad(StreamLink[] upstream, int rank) {
        double load = 0;
        for (int turn = 0; turn < loads.length; turn++) {
            load += isStream(upstream[turn], rank) ? 0 : offered(turn, 0, rank);
        }
        return load / pools();
    }

    /** The erlangs of some classes on a turn, local sources included. */
    private double offered(int turn, int firstRank, int lastRank) {
        double load = 0;
        for (int rank = firstRank; rank <= lastRank; rank++) {
            load += loads[turn][rank] + (turn == 0 ? port.plain().offeredLoad(rank) : 0);
        }
        return load;
    }

    /** The mean of a value of each turn over the traffic of some classes; 0 if they have none. */
    private double meanOver(double[] valueByTurn, int firstRank, int lastRank) {
        double total = 0;
        for (int turn = 0; turn < loads.length; turn++) {
            total += offered(turn, firstRank, lastRank);
        }
        double mean = 0;
        for (int turn = 0; turn < loads.length && total > 0; turn++) {
            mean += offered(turn, firstRank, lastRank) / total * valueByTurn[turn];
        }
        return Math.min(1, mean);
    }

    private int channels() {
        return (int) port.plain().channelsPerPool();
    }

    private int pools() {
        return port.plain().pools();
    }

    LinkPort port() {
        return port;
    }

    /** Whether the losses come of streams, and are not simply those of the port's method. */
    boolean followsStreams() {
        return followsStreams;
    }

    /** By rank, the erlangs that demands offer. */
    double[] loads() {
        double[] byRank = new double[sent.length];
        for (double[] ofTurn : loads) {
            Arrays.setAll(byRank, rank -> byRank[rank] + ofTurn[rank]);
        }
        return byRank;
    }

    /** By turn and rank; not to be changed. */
    double[][] losses() {
        return losses;
    }

    /** The loss of each class over all its turns; 0 for one with no traffic here. */
    double[] lossesByRank() {
        double[] byRank = new double[sent.length];
        Arrays.setAll(
                byRank,
                rank -> meanOver(
                        Arrays.stream(losses)
                                .mapToDouble(ofTurn -> ofTurn[rank])
                                .toArray(),
                        rank,
                        rank));
        return byRank;
    }

    double passed(int turn, int rank) {
        return passed[turn][rank];
    }

    /** The erlangs of a class's demands that go on from here. */
    double sentOn(int rank) {
        double load = 0;
        for (int turn = 0; turn < loads.length; turn++) {
            load += loads[turn][rank] * passed[turn][rank];
        }
        return load;
    }

    /** Whether this link was solved for much these loads. */
    boolean hasLoads(double[][] others, double precision) {
        for (int turn = 0; turn < loads.length; turn++) {
            for (int rank = 0; rank < sent.length; rank++) {
                if (differ(loads[turn][rank], others[turn][rank], precision)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether another solution of this link sends much the same streams, by their mean, spread and upper end. */
    boolean sendsLike(StreamLink other, double precision) {
        if (other == this) {
            return true;
        }
        if (other == null || other.port != port) {
            return false;
        }
        for (int rank = 0; rank < sent.length; rank++) {
            Occupancy one = sent[rank];
            Occupancy two = other.sent[rank];
            if (one != null
                    && (differ(one.mean(), two.mean(), precision)
                            || differ(one.variance(), two.variance(), precision)
                            || differ(one.probability(channels()), two.probability(channels()), 10 * precision))) {
                return false;
            }
        }
        return true;
    }

    private static boolean differ(double one, double other, double precision) {
        return Math.abs(one - other) > precision * Math.max(one, other) + 1e-295;
    }
}
