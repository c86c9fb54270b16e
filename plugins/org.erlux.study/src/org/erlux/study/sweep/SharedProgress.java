package org.erlux.study.sweep;

import org.erlux.analysis.solver.Progress;

/** Adds up the progress of equal parts that run side by side. */
final class SharedProgress {
    private final Progress whole;
    private final int parts;
    private double done;

    SharedProgress(Progress whole, int parts) {
        this.whole = whole;
        this.parts = parts;
    }

    /** The progress of one more part. */
    Progress part() {
        return new Progress() {
            private double own;

            @Override
            public void report(double fraction) {
                synchronized (SharedProgress.this) {
                    if (fraction > own) {
                        done += fraction - own;
                        own = fraction;
                        whole.report(Math.min(1, done / parts));
                    }
                }
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
