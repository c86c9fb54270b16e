package org.erlux.solver.network;

import org.erlux.analysis.solver.SolverException;

/** A port's method gave up on a link. */
public final class LinkException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int link;

    LinkException(int link, SolverException cause) {
        super(cause.getMessage(), cause);
        this.link = link;
    }

    public int link() {
        return link;
    }
}
