package org.erlux.diagram.shape;

/** Somewhere to draw: a window, an SVG file, an image. */
public interface Surface {
    void draw(Box box);

    void draw(Trace trace);

    void draw(Caption caption);
}
