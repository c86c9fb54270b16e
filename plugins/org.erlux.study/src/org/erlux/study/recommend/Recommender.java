package org.erlux.study.recommend;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;

/**
 * Answers one question about what to change. Recommenders are contributed to the extension point
 * {@code org.erlux.study.recommenders}, made once and called from many threads, so they keep no state.
 *
 * @param <S> the snapshot that it works on
 */
public sealed interface Recommender<S> permits PortRecommender, NetworkRecommender {

    /** What {@code --for} calls the question, such as "wavelengths". It is stored, and so must never change. */
    String question();

    /** The question as a menu shows it: "Fewest Wavelengths". */
    String title();

    /** Whether the question can be confined to one class. */
    default boolean takesClass() {
        return false;
    }

    /** The later settings that it allows for, as in {@code Method.honours}. It is not asked where others are used. */
    default Set<String> honours() {
        return Set.of();
    }

    /** What a user may tell it, such as costs. The values come with the settings of the question's request. */
    default List<Setting> settings() {
        return List.of();
    }

    /** What each of its values is, where they are unlike and come with a trade-off. */
    default List<String> valueNames() {
        return List.of();
    }

    /** Whether the answer is a list. If not, it is the first value, and any others are settings that go with it. */
    default boolean isList() {
        return false;
    }

    /** The ports that the values belong to, in their order, where a recommendation has a value for each of many. */
    default List<OutputPort> ports(Recommendation recommendation) {
        return List.of();
    }

    /**
     * Why the question cannot be asked of a system, as a clause such as "it has no FDL buffer"; empty if it can. This
     * is called while menus open, so it must be quick.
     */
    Optional<String> objection(S system);

    /**
     * Answers the question for a system that has no {@link #objection}.
     *
     * @throws SolverException if there is no answer to give
     * @throws CancellationException if cancelled
     */
    Answer recommend(Question<S> question, Progress progress);

    /** Makes the change in the model. The recommendation is up to date, and is still contained in its subject. */
    void apply(Recommendation recommendation);

    /** The change in a few words, for a diagram: "threshold 12 → 11". The recommendation may be stale. */
    String describe(Recommendation recommendation);
}
