package org.erlux.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** Text that has been typed into a field but not yet put in the model. Whatever reads the model commits it first. */
public final class Typing {
    private static Runnable pending;

    private Typing() {}

    /** Makes a field commit on Enter, on leaving it, and before anything else happens. */
    public static void commitWhenDone(Text field, Runnable commit) {
        field.addListener(SWT.FocusIn, event -> pending = commit);
        field.addListener(SWT.Modify, event -> pending = field.isFocusControl() ? commit : pending);
        field.addListener(SWT.DefaultSelection, event -> commit.run());
        field.addListener(SWT.FocusOut, event -> commit.run());
        field.addListener(SWT.Dispose, event -> pending = pending == commit ? null : pending);
        // Save is disabled until the model is dirty, so the text must be in it before the S of Ctrl+S.
        field.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.MOD1) {
                commit.run();
            }
        });
    }

    public static void commit() {
        Runnable commit = pending;
        pending = null;
        if (commit != null) {
            commit.run();
        }
    }
}
