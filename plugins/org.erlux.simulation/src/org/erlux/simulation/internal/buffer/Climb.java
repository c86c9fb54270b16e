package org.erlux.simulation.internal.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.internal.run.StopSignal;

/**
 * Follows a copy of a buffer under a {@link Tilt}, weighting what it loses by the likelihood ratio, until the class is
 * back at its usual level.
 *
 * <p>A path's worth, its weight × the importance of its level, would stay at 1 under a perfect tilt. A path worth much
 * more is split into copies that share its weight, and one worth much less is ended or promoted by lot. Neither changes
 * the expectation, and together they keep the variance finite where thresholds make the tilt imperfect.
 */
final class Climb {
    private static final double SPLIT_ABOVE = 2;
    private static final double DRAW_LOTS_BELOW = 0.25;
    private static final int MOST_COPIES = 1000;

    /** A state that so many copies are still to start from. */
    private static final class Fork {
        private final DelayLines lines;
        private double logWeight;
        private int copies;

        Fork(SlottedBuffer buffer) {
            lines = new DelayLines(buffer);
        }
    }

    private final SlottedBuffer buffer;
    private final Tilt tilt;
    private final int trafficClass;
    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;
    private final Tilt.Odds[][] odds;
    private final DiscreteSampler[][] classes;
    private final List<Fork> forks = new ArrayList<>();
    private final DelayLines lines;

    /** By grade, the logarithm of the likelihood ratio of the slot so far. */
    private final double[] slotRatios;

    private int openForks;
    private double logWeight;
    private double lost;

    Climb(SlottedBuffer buffer, Tilt tilt, UniformRandomProvider random) {
        this.buffer = buffer;
        this.tilt = tilt;
        this.random = random;
        trafficClass = tilt.trafficClass();
        exponential = ZigguratSampler.Exponential.of(random);
        odds = tilt.regimes().toArray(Tilt.Odds[][]::new);
        classes = Arrays.stream(odds)
                .map(regime -> Arrays.stream(regime)
                        .map(group -> group.classes().on(random))
                        .toArray(DiscreteSampler[]::new))
                .toArray(DiscreteSampler[][]::new);
        slotRatios = new double[tilt.grades()];
        lines = new DelayLines(buffer);
    }

    int trafficClass() {
        return trafficClass;
    }

    /** The packets lost from a state until the class is next at its usual level; 0 if it is above that level now. */
    double lossFrom(DelayLines start, StopSignal signal) {
        if (start.placeFor(trafficClass) > tilt.usualLevel()) {
            return 0;
        }
        lost = 0;
        follow(start, 0, signal);
        while (openForks > 0) {
            Fork fork = forks.get(openForks - 1);
            if (--fork.copies == 0) {
                openForks--;
            }
            follow(fork.lines, fork.logWeight, signal);
        }
        return lost;
    }

    private void follow(DelayLines start, double startingLogWeight, StopSignal signal) {
        lines.copy(start);
        logWeight = startingLogWeight;
        do {
            signal.check();
            int grade = drawGrade();
            Arrays.fill(slotRatios, 0);
            for (int group = 0; group < odds[0].length; group++) {
                send(group, grade);
            }
            logWeight = logWeightNow();
            lines.endSlot();
        } while (lines.placeFor(trafficClass) > tilt.usualLevel() && survivesWeighing());
    }

    /** The full tilt half the time, and otherwise any of the milder ones. */
    private int drawGrade() {
        int milder = slotRatios.length - 1;
        return milder == 0 || random.nextBoolean() ? 0 : 1 + random.nextInt(milder);
    }

    /** The weight with the slot so far in it, by the likelihood of that under the whole mixture of grades. */
    private double logWeightNow() {
        int milder = slotRatios.length - 1;
        if (milder == 0) {
            return logWeight + slotRatios[0];
        }
        double boost = Math.exp(-slotRatios[0]);
        for (int grade = 1; grade <= milder; grade++) {
            boost += Math.exp(-slotRatios[grade]) / milder;
        }
        return logWeight - Math.log(boost / 2);
    }

    /** One slot of one group of inputs. */
    private void send(int group, int grade) {
        int inputsLeft = odds[0][group].inputs();
        while (inputsLeft > 0) {
            int level = lines.placeFor(trafficClass);
            int regime = tilt.regimeAt(grade, level);
            int silent = Math.min(inputsLeft, (int) (exponential.sample() * odds[regime][group].meanSilence()));
            inputsLeft -= silent + 1;
            int sent = inputsLeft >= 0 ? classes[regime][group].sample() : DelayLines.NONE;
            for (int each = 0; each < slotRatios.length; each++) {
                Tilt.Odds under = odds[tilt.regimeAt(each, level)][group];
                slotRatios[each] += silent * under.logSilenceRatio()
                        + (sent == DelayLines.NONE ? 0 : under.logPacketRatios()[sent]);
            }
            if (sent != DelayLines.NONE && lines.offer(sent) == trafficClass) {
                lost += Math.exp(logWeightNow());
            }
        }
    }

    private boolean survivesWeighing() {
        double logWorth = logWeight + tilt.logImportance(lines);
        if (logWorth < Math.log(DRAW_LOTS_BELOW)) {
            logWeight -= logWorth;
            return random.nextDouble() < Math.exp(logWorth);
        }
        if (logWorth > Math.log(SPLIT_ABOVE)) {
            int copies = (int) Math.min(MOST_COPIES, Math.exp(logWorth));
            logWeight -= Math.log(copies);
            fork(copies - 1);
        }
        return true;
    }

    private void fork(int copies) {
        if (copies == 0) {
            return;
        }
        if (openForks == forks.size()) {
            forks.add(new Fork(buffer));
        }
        Fork fork = forks.get(openForks++);
        fork.lines.copy(lines);
        fork.logWeight = logWeight;
        fork.copies = copies;
    }
}
