package org.erlux.workbench;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.erlux.diagram.Theme;
import org.erlux.ui.Background;
import org.erlux.ui.Look;

/** Switches between the light and the dark theme, without the restart that Eclipse asks for. */
@SuppressWarnings("restriction") // The theme engine is the only way to do this, and has never been declared API.
final class ThemeSwitch {
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";

    private ThemeSwitch() {}

    static void toggle(Shell window) {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        engine.setTheme(Look.themeOf(window) == Theme.DARK ? LIGHT : DARK, true);
        // The engine resets each control to the system's colours while those are still the old theme's.
        Background.onUiThread(() -> {
            for (Shell shell : Display.getCurrent().getShells()) {
                List<Control> controls = within(shell).toList();
                controls.forEach(ThemeSwitch::clearColours);
                // One by one, because the engine's own walk skips the tabs that are not in front.
                controls.forEach(control -> engine.applyStyles(control, false));
                controls.stream()
                        .filter(control -> !control.isDisposed())
                        .forEach(control -> control.notifyListeners(SWT.Settings, new Event()));
                shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
            }
        });
    }

    private static void clearColours(Control control) {
        control.setForeground(null);
        control.setBackground(null);
    }

    private static Stream<Control> within(Control control) {
        Stream<Control> children = control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(ThemeSwitch::within)
                : Stream.empty();
        return Stream.concat(Stream.of(control), children);
    }
}
