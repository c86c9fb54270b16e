package org.erlux.analysis.solver;

import java.util.concurrent.CancellationException;

/** How a long computation says how far it is, and learns that it should stop. Any thread may call it. */
public interface Progress {
    /** Nobody is watching. */
    Progress NONE = new Progress() {
        @Override
        public void report(double fraction) {
            // There is nobody to tell.
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** Says how much of the work is done, from 0 to 1. */
    void report(double fraction);

    boolean isCancelled();

    /** Reports, and throws {@link CancellationException} if the work should stop. */
    default void checkpoint(double fraction) {
        report(fraction);
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** The progress of one of {@code count} equal steps, counted from 0. */
    default Progress step(int index, int count) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction) {
                whole.report((index + fraction) / count);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
