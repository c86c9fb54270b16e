package org.erlux.analysis.solver;

/** There is no answer to give. The message tells the user why, and what to try. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean refusal;

    private SolverException(String message, boolean refusal) {
        super(message);
        this.refusal = refusal;
    }

    /** The input is bad, past a limit, or outside what the method can do. */
    public static SolverException refusal(String reason) {
        return new SolverException(reason, true);
    }

    /** The input was accepted but the computation failed, as when an iteration does not converge. */
    public static SolverException failure(String reason) {
        return new SolverException(reason, false);
    }

    public boolean isRefusal() {
        return refusal;
    }
}
