package org.erlux.analysis.solver.support;

import org.erlux.analysis.solver.Progress;

/** The progress of an inner step that is repeated an unknown number of times: it can be cancelled, but says nothing. */
public record SilentProgress(Progress outer) implements Progress {
    @Override
    public void report(double fraction) {
        // The outer loop reports for the whole.
    }

    @Override
    public boolean isCancelled() {
        return outer.isCancelled();
    }
}
