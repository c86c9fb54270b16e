package org.erlux.workbench;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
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
        restyle(engine);
        // The engine resets controls to the system's colours, which under GTK are the old theme's until this event.
        Display display = window.getDisplay();
        display.addListener(SWT.Settings, new Listener() {
            @Override
            public void handleEvent(Event event) {
                display.removeListener(SWT.Settings, this);
                Background.onUiThread(() -> restyle(engine));
            }
        });
    }

    private static void restyle(IThemeEngine engine) {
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
    }

    /** SWT looks the default colours up afresh only for a control that has others, so it is given some first. */
    private static void clearColours(Control control) {
        control.setForeground(control.getDisplay().getSystemColor(SWT.COLOR_WIDGET_FOREGROUND));
        // A text field that is given no colour goes on painting in its last.
        control.setForeground(
                control instanceof Text ? control.getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND) : null);
        control.setBackground(control.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        control.setBackground(null);
        if (control instanceof Link link) {
            link.setLinkForeground(link.getDisplay().getSystemColor(SWT.COLOR_LINK_FOREGROUND));
        }
    }

    private static Stream<Control> within(Control control) {
        Stream<Control> children = control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(ThemeSwitch::within)
                : Stream.empty();
        return Stream.concat(Stream.of(control), children);
    }
}
