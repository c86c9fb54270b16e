package org.erlux.study.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.solver.support.ClassOffsets;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Recommendation;
import org.erlux.model.query.Models;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;

/** The shortest offset times that make priority strict: one for each class, in seconds; see {@link ClassOffsets}. */
abstract class StrictOffsets {
    /** Drops the rounding error of a sum of times, and is well within what the solvers forgive. */
    private static final int DIGITS = 13;

    /**
     * The offsets now and after the change, by rank.
     *
     * @param classes with the proposed offsets
     * @param remarks sentences on the stated offsets that are longer than they need be
     */
    record Change(List<Double> current, List<Double> proposed, List<ClassSnapshot> classes, List<String> remarks) {
        /** For classes that have no {@link StrictOffsets#unbounded} among them. */
        static Change of(List<ClassSnapshot> present, ClassOffsets offsets) {
            Change change = new Change(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (int rank = 0; rank < present.size(); rank++) {
                ClassSnapshot own = present.get(rank);
                double needed = offsets.needed(rank).orElseThrow();
                double strict = offsets.strict(rank).orElseThrow();
                if (strict > needed) {
                    change.remarks.add("The offset time of " + own.name() + " is kept, though "
                            + Quantities.format(needed, "s", 6) + " would do; clear it for the shortest offsets.");
                } else {
                    strict = Numbers.toDigits(strict, DIGITS);
                }
                change.current.add(own.offsetTime().orElse(strict));
                change.proposed.add(strict);
                change.classes.add(own.withOffsetTime(strict));
            }
            return change;
        }

        Answer propose(boolean feasible, List<String> notes, Solution before, Solution after) {
            String note = Stream.concat(notes.stream(), remarks.stream()).collect(Collectors.joining(" "));
            return new Answer.Proposal(current, proposed, feasible, note, before, after);
        }
    }

    public final String question() {
        return "offsets";
    }

    public final String title() {
        return "Offset Times";
    }

    public final Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    public final boolean isList() {
        return true;
    }

    /** The objection to classes of which a lower one has no longest burst. */
    static Optional<String> unbounded(List<ClassSnapshot> classes) {
        return ClassOffsets.lowestUnbounded(classes)
                .map(lowest -> "an offset time must clear the longest burst of each lower class; give " + lowest.name()
                        + " one");
    }

    public final void apply(Recommendation recommendation) {
        Iterator<Double> offsets = recommendation.getProposed().iterator();
        Models.networkOf(recommendation).getClasses().forEach(each -> each.setOffsetTime(offsets.next()));
    }

    public final String describe(Recommendation recommendation) {
        return "offsets "
                + Changes.arrow(
                        recommendation.getCurrent(),
                        recommendation.getProposed(),
                        time -> Quantities.format(time, "s", 3));
    }
}
