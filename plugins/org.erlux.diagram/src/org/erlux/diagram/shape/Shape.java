package org.erlux.diagram.shape;

/** The three things that diagrams are made of, which is all that a {@link Surface} must be able to draw. */
public sealed interface Shape permits Box, Trace, Caption {
    Rect bounds();

    void drawOn(Surface surface);
}
