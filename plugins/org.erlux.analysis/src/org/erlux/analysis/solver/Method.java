package org.erlux.analysis.solver;

import java.util.List;

/**
 * One way to find figures.
 *
 * @param <S> the snapshot that it works on
 */
public sealed interface Method<S> permits PortMethod, NetworkMethod {
    /** What {@code --method} calls it. Solvers may share a name, such as "exact"; the one that applies is taken. */
    String name();

    /** What it computes and when it is right, in a sentence. */
    String description();

    /** The settings that it takes. */
    default List<Setting> settings() {
        return List.of();
    }

    /**
     * Whether the method honours everything in the snapshot; it must ignore nothing. This is called while menus open,
     * so it must be quick.
     */
    Applicability check(S system);
}
