package org.erlux.sirius.face;

import org.eclipse.swt.graphics.Color;
import org.erlux.sirius.mirror.Face;

/** What Draw2d paints. */
public final class Figures {
    private Figures() {}

    /** Anything that is painted. */
    @Face.Of("org.eclipse.draw2d.IFigure")
    public interface Figure extends Face {
        Figure getParent();

        void add(Figure child);

        void remove(Figure child);

        void setForegroundColor(Color color);

        Extent getBounds();

        void setBounds(Extent bounds);

        void translateToAbsolute(Translatable shape);

        void setBorder(Border border);
    }

    /** A figure that paints nothing. */
    @Face.Of("org.eclipse.draw2d.Figure")
    public interface BlankFigure extends Figure {
        @New
        BlankFigure create();
    }

    /** The figure of a row. */
    @Face.Of("org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.SiriusWrapLabel")
    public interface RowLabel extends Figure {
        @Constant("BOTTOM")
        int bottom();

        void setTextAlignment(int alignment);
    }

    /** What is around a figure's content. */
    @Face.Of("org.eclipse.draw2d.Border")
    public interface Border extends Face {}

    /** A border of empty space. */
    @Face.Of("org.eclipse.draw2d.MarginBorder")
    public interface MarginBorder extends Border {
        @New
        MarginBorder of(int top, int left, int bottom, int right);
    }

    /** Geometry that can be carried from one figure's coordinates to another's. */
    @Face.Of("org.eclipse.draw2d.geometry.Translatable")
    public interface Translatable extends Face {}

    /** A point. */
    @Face.Of("org.eclipse.draw2d.geometry.Point")
    public interface Location extends Face {
        @New
        Location of(int x, int y);

        int x();

        int y();
    }

    /** The window onto a diagram. */
    @Face.Of("org.eclipse.draw2d.Viewport")
    public interface ScrollWindow extends Face {
        Location getViewLocation();
    }

    /** The figure of an edge. */
    @Face.Of("org.eclipse.draw2d.Connection")
    public interface ConnectionFigure extends Figure {
        PointList getPoints();
    }

    /** A line through points. */
    @Face.Of("org.eclipse.draw2d.Polyline")
    public interface Polyline extends Figure {
        @New
        Polyline create();

        void setPoints(PointList points);

        void setLineWidth(int width);

        void setAlpha(int opacity);
    }

    /** The points of a line. */
    @Face.Of("org.eclipse.draw2d.geometry.PointList")
    public interface PointList extends Face {
        PointList getCopy();
    }

    /** A rectangle. */
    @Face.Of("org.eclipse.draw2d.geometry.Rectangle")
    public interface Extent extends Translatable {
        @New
        Extent of(int x, int y, int width, int height);

        Extent getCopy();

        int x();

        int y();

        int width();

        int height();
    }

    /** The control that shows the figures. */
    @Face.Of("org.eclipse.draw2d.FigureCanvas")
    public interface FigureCanvas extends Face {
        ScrollWindow getViewport();

        void scrollTo(int x, int y);
    }
}
