package org.erlux.analysis.solver;

import java.util.List;
import java.util.Set;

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
     * The settings from after format 1 that it allows for or refuses itself, by their names in
     * {@code PortSnapshot.laterSettings}. It is never asked about a system that uses any other.
     */
    default Set<String> honours() {
        return Set.of();
    }

    /** Whether it is used only when asked for by name, as for a formula that a simulation should be preferred to. */
    default boolean isOnRequestOnly() {
        return false;
    }

    /**
     * Whether the method honours everything in the snapshot; it must ignore nothing. This is called while menus open,
     * so it must be quick.
     */
    Applicability check(S system);
}
