package org.erlux.ui.network.exchange;

import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.erlux.ui.Background;

/** Works out a dialog's preview once typing pauses. Only the last is shown, and one runs at a time to spare memory. */
final class PreviewJob {
    private static final int PAUSE_MILLIS = 250;

    private final Control owner;
    private final Job job = Job.createSystem("Preview", monitor -> {
        this.pending.run();
    });

    private volatile Runnable pending;
    private int changes;

    PreviewJob(Control owner) {
        this.owner = owner;
        owner.addDisposeListener(event -> job.cancel());
    }

    /** Throws away whatever has been started. */
    void cancel() {
        changes++;
        job.cancel();
    }

    /** Starts some work, which gives what to do on the UI thread. */
    void start(Supplier<Runnable> work) {
        cancel();
        int change = changes;
        pending = () -> {
            Runnable show = work.get();
            Background.onUiThread(() -> {
                if (change == changes && !owner.isDisposed()) {
                    show.run();
                }
            });
        };
        job.schedule(PAUSE_MILLIS);
    }
}
