package org.erlux.ui;

import java.net.URL;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.edit.label.Icons;

/** Icons and colours for views, which follow the light or dark theme. */
public final class Look {
    private static final int MID_GREY = 3 * 128;
    private static final int SWATCH_SIZE = 16;

    private Look() {}

    /** The icon of a part of the model. It is shared, and must not be disposed. */
    public static Image iconOf(EObject object) {
        return icon(Icons.named(Icons.nameOf(object.eClass())));
    }

    /** The icon at a URL. It is shared, and must not be disposed. */
    public static Image icon(URL location) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.get(location.toString()) == null) {
            images.put(location.toString(), ImageDescriptor.createFromURL(location));
        }
        return images.get(location.toString());
    }

    /** A square of one colour, which no theme restyles. It is shared, and must not be disposed. */
    public static Image swatch(Colour colour) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = "swatch " + colour;
        if (images.get(key) == null) {
            PaletteData only = new PaletteData(color(colour).getRGB());
            images.put(
                    key,
                    ImageDescriptor.createFromImageDataProvider(
                            zoom -> new ImageData(SWATCH_SIZE * zoom / 100, SWATCH_SIZE * zoom / 100, 8, only)));
        }
        return images.get(key);
    }

    /** The theme that suits a control's background. */
    public static Theme themeOf(Control control) {
        Color background = control.getBackground();
        return background.getRed() + background.getGreen() + background.getBlue() < MID_GREY ? Theme.DARK : Theme.LIGHT;
    }

    public static Color color(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    /** Gives a label or a text a colour of the theme, now and whenever the theme changes. */
    public static void tint(Control control, Function<Theme, Colour> colour) {
        Listener follow = event -> {
            Color wanted = color(colour.apply(themeOf(control.getShell())));
            if (!wanted.equals(control.getForeground())) {
                control.setForeground(wanted);
            }
        };
        control.addListener(SWT.Paint, follow);
        follow.handleEvent(null);
    }

    /** Runs an action after each switch of theme, for a control that holds colours of its own. */
    public static void whenThemeChanges(Control control, Runnable action) {
        control.addListener(SWT.Settings, event -> action.run());
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
    }
}
