package org.erlux.teletraffic.internal.slotted;

import java.util.Arrays;
import org.erlux.teletraffic.Progress;
import org.erlux.teletraffic.internal.Vectors;

/**
 * The long-run mean {@link Tally} of a slot, by Grassmann-Taksar-Heyman elimination from the longest queue down.
 *
 * <p>The queue shrinks by at most one level a slot, so a state about to be eliminated leads only to its own level and
 * the one below, and only those two blocks of columns are ever held. Each state passes its tally on to the states that
 * lead to it, which saves the back-substitution: the last one holds the tally of a whole cycle from it back to it.
 */
public final class LevelReduction {

    /** In overload the time to come down a level grows without bound, and the tallies are scaled to keep it to this. */
    private static final double LONGEST = 1e30;

    private final QueueStates states;
    private final Slot slot;
    private final int mostRise;
    private final double[][] tallies;

    /** By state, the probabilities of next being seen in each state of the current level, and of the one below. */
    private double[][] toLevel;

    private double[][] toBelow;

    public LevelReduction(QueueStates states, Slot slot, int mostRise, double[][] tallies) {
        this.states = states;
        this.slot = slot;
        this.mostRise = mostRise;
        this.tallies = tallies;
        int widest = states.width(states.lines() - 1);
        toLevel = new double[states.size()][widest];
        toBelow = new double[states.size()][widest];
        for (double[] tally : tallies) {
            tally[Tally.SLOTS] = 1;
        }
    }

    public double[] run(Progress progress) {
        int top = states.lines() - 1;
        double work = 0;
        for (int level = 0; level <= top + 1; level++) {
            work += work(level);
        }
        double done = work(top + 1);
        fillBelow(top + 1, progress.stage(0, done / work));
        for (int level = top; level > 0; level--) {
            double[][] finished = toLevel;
            toLevel = toBelow;
            toBelow = finished;
            Progress ofLevel = progress.stage(done / work, Math.min(1, (done + work(level)) / work));
            done += work(level);
            fillBelow(level, ofLevel.stage(0, 0.5));
            for (int column = states.width(level) - 1; column >= 0; column--) {
                ofLevel.report(1 - 0.5 * (column + 1) / states.width(level));
                if (!eliminate(level, column)) {
                    return perSlot(states.start(level) + column);
                }
            }
        }
        return perSlot(0);
    }

    private double work(int level) {
        return (double) (states.start(level + 1) - firstToReach(level)) * states.width(level);
    }

    /** The first state from which one slot can lead to this level or higher. */
    private int firstToReach(int level) {
        return states.start(level + 1 - mostRise);
    }

    private void fillBelow(int level, Progress progress) {
        int first = firstToReach(level - 1);
        for (int state = first; state < states.start(level + 1); state++) {
            Arrays.fill(toBelow[state], 0);
        }
        slot.transitionsInto(level - 1, first, toBelow, progress);
    }

    /** Folds a state into those before it; false if it never leads to them, which makes them transient. */
    private boolean eliminate(int level, int column) {
        int pivot = states.start(level) + column;
        int widthBelow = states.width(level - 1);
        double exit = Vectors.sum(toLevel[pivot], column) + Vectors.sum(toBelow[pivot], widthBelow);
        if (exit < Double.MIN_NORMAL) {
            return false;
        }
        double[] tally = tallies[pivot];
        if (tally[Tally.SLOTS] > LONGEST * exit) {
            double factor = LONGEST / tally[Tally.SLOTS] * exit;
            for (int state = 0; state < pivot; state++) {
                Vectors.scale(tallies[state], factor, tally.length);
            }
            Vectors.scale(tally, LONGEST / tally[Tally.SLOTS], tally.length);
        } else {
            Vectors.scale(tally, 1 / exit, tally.length);
        }
        Vectors.scale(toLevel[pivot], 1 / exit, column);
        Vectors.scale(toBelow[pivot], 1 / exit, widthBelow);
        for (int state = firstToReach(level); state < pivot; state++) {
            double probability = toLevel[state][column];
            if (probability > 0) {
                Vectors.addScaled(toLevel[state], probability, toLevel[pivot], column);
                Vectors.addScaled(toBelow[state], probability, toBelow[pivot], widthBelow);
                Vectors.addScaled(tallies[state], probability, tally, tally.length);
            }
        }
        return true;
    }

    private double[] perSlot(int state) {
        double[] tally = tallies[state];
        Vectors.scale(tally, 1 / tally[Tally.SLOTS], tally.length);
        return tally;
    }
}
