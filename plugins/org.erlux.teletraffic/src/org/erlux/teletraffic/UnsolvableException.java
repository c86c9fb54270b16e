package org.erlux.teletraffic;

/** A method has no answer for a case that is itself sound. The message, written for users, says what to try. */
public final class UnsolvableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Why there is no answer. */
    public enum Reason {
        /** The case is larger than the method's stated limit. Nothing was allocated. */
        PAST_LIMIT,
        /** An approximation gave a loss outside [0, 1]. */
        OUT_OF_RANGE,
        /** An iteration did not reach the promised accuracy. */
        NOT_CONVERGED
    }

    private final Reason reason;

    UnsolvableException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** Why there is no answer. */
    public Reason reason() {
        return reason;
    }
}
