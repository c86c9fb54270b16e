package org.erlux.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;

/** Puts tooltips away while a dialog is open. GTK would leave one on top of the dialog until the pointer moved. */
public final class TooltipPause {
    private static final int MODAL = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL | SWT.SYSTEM_MODAL;

    private final Display display = Display.getCurrent();
    private final List<Runnable> restorers = new ArrayList<>();
    private final List<Shell> blocked;
    private final Listener noHover = event -> {
        if (event.widget instanceof Control control && isBlocked(control)) {
            event.type = SWT.None;
        }
    };

    private TooltipPause(Shell dialog) {
        blocked =
                Stream.of(display.getShells()).filter(shell -> shell != dialog).toList();
        blocked.forEach(this::clearWithin);
        display.addFilter(SWT.MouseHover, noHover);
    }

    /** Does so for every dialog that SWT draws. */
    public static void install(Display display) {
        display.addFilter(SWT.Show, event -> {
            if (event.widget instanceof Shell dialog && (dialog.getStyle() & MODAL) != 0) {
                TooltipPause pause = new TooltipPause(dialog);
                dialog.addListener(SWT.Hide, closed -> pause.end());
                dialog.addListener(SWT.Dispose, closed -> pause.end());
            }
        });
    }

    /** Opens one of the system's dialogs, which send no event. */
    public static <T> T during(Supplier<T> dialog) {
        TooltipPause pause = new TooltipPause(null);
        try {
            return dialog.get();
        } finally {
            pause.end();
        }
    }

    private boolean isBlocked(Control control) {
        return blocked.contains(control.getShell());
    }

    private void clearWithin(Control control) {
        clear(control, control::getToolTipText, control::setToolTipText);
        if (control instanceof ToolBar bar) {
            for (ToolItem item : bar.getItems()) {
                clear(item, item::getToolTipText, item::setToolTipText);
            }
        }
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(this::clearWithin);
        }
    }

    private void clear(Widget owner, Supplier<String> getter, Consumer<String> setter) {
        String tip = getter.get();
        if (tip != null) {
            setter.accept(null);
            restorers.add(() -> {
                if (!owner.isDisposed() && getter.get() == null) {
                    setter.accept(tip);
                }
            });
        }
    }

    private void end() {
        display.removeFilter(SWT.MouseHover, noHover);
        restorers.forEach(Runnable::run);
        restorers.clear();
    }
}
