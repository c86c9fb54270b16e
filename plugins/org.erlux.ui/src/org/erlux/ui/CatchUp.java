package org.erlux.ui;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/**
 * The update of a view, put off until the view has been painted. The diagram is painted in the same frame, so it does
 * not wait for the view; and a hidden view does no work until it is shown.
 */
public final class CatchUp {
    /** With more demands than this, updating the views would hold up the diagram. */
    private static final int MANY_DEMANDS = 2000;

    private final Runnable update;
    private final List<Control> controls;
    private boolean due;

    /** An update that follows the painting of any of some controls. */
    public CatchUp(Runnable update, Control... controls) {
        this.update = update;
        this.controls = List.of(controls);
        Runnable timer = this::now;
        for (Control control : controls) {
            control.addListener(SWT.Paint, event -> {
                if (due) {
                    // A timer lets the frame reach the screen first.
                    event.display.timerExec(0, timer);
                }
            });
        }
    }

    /** Whether the focused model is so large that views should let the diagram go first. */
    public static boolean isWorthwhile(ModelFocus focus) {
        return focus.model()
                .filter(model -> model.network().getDemands().size() > MANY_DEMANDS)
                .isPresent();
    }

    public boolean isDue() {
        return due;
    }

    public void afterPaint() {
        due = true;
        // The diagram hears of an edit from this queue too, and must have asked for its frame by then.
        Background.onUiThread(
                () -> controls.stream().filter(control -> !control.isDisposed()).forEach(Control::redraw));
    }

    /** Updates the view at once, if that is due. */
    public void now() {
        if (due && controls.stream().noneMatch(Control::isDisposed)) {
            due = false;
            update.run();
        }
    }
}
