package org.erlux.workbench.help;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** A PNG or SVG picture, which shrinks to fit the page. */
final class Picture implements Inset {
    private final Image image;
    private final Rectangle whole;
    private final String description;
    private int width;
    private int height;

    Picture(Path file, String description) {
        this.image = new Image(Display.getCurrent(), file.toString());
        this.whole = image.getBounds();
        this.description = description;
    }

    @Override
    public int fit(int available) {
        width = Math.min(available, whole.width);
        height = whole.height * width / whole.width;
        return height;
    }

    @Override
    public void paint(GC gc, int x, int y) {
        // Charts are drawn for paper, whatever the theme.
        gc.setBackground(Display.getCurrent().getSystemColor(SWT.COLOR_WHITE));
        gc.fillRectangle(x, y, width, height);
        gc.setInterpolation(SWT.HIGH);
        gc.drawImage(image, 0, 0, whole.width, whole.height, x, y, width, height);
    }

    @Override
    public String text() {
        return description;
    }

    @Override
    public Optional<String> linkAt(int x, int y) {
        return Optional.empty();
    }

    @Override
    public void dispose() {
        image.dispose();
    }
}
