package org.erlux.diagram.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Surface;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;

/** Paints a diagram with Java 2D, which needs no display and knows nothing of its scaling. */
public final class Java2d implements Surface {
    private static final double IMAGE_SCALE = 2;
    private static final double MOST_PIXELS = 40e6;

    private final Graphics2D graphics;

    private Java2d(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** An image at twice the diagram's size, or less if that would pass 40 million pixels. */
    public static BufferedImage imageOf(Diagram diagram) {
        Sheet sheet = new Sheet(diagram);
        double scale = Math.min(IMAGE_SCALE, Math.sqrt(MOST_PIXELS / (sheet.width() * sheet.height())));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(sheet.width() * scale),
                (int) Math.ceil(sheet.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(diagram.theme().background().rgb()));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        paint(sheet, graphics);
        graphics.dispose();
        return image;
    }

    /** Paints a sheet from the origin, without its background. */
    public static void paint(Sheet sheet, Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        sheet.forEachLayer((scene, shift) -> {
            graphics.translate(shift.x(), shift.y());
            scene.drawOn(new Java2d(graphics));
            graphics.translate(-shift.x(), -shift.y());
        });
    }

    @Override
    public void draw(Box box) {
        Rect area = box.bounds();
        paint(
                new RoundRectangle2D.Double(
                        area.x(), area.y(), area.width(), area.height(), 2 * box.radius(), 2 * box.radius()),
                box.fill(),
                box.outline());
    }

    @Override
    public void draw(Trace trace) {
        Path2D path = new Path2D.Double();
        path.moveTo(trace.start().x(), trace.start().y());
        trace.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        paint(path, trace.fill(), trace.pen());
    }

    @Override
    public void draw(Caption caption) {
        int style = caption.font().isBold() ? Font.BOLD : Font.PLAIN;
        Font font = new Font(Typeface.FAMILY, style, caption.font().size());
        // Only Java's logical fonts borrow the characters that they lack from others.
        graphics.setFont(
                font.canDisplayUpTo(caption.text()) < 0 ? font : new Font(Font.SANS_SERIF, style, font.getSize()));
        graphics.setColor(new Color(caption.colour().rgb()));
        double width = graphics.getFont()
                .getStringBounds(caption.text(), graphics.getFontRenderContext())
                .getWidth();
        graphics.drawString(
                caption.text(), (float) caption.align().left(caption.anchor().x(), width), (float) caption.baseline());
    }

    private void paint(java.awt.Shape shape, Colour fill, Pen pen) {
        if (fill != null) {
            graphics.setColor(new Color(fill.rgb()));
            graphics.fill(shape);
        }
        if (pen != null) {
            float[] dashes = pen.dashed() ? new float[] {Pen.DASH} : null;
            graphics.setColor(new Color(pen.colour().rgb()));
            graphics.setStroke(
                    new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            graphics.draw(shape);
        }
    }
}
