package org.erlux.simulation.internal.tilting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.internal.node.SwitchRun;
import org.erlux.simulation.internal.run.StopSignal;

/**
 * Tunes a tilt by the cross-entropy method: draw trials, and fit the next tilt to those that end in a loss, weighted by
 * their likelihood ratios. It starts from an overload. The weights are then far too uneven to fit to, so they are
 * raised to a power below 1, which moves the tilt only as far as the trials can vouch for.
 */
final class CrossEntropy {
    private static final double FIRST_LOAD = 0.2;
    private static final double LAST_LOAD = 40;
    private static final double LOAD_STEP = 1.5;

    private static final int LOSSES_A_ROUND = 300;
    private static final int MOST_TRIALS_A_LOSS = 30;
    private static final int MOST_ROUNDS = 80;
    private static final int PATIENCE = 6;
    private static final double LEAST_GAIN = 0.2;
    private static final int[] LAST_ROUNDS = {3, 6, 6};

    /** The bursts after which a round makes do with fewer losses. */
    private static final double BURSTS_A_ROUND = 3e6;

    /**
     * A tuned tilt.
     *
     * @param logMean of a trial's estimate, roughly
     * @param spread that estimate's root mean square ÷ its mean, roughly
     * @param bursts what a trial costs, in bursts played
     */
    record Tuned(Past past, Cause cause, Tilt tilt, double logMean, double spread, double bursts) {}

    /** The losses of one round, and the trials that it took. */
    private record Round(List<Sample> losses, int trials) {

        /** The weights raised to a power, with 1 as the largest. */
        double[] weights(double power) {
            double peak = peak();
            return losses.stream()
                    .mapToDouble(loss -> Math.exp(power * (loss.logWeight() - peak)))
                    .toArray();
        }

        double peak() {
            return losses.stream().mapToDouble(Sample::logWeight).max().orElseThrow();
        }

        double logMean() {
            return peak() + Math.log(Arrays.stream(weights(1)).sum() / trials);
        }

        /** Rises as the tilt improves, and has little noise: the log of a high weight × the share that lose. */
        double merit() {
            double[] logWeights =
                    losses.stream().mapToDouble(Sample::logWeight).sorted().toArray();
            return logWeights[logWeights.length * 4 / 5] + Math.log((double) losses.size() / trials);
        }
    }

    private final Past past;
    private final Cause cause;
    private final UniformRandomProvider random;
    private final StopSignal signal;
    private final SwitchRun plain;

    CrossEntropy(Past past, Cause cause, UniformRandomProvider random, StopSignal signal) {
        this.past = past;
        this.cause = cause;
        this.random = random;
        this.signal = signal;
        plain = new SwitchRun(past.model, random, signal);
    }

    /** Tunes a tilt; there is none if no overload causes such losses. */
    Optional<Tuned> tune() {
        for (double load = FIRST_LOAD; load < LAST_LOAD; load *= LOAD_STEP) {
            TiltFitter fitter = new TiltFitter(past, cause, load);
            if (play(fitter.tilt(), 10, 150).losses().size() >= 10) {
                return tune(fitter);
            }
        }
        return Optional.empty();
    }

    private Optional<Tuned> tune(TiltFitter fitter) {
        double best = Double.NEGATIVE_INFINITY;
        Tilt tilt = null;
        Round round = null;
        int idle = 0;
        for (int rounds = 0; idle < PATIENCE + LAST_ROUNDS.length; rounds++) {
            int losses = LOSSES_A_ROUND * (idle < PATIENCE ? 1 : LAST_ROUNDS[idle - PATIENCE]);
            int trials = (int) Math.min(
                    MOST_TRIALS_A_LOSS * losses, Math.max(4 * LOSSES_A_ROUND, BURSTS_A_ROUND / bursts(fitter.tilt())));
            Round next = play(fitter.tilt(), losses, trials);
            if (next.losses().size() < 10) {
                return round == null ? Optional.empty() : Optional.of(tuned(tilt, round));
            }
            tilt = fitter.tilt();
            round = next;
            fitter.fit(round.losses(), tempered(round), Math.exp(round.logMean()));
            if (idle < PATIENCE && rounds < MOST_ROUNDS && round.merit() > best + LEAST_GAIN) {
                best = round.merit();
                idle = 0;
            } else {
                idle++;
            }
        }
        return Optional.of(tuned(fitter.tilt(), round));
    }

    private Tuned tuned(Tilt tilt, Round round) {
        return new Tuned(
                past, cause, tilt, round.logMean(), Math.sqrt(round.trials() / worth(round.weights(1))), bursts(tilt));
    }

    private Round play(Tilt tilt, int enoughLosses, int mostTrials) {
        TrialPlayer player = new TrialPlayer(past, tilt, cause, plain, random, signal);
        List<Sample> losses = new ArrayList<>();
        int trials = 0;
        for (; trials < mostTrials && losses.size() < enoughLosses; trials++) {
            Sample loss = player.playForTuning();
            if (loss != null) {
                losses.add(loss);
            }
        }
        return new Round(losses, trials);
    }

    /** The weights at the highest power that leaves them worth enough losses, scaled to add up to that worth. */
    private static double[] tempered(Round round) {
        double enough = Math.min(round.losses().size(), LOSSES_A_ROUND) / 3.0;
        double power = 1;
        while (worth(round.weights(power)) < enough) {
            power *= 0.9;
        }
        double[] weights = round.weights(power);
        double scale = worth(weights) / Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight * scale).toArray();
    }

    /** The effective sample size. */
    private static double worth(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return sum * sum / Arrays.stream(weights).map(weight -> weight * weight).sum();
    }

    /** The mean cost of a trial. Stepping through the bins and copying the state count for some bursts too. */
    private double bursts(Tilt tilt) {
        double bursts = past.model.rate() * past.edge(tilt.bins()) + tilt.bins() / 4.0 + past.model.channels() / 4.0;
        double tilted = 1;
        for (int bin = 0; bin < tilt.bins(); bin++) {
            tilted -= tilt.onsets[bin];
            bursts += tilted * tilt.surplus[bin];
        }
        return bursts;
    }
}
