package org.erlux.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.erlux.analysis.solver.Progress;

/** Progress on a terminal, and Ctrl-C as Cancel: the work stops, and what is known is still printed. */
public final class Interruption implements Progress {
    private static final long QUIET_MILLIS = 1500;
    private static final long GRACE_SECONDS = 3;
    private static final CountDownLatch FINISHED = new CountDownLatch(1);

    private final PrintWriter err;
    private final boolean onTerminal = System.console() != null;
    private final long start = System.currentTimeMillis();
    private final Thread hook = new Thread(this::cancel);
    private volatile boolean cancelled;
    private int percentShown = -1;

    /** Work that may fail with a checked exception, as writing a file does. */
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T run(Progress progress) throws E;
    }

    private Interruption(PrintWriter err) {
        this.err = err;
    }

    /** Does some work that the user can watch and interrupt. */
    public static <T, E extends Exception> T watch(PrintWriter err, Work<T, E> work) throws E {
        Interruption watcher = new Interruption(err);
        Runtime.getRuntime().addShutdownHook(watcher.hook);
        try {
            return work.run(watcher);
        } finally {
            watcher.stop();
        }
    }

    /** Says that everything has been printed, so that an interrupted process may end. */
    static void finished() {
        FINISHED.countDown();
    }

    @Override
    public synchronized void report(double fraction) {
        int percent = (int) (100 * fraction);
        if (onTerminal && percent != percentShown && System.currentTimeMillis() - start > QUIET_MILLIS) {
            percentShown = percent;
            err.print("\r" + percent + "% ");
            err.flush();
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    private synchronized void stop() {
        if (percentShown >= 0) {
            err.print("\r     \r");
            err.flush();
        }
        if (!cancelled) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }

    private void cancel() {
        cancelled = true;
        try {
            FINISHED.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
