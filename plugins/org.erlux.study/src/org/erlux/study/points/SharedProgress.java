package org.erlux.study.points;

import org.erlux.analysis.solver.Progress;

/** Adds up the progress of equal parts that run side by side. */
final class SharedProgress {
    private final Progress whole;
    private final int parts;
    private double done;

    /** Reports those that are done already at once, so that they do not count toward the speed. */
    SharedProgress(Progress whole, int parts, int doneAlready) {
        this.whole = whole;
        this.parts = parts;
        this.done = doneAlready;
        if (doneAlready > 0) {
            whole.report(done / parts);
        }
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
