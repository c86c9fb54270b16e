package org.erlux.study.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.text.Names;
import org.erlux.routing.CircuitChecks;
import org.erlux.study.advice.NetworkAdvice;
import org.erlux.study.cuts.Severance;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;

/**
 * The fewest slots a fibre that meet every target. All links get the same number, as a lightpath can use only the slots
 * that each of its links has.
 */
final class SlotSearch {
    private static final int LOOK_BACK = 2;
    private static final int MOST_NAMED = 10;

    private final Question<CircuitSystem> question;
    private final Supplier<Progress> steps;
    private final List<Double> current;

    /** The intact system, and then what each of {@link #cuts} leaves. */
    private final List<StepTrials> states = new ArrayList<>();

    private final List<Severance> cuts = new ArrayList<>();
    private final List<Severance> disconnecting = new ArrayList<>();

    private SlotSearch(Question<CircuitSystem> question, List<Severance> wanted, Progress progress) {
        this.question = question;
        this.steps = Searches.steps(progress);
        CircuitSystem system = question.system();
        this.current = system.network().links().stream()
                .map(link -> (double) link.port().wavelengths())
                .toList();
        states.add(new StepTrials(question, system::withSlots, steps));
        for (Severance cut : wanted) {
            NetworkSnapshot left = cut.from(system.network());
            if (left.links().isEmpty()) {
                disconnecting.add(cut);
            } else {
                cuts.add(cut);
                states.add(new StepTrials(question, system.with(left)::withSlots, steps));
            }
        }
    }

    /** The answer has a value for each link. The targets must hold after each of the cuts too. */
    static Answer answer(Question<CircuitSystem> question, List<Severance> cuts, Progress progress) {
        return NetworkAdvice.hasTarget(question.system().network())
                ? new SlotSearch(question, cuts, progress).run()
                : new Answer.NeedsTarget(List.of());
    }

    private Answer run() {
        int present = Collections.max(current).intValue();
        TargetSearch search = new TargetSearch(states, CircuitChecks.MOST_SLOTS, LOOK_BACK);
        TargetSearch.Found found = search.from(present);
        if (found.step().isEmpty()) {
            Trial atLimit = states.get(found.tightest()).rough(CircuitChecks.MOST_SLOTS);
            String where = "with " + CircuitChecks.MOST_SLOTS + " slots"
                    + (found.tightest() == 0 ? "" : ", after the cut " + nameOf(found.tightest()));
            String remedy = atLimit.outOfReach() > 0 ? "" : " Add fibres, or lower the load.";
            Solution before = before();
            return new Answer.Proposal(current, current, false, atLimit.explainMiss(where) + remedy, before, before);
        }
        int slots = found.step().getAsInt();
        Trial after = states.get(0).thorough(slots);
        IntStream.range(0, cuts.size())
                .filter(cut -> states.get(cut + 1).rough(slots).unrouted() > after.unrouted())
                .forEach(cut -> disconnecting.add(cuts.get(cut)));
        int forClasses = question.system().lonePort() || states.size() > 1 ? slots : search.forClasses(slots);
        String note = after.remarks(cuts.isEmpty() ? "Then" : "With nothing cut")
                + describeFewer(slots, found.missedAt())
                + (forClasses == slots
                        ? ""
                        : " For the target to hold over all requests of a class, and not for each demand, " + forClasses
                                + " would do.")
                + describeCuts(found.tightest());
        return new Answer.Proposal(
                current,
                Collections.nCopies(current.size(), (double) slots),
                disconnecting.isEmpty(),
                note.strip(),
                before(),
                after.whole());
    }

    private Solution before() {
        return current.stream().distinct().count() == 1
                ? states.get(0).fair(current.get(0).intValue()).whole()
                : new StepTrials(question, step -> question.system(), steps)
                        .fair(1)
                        .whole();
    }

    private static String describeFewer(int slots, int missedAt) {
        String missed = missedAt == 0 ? "" : " With " + Names.count(missedAt, "slot") + " a target is missed.";
        if (missedAt == slots - 1) {
            return missed;
        }
        return missed + " With " + (missedAt + 1) + (missedAt + 2 == slots ? "" : " to " + (slots - 1))
                + " the simulation's interval lies on both sides of a target; longer runs may show that it is met.";
    }

    private String describeCuts(int tightest) {
        String onTightest = tightest == 0 ? "" : " The tightest cut is " + nameOf(tightest) + ".";
        if (disconnecting.isEmpty()) {
            return cuts.isEmpty() ? "" : " The targets are met after any single cut too." + onTightest;
        }
        return onTightest + " No slots can help the demands that these cuts disconnect: "
                + disconnecting.stream().limit(MOST_NAMED).map(Severance::name).collect(Collectors.joining(", "))
                + (disconnecting.size() > MOST_NAMED ? ", and more that the ranking of cuts lists." : ".");
    }

    private String nameOf(int state) {
        return cuts.get(state - 1).name();
    }
}
