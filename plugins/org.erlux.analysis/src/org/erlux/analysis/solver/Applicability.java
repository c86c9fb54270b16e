package org.erlux.analysis.solver;

import java.util.Optional;
import org.erlux.model.Trust;

/** Whether a method can do a system. A reason is a clause for the user, such as "it needs exponential lengths". */
public sealed interface Applicability {
    /**
     * The method can do it.
     *
     * @param trust that of its least trustworthy figure
     * @param quick whether it takes so little time, some 50 ms at most, that it may run after every edit
     */
    record Applies(Trust trust, boolean quick) implements Applicability {}

    /**
     * The method is meant for this kind of system, but cannot honour one of its settings, or its size.
     *
     * @param tooLarge whether only the size is in the way. Such a system is refused, and not simulated unasked
     */
    record Refused(String reason, boolean tooLarge) implements Applicability {
        /** A refusal for a setting. */
        public Refused(String reason) {
            this(reason, false);
        }
    }

    /** The method is meant for another kind of system. */
    record Unrelated(String reason) implements Applicability {}

    /** Why the method does not apply; empty if it does. */
    default Optional<String> objection() {
        if (this instanceof Refused refused) {
            return Optional.of(refused.reason());
        }
        return this instanceof Unrelated unrelated ? Optional.of(unrelated.reason()) : Optional.empty();
    }
}
