package org.erlux.analysis;

import org.erlux.model.Subject;
import org.erlux.model.text.Names;

/**
 * Why a subject got no figures.
 *
 * @param refusal whether the input was bad or past a limit, rather than the computation at fault
 */
public record Failure(Subject subject, String reason, boolean refusal) {
    /** The reason, led by the subject's name. */
    public String describe() {
        return Names.path(subject) + ": " + reason;
    }
}
