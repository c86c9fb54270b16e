package org.erlux.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.ClassOffsets;
import org.erlux.model.Contention;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Sharers;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** The offset times of a port on its own. */
public final class PortOffsets extends StrictOffsets implements PortRecommender {
    @Override
    public Optional<String> objection(PortSnapshot port) {
        return port.contention() == Contention.OFFSET
                ? unbounded(port.classes())
                : Optional.of("its contention rule is not offset priority");
    }

    @Override
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        Change change = Change.of(port.classes(), ClassOffsets.of(port));
        List<String> notes = new ArrayList<>();
        Solution before = solve(question, port, progress.step(0, 2), "The present offsets give no figures. ", notes);
        Solution after = solve(
                question,
                Sharers.changed(port, each -> each.withClasses(change.classes())),
                progress.step(1, 2),
                "These offsets give no figures. ",
                notes);
        Targets targets = new Targets(port.classes());
        boolean feasible =
                after.figures().isEmpty() ? !targets.existFor(port.loadedRanks()) : targets.areMet(after.figures());
        if (!targets.areMet(after.figures())) {
            notes.add(
                    0,
                    "Priority is then strict, but " + targets.describeWorst(after.figures())
                            + ". Add wavelengths, or lower the load.");
        }
        return change.propose(feasible, notes, before, after);
    }

    /** The offsets follow from the bounds alone, so they are worth giving even where no method gives the losses. */
    private static Solution solve(
            Question<PortSnapshot> question, PortSnapshot port, Progress progress, String lead, List<String> notes) {
        try {
            return question.solve(port, progress);
        } catch (SolverException unsolved) {
            notes.add(lead + Names.capitalised(Names.inOneLine(unsolved.getMessage())));
            return new Solution("", "none", List.of());
        }
    }
}
