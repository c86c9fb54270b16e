package org.erlux.workbench.help;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;

/** A picture or a row of a table. It stands for one character of a page, on a line of its own, and paints itself. */
interface Inset {
    /** The character that it stands for. */
    String MARK = "\uFFFC";

    /** Lays it out for a width, and gives its height. */
    int fit(int width);

    void paint(GC gc, int x, int y);

    /** What is copied and searched. */
    String text();

    /** The target of the link at a point, measured from its top left corner. */
    Optional<String> linkAt(int x, int y);

    void dispose();
}
