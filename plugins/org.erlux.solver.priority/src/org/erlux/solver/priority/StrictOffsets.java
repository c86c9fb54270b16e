package org.erlux.solver.priority;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.model.Contention;
import org.erlux.model.Recommendation;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** The shortest offset times that make priority strict: one for each class of the network, in seconds. */
public final class StrictOffsets implements PortRecommender {
    /** Drops the rounding error of a sum of times, and is well within what the solvers forgive. */
    private static final int DIGITS = 13;

    @Override
    public String question() {
        return "offsets";
    }

    @Override
    public String title() {
        return "Offset Times";
    }

    @Override
    public boolean isList() {
        return true;
    }

    @Override
    public Optional<String> objection(PortSnapshot port) {
        if (port.contention() != Contention.OFFSET) {
            return Optional.of("its contention rule is not offset priority");
        }
        Offsets offsets = new Offsets(port);
        // The lowest class whose offset is unknown lies just above the one that lacks a bound.
        return IntStream.range(0, port.classes().size())
                .filter(rank -> offsets.required(rank).isEmpty())
                .max()
                .stream()
                .mapToObj(rank -> "an offset time must clear the longest burst of each lower class; give "
                        + port.classes().get(rank + 1).name() + " one")
                .findFirst();
    }

    @Override
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        Offsets offsets = new Offsets(port);
        List<Double> current = new ArrayList<>();
        List<Double> proposed = new ArrayList<>();
        List<ClassSnapshot> classes = new ArrayList<>();
        for (ClassSnapshot each : port.classes()) {
            double required = Numbers.toDigits(offsets.required(classes.size()).orElseThrow(), DIGITS);
            current.add(each.offsetTime().orElse(required));
            proposed.add(required);
            classes.add(each.withOffsetTime(required));
        }
        List<String> notes = new ArrayList<>();
        Solution before = solve(question, port, progress.step(0, 2), "The present offsets give no figures. ", notes);
        Solution after = solve(
                question, port.withClasses(classes), progress.step(1, 2), "These offsets give no figures. ", notes);
        Targets targets = new Targets(port.classes());
        boolean feasible =
                after.figures().isEmpty() ? !targets.existFor(port.loadedRanks()) : targets.areMet(after.figures());
        if (!targets.areMet(after.figures())) {
            notes.add(
                    0,
                    "Priority is then strict, but " + targets.describeWorst(after.figures())
                            + ". Add wavelengths, or lower the load.");
        }
        return new Answer.Proposal(current, proposed, feasible, String.join(" ", notes), before, after);
    }

    /** The offsets follow from the bounds alone, so they are worth giving even where no method gives the losses. */
    private static Solution solve(
            Question<PortSnapshot> question, PortSnapshot port, Progress progress, String lead, List<String> notes) {
        try {
            return question.solve(port, progress);
        } catch (SolverException unsolved) {
            notes.add(lead + Names.capitalised(unsolved.getMessage()));
            return new Solution("", "none", List.of());
        }
    }

    @Override
    public void apply(Recommendation recommendation) {
        List<TrafficClass> classes = Models.networkOf(recommendation).getClasses();
        for (int rank = 0; rank < classes.size(); rank++) {
            classes.get(rank).setOffsetTime(recommendation.getProposed().get(rank));
        }
    }

    @Override
    public String describe(Recommendation recommendation) {
        return "offsets "
                + Changes.arrow(
                        recommendation.getCurrent(),
                        recommendation.getProposed(),
                        time -> Quantities.format(time, "s", 3));
    }
}
