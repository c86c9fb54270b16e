package org.erlux.analysis;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;

/**
 * Why a subject got no figures.
 *
 * @param refusal whether the input was bad or past a limit, rather than the computation at fault
 */
public record Failure(Subject subject, String reason, boolean refusal) {
    /** Does some work for a subject, and says why if it fails. Only a {@link CancellationException} gets out. */
    public static Optional<Failure> attempt(Subject subject, Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (SolverException known) {
            return Optional.of(new Failure(subject, Names.capitalised(known.getMessage()), known.isRefusal()));
        } catch (OutOfMemoryError full) {
            return Optional.of(
                    new Failure(subject, "Java ran out of memory. Give it more with ERLUX_JAVA_OPTIONS=-Xmx…", true));
        } catch (RuntimeException | LinkageError fault) {
            return Optional.of(new Failure(subject, "The solver failed: " + fault, false));
        }
    }

    /** The reason, led by the subject's name. */
    public String describe() {
        return Names.path(subject) + ": " + reason;
    }
}
