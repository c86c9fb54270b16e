package org.erlux.study.points;

import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.analysis.solver.Progress;

/**
 * What a kind of study knows of its points, which are numbered from 0. Several threads call it at once.
 *
 * @param <T> what is found at a point: a record of numbers, texts, lists, optionals and such records
 */
public interface PointSolver<T> {
    Class<T> type();

    /** Adds all that a point's figures depend on, and nothing of its position in the study. */
    void describe(int point, Digest key);

    T solve(int point, Progress progress);

    /** The texts in what was found that may name elements of the model. */
    Stream<String> notes(T found);

    /** Why what was found must not be kept, if another try may go better. */
    default Optional<String> fault(T found) {
        return Optional.empty();
    }
}
