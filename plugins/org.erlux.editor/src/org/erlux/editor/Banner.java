package org.erlux.editor;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.erlux.diagram.Theme;
import org.erlux.ui.Look;
import org.erlux.ui.dialog.Dialogs;

/** A notice across the top of the editor, which asks without blocking. */
final class Banner {
    private final Composite strip;

    Banner(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        hide();
    }

    /** Shows a message with a button for each choice, or with one to dismiss it if there are none. */
    void show(String message, Map<String, Runnable> choices) {
        Map<String, Runnable> buttons = choices.isEmpty() ? Map.of("OK", () -> {}) : choices;
        Stream.of(strip.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.swtDefaults()
                .numColumns(1 + buttons.size())
                .margins(10, 5)
                .applyTo(strip);
        Label label = new Label(strip, SWT.WRAP);
        label.setText(Dialogs.literal("⚠ " + message));
        Look.tint(label, Theme::doubtful);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(label);
        buttons.forEach((text, action) -> {
            Button button = new Button(strip, SWT.PUSH);
            button.setText(text);
            button.addListener(SWT.Selection, event -> {
                hide();
                action.run();
            });
        });
        setShown(true);
    }

    void hide() {
        setShown(false);
    }

    boolean isShown() {
        return strip.getVisible();
    }

    private void setShown(boolean shown) {
        strip.setVisible(shown);
        ((GridData) strip.getLayoutData()).exclude = !shown;
        strip.getParent().layout(true, true);
    }
}
