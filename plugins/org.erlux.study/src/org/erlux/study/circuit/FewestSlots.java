package org.erlux.study.circuit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Recommendation;
import org.erlux.model.text.Numbers;
import org.erlux.routing.CircuitChecks;
import org.erlux.study.advice.ForCircuits;
import org.erlux.study.cuts.Severance;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.Question;

/**
 * The question "wavelengths" under circuit switching; see {@link SlotSearch}.
 *
 * @param <S> the snapshot of a port or of a network
 */
abstract class FewestSlots<S> implements ForCircuits {
    abstract CircuitSystem system(S snapshot);

    /** The cuts after each of which the targets must hold too. */
    List<Severance> cuts(S snapshot) {
        return List.of();
    }

    public String question() {
        return "wavelengths";
    }

    public String title() {
        return "Fewest Slots";
    }

    public final Set<String> honours() {
        return LaterSettings.OF_CIRCUITS;
    }

    public Optional<String> objection(S snapshot) {
        return CircuitChecks.objection(system(snapshot).network()).flatMap(Applicability::objection);
    }

    public final Answer recommend(Question<S> question, Progress progress) {
        return SlotSearch.answer(
                new Question<>(system(question.system()), question.rank(), question.solvers(), question.request()),
                cuts(question.system()),
                progress);
    }

    public String describe(Recommendation recommendation) {
        String now = range(recommendation.getCurrent());
        return "slots " + now
                + (Changes.exist(recommendation) ? " → " + range(recommendation.getProposed()) : " (keep)");
    }

    private static String range(List<Double> slots) {
        double least = Collections.min(slots);
        double most = Collections.max(slots);
        return Numbers.exact(least) + (least == most ? "" : "–" + Numbers.exact(most));
    }
}
