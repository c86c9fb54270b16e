package org.erlux.ui;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The line at the bottom of the window, for news that needs no answer. */
public final class StatusLine {
    private static String last = "";

    private StatusLine() {}

    /** Shows the side effects of an edit, or clears the line if it had none. */
    public static void showEffects(String effects) {
        showEffects("", effects);
    }

    static void showEffects(String done, String effects) {
        show(effects.isEmpty() ? done : (done + " " + effects + " Undo takes all of it back.").strip());
    }

    /** Shows a message. Without a window on this thread, as in a script's use of Sirius, there is nobody to tell. */
    public static void show(String message) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IWorkbenchPart part = window == null ? null : window.getPartService().getActivePart();
        if (part instanceof IEditorPart editor) {
            show(editor.getEditorSite().getActionBars(), message);
        } else if (part instanceof IViewPart view) {
            show(view.getViewSite().getActionBars(), message);
        }
    }

    /** Shows the last message again, in place of one that an editor has put in its own line. */
    public static void restore(IEditorPart editor) {
        editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(null);
        show(editor.getEditorSite().getActionBars(), last);
    }

    /** A part's own line would keep its message, and show it again out of date when the user came back to the part. */
    private static void show(IActionBars bars, String message) {
        last = message;
        IStatusLineManager line = bars.getStatusLineManager();
        (line instanceof SubStatusLineManager own ? (IStatusLineManager) own.getParent() : line).setMessage(message);
    }
}
