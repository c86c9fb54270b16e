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
    }

    /** A layer, which is as large as what it holds. */
    @Face.Of("org.eclipse.draw2d.FreeformFigure")
    public interface FreeformFigure extends Figure {
        Extent getFreeformExtent();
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
    public interface Extent extends Face {
        int width();

        int height();
    }

    /** The control that shows the figures. */
    @Face.Of("org.eclipse.draw2d.FigureCanvas")
    public interface FigureCanvas extends Face {
        void scrollTo(int x, int y);
    }
}
