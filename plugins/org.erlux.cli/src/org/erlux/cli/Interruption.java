package org.erlux.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.text.Names;

/** Progress on a terminal, and Ctrl-C as Cancel: the work stops, and what is known is still printed. */
public final class Interruption implements Progress {
    private static final long GRACE_SECONDS = 3;
    private static final CountDownLatch FINISHED = new CountDownLatch(1);

    private final ProgressBar bar;
    private final Thread hook = new Thread(this::cancel);
    private volatile boolean cancelled;

    /** Work that may fail with a checked exception, as writing a file does. */
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T run(Interruption progress) throws E;
    }

    private Interruption(PrintWriter err) {
        this.bar = new ProgressBar(err, ProgressBar.isOnTerminal(), System::nanoTime);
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
    public void report(double fraction) {
        bar.report(fraction);
    }

    /** Prints a message on standard error, above the bar. Any thread may call it. */
    public void say(String message) {
        bar.println("erlux: " + Names.inert(message));
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    private void stop() {
        bar.close();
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
