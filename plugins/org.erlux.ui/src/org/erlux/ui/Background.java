package org.erlux.ui;

import java.io.IOException;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.text.Names;
import org.erlux.study.points.TimeLeft;
import org.erlux.ui.dialog.Dialogs;

/** Runs work as an Eclipse job, with progress and Cancel, and brings its result back to the UI thread. */
public final class Background {
    /** The family of these jobs, for {@link IJobManager#join}. */
    public static final Object FAMILY = Background.class;

    private static final int TICKS = 1000;
    private static final int HOLD_MILLIS = 50;
    private static final Queue<Runnable> HELD = new ConcurrentLinkedQueue<>();
    private static final Runnable RELEASE = Background::release;

    /** Work for another thread. It must not touch an open model: hand it snapshots or a copy. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Progress progress) throws IOException;
    }

    private enum Notice {
        NONE,
        DIALOG,
        TIME_LEFT
    }

    private Background() {}

    /**
     * Starts some work. An {@link IOException} or {@link SolverException} is shown to the user by its message, and a
     * {@link CancellationException} by a word in the status line.
     *
     * @param then called on the UI thread with what the work returns
     */
    public static <T> void run(String name, Work<T> work, Consumer<T> then) {
        schedule(name, work, then, Notice.DIALOG);
    }

    /** Starts work that goes at an even pace, such as the points of a study, and shows the time that it has left. */
    public static <T> void runSteady(String name, Work<T> work, Consumer<T> then) {
        schedule(name, work, then, Notice.TIME_LEFT);
    }

    /** Starts work that the user did not ask for, and which therefore opens no progress dialog. */
    public static <T> void runUnasked(String name, Work<T> work, Consumer<T> then) {
        schedule(name, work, then, Notice.NONE);
    }

    private static <T> void schedule(String name, Work<T> work, Consumer<T> then, Notice notice) {
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                monitor.beginTask(name, TICKS);
                try {
                    T result = work.run(new MonitorProgress(monitor, notice == Notice.TIME_LEFT));
                    onUiThread(() -> then.accept(result));
                } catch (CancellationException cancelled) {
                    onUiThread(() -> StatusLine.show(name + " was cancelled. Nothing has changed."));
                    return Status.CANCEL_STATUS;
                } catch (IOException | SolverException known) {
                    onUiThread(() -> Dialogs.error(name, Names.capitalised(known.getMessage())));
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        job.setUser(notice != Notice.NONE);
        job.schedule();
    }

    /** Work that gives nothing after Cancel, for an answer that could not be told from a whole one. */
    public static <T> Work<T> wholeOrNothing(Work<T> work) {
        return progress -> {
            T result = work.run(progress);
            progress.checkpoint(1);
            return result;
        };
    }

    /**
     * Runs something on the UI thread soon. Any thread may call this. The workbench counts as closing while it asks
     * about unsaved work, so what comes then is held until the user cancels or a save fails.
     */
    public static void onUiThread(Runnable action) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        if (PlatformUI.getWorkbench().isClosing()) {
            HELD.add(action);
            PlatformUI.getWorkbench().getDisplay().asyncExec(RELEASE);
        } else {
            PlatformUI.getWorkbench().getDisplay().asyncExec(action);
        }
    }

    private static void release() {
        if (PlatformUI.isWorkbenchRunning() && PlatformUI.getWorkbench().isClosing()) {
            Display.getCurrent().timerExec(HOLD_MILLIS, RELEASE);
        } else {
            Stream.generate(HELD::poll).takeWhile(Objects::nonNull).forEach(Background::onUiThread);
        }
    }

    private static final class MonitorProgress implements Progress {
        private final IProgressMonitor monitor;
        private final boolean steady;
        private final TimeLeft timeLeft = new TimeLeft();
        private int ticksDone;
        private String said = "";

        MonitorProgress(IProgressMonitor monitor, boolean steady) {
            this.steady = steady;
            this.monitor = monitor;
        }

        @Override
        public synchronized void report(double fraction) {
            int ticks = (int) (fraction * TICKS);
            if (ticks > ticksDone) {
                monitor.worked(ticks - ticksDone);
                ticksDone = ticks;
            }
            String left = timeLeft.at(System.nanoTime(), fraction).orElse("");
            if (steady && !left.equals(said)) {
                monitor.subTask(left);
                said = left;
            }
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }
}
