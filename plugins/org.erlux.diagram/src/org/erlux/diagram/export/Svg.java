package org.erlux.diagram.export;

import java.io.StringWriter;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Surface;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/** Writes a diagram as SVG, fit to be a file of its own or to stand inside HTML. */
public final class Svg implements Surface {
    private final XMLStreamWriter xml;

    private Svg(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** The {@code <svg>} element of a diagram. It refers to nothing outside itself, and its names stay text. */
    public static String of(Diagram diagram) {
        StringWriter text = new StringWriter();
        emit(() -> {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new Svg(xml).write(new Sheet(diagram));
            xml.close();
        });
        return text.toString();
    }

    private void write(Sheet sheet) {
        String width = number(sheet.width());
        String height = number(sheet.height());
        open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "role",
                "img",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                "'" + Typeface.FAMILY + "', 'Segoe UI', Helvetica, Arial, sans-serif",
                "stroke-linejoin",
                "round");
        open("title");
        close(Names.storable(Names.of(sheet.diagram().subject())));
        draw(new Box(
                new Rect(0, 0, sheet.width(), sheet.height()),
                0,
                sheet.diagram().theme().background(),
                null));
        sheet.forEachLayer((scene, shift) -> {
            open("g", "transform", "translate(" + number(shift.x()) + " " + number(shift.y()) + ")");
            scene.drawOn(this);
            close("");
        });
        close("");
    }

    @Override
    public void draw(Box box) {
        Rect area = box.bounds();
        open(
                "rect",
                "x",
                number(area.x()),
                "y",
                number(area.y()),
                "width",
                number(area.width()),
                "height",
                number(area.height()),
                "rx",
                number(box.radius()));
        paint(box.fill(), box.outline());
    }

    @Override
    public void draw(Trace trace) {
        open(
                trace.pen() == null ? "polygon" : "polyline",
                "points",
                trace.points().stream()
                        .map(point -> number(point.x()) + "," + number(point.y()))
                        .collect(Collectors.joining(" ")));
        paint(trace.fill(), trace.pen());
    }

    @Override
    public void draw(Caption caption) {
        String anchor =
                switch (caption.align()) {
                    case LEFT -> "start";
                    case CENTRE -> "middle";
                    case RIGHT -> "end";
                };
        open(
                "text",
                "x",
                number(caption.anchor().x()),
                "y",
                number(caption.baseline()),
                "text-anchor",
                anchor,
                "font-size",
                number(caption.font().size()),
                "font-weight",
                caption.font().isBold() ? "bold" : "normal",
                "fill",
                caption.colour().toString());
        close(caption.text());
    }

    private void paint(Colour fill, Pen pen) {
        attributes("fill", fill == null ? "none" : fill.toString());
        if (pen != null) {
            attributes("stroke", pen.colour().toString(), "stroke-width", number(pen.width()));
            if (pen.dashed()) {
                attributes("stroke-dasharray", number(Pen.DASH));
            }
        }
        close("");
    }

    private void open(String element, String... namesAndValues) {
        emit(() -> xml.writeStartElement(element));
        attributes(namesAndValues);
    }

    private void attributes(String... namesAndValues) {
        emit(() -> {
            for (int index = 0; index < namesAndValues.length; index += 2) {
                xml.writeAttribute(namesAndValues[index], namesAndValues[index + 1]);
            }
        });
    }

    private void close(String content) {
        emit(() -> {
            xml.writeCharacters(content);
            xml.writeEndElement();
            xml.writeCharacters("\n");
        });
    }

    private interface Step {
        void run() throws XMLStreamException;
    }

    private static void emit(Step step) {
        try {
            step.run();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException("Writing to memory failed", impossible);
        }
    }

    private static String number(double value) {
        return Numbers.exact(Math.round(value * 100) / 100.0);
    }
}
