package org.erlux.report.internal.pdf;

import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
import com.openhtmltopdf.util.XRLog;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.erlux.report.internal.Drawing;
import org.erlux.report.internal.Html;
import org.erlux.report.internal.Pages;
import org.erlux.report.internal.font.Typeface;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Writes a report as PDF, on A4, with its drawings as vectors. */
public final class Pdf {
    /** The room for a drawing within the margins of print.css, in CSS pixels. */
    private static final double MOST_WIDTH = 660;

    private static final double MOST_HEIGHT = 860;

    /** Drawings are made for the screen, where text is set larger than on paper. */
    private static final double LARGEST_SCALE = 0.74;

    private static final String DRAWING = "erlux/drawing";
    private static final String FAMILY = "text";

    static {
        // Its log is a running commentary on standard error; what goes wrong is also thrown.
        XRLog.setLoggingEnabled(false);
    }

    private Pdf() {}

    public static void write(Pages pages, OutputStream out) throws IOException {

        List<Drawing> drawings = new ArrayList<>();
        Document page = parse(Html.fill(pages, true, drawing -> {
            drawings.add(drawing);
            double scale =
                    Math.min(LARGEST_SCALE, Math.min(MOST_WIDTH / drawing.width(), MOST_HEIGHT / drawing.height()));
            return String.format(
                    Locale.ROOT,
                    "<object type='%s' name='%d' style='width: %.1fpx; height: %.1fpx'></object>",
                    DRAWING,
                    drawings.size() - 1,
                    scale * drawing.width(),
                    scale * drawing.height());
        }));
        try (PDDocument document = new PDDocument();
                InputStream typeface = Typeface.open()) {
            TrueTypeFont outlines = new TTFParser().parse(new RandomAccessReadBuffer(typeface));
            // A ligature would come out of the text as another character than went in.
            outlines.setEnableGsub(false);
            FontMappers.set(new NoSystemFonts(outlines));
            PDFont regular = PDType0Font.load(document, outlines, true);
            PdfRendererBuilder builder = new PdfRendererBuilder().useFont(new PDFontSupplier(regular), FAMILY);
            Element body = (Element) page.getElementsByTagName("body").item(0);
            List<String> families = new ArrayList<>(List.of(FAMILY));
            for (PDFont font : new ShapedText(document, regular).substituteIn(body)) {
                String family = "shaped" + families.size();
                builder.useFont(new PDFontSupplier(font), family);
                families.add(family);
            }
            body.setAttribute("style", "font-family: " + String.join(", ", families));
            DefaultObjectDrawerFactory drawers = new DefaultObjectDrawerFactory();
            drawers.registerDrawer(DRAWING, drawer(drawings));
            builder.useObjectDrawerFactory(drawers)
                    .withW3cDocument(page, null)
                    .withProducer("Erlux")
                    .usePDDocument(document);
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                renderer.createPDFWithoutClosing();
                document.save(out);
            }
        }
    }

    private static FSObjectDrawer drawer(List<Drawing> drawings) {
        return (element, x, y, width, height, device, context, dotsPerPixel) -> {
            Drawing drawing = drawings.get(Integer.parseInt(element.getAttribute("name")));
            double scale = width / dotsPerPixel / drawing.width();
            device.drawWithGraphics(
                    (float) x, (float) y, (float) width / dotsPerPixel, (float) height / dotsPerPixel, graphics -> {
                        // A drawer that knows no font draws outlines, which are right in every script.
                        ((PdfBoxGraphics2D) graphics).setFontTextDrawer(new PdfBoxGraphics2DFontTextDrawer());
                        graphics.scale(scale, scale);
                        drawing.painter().accept(graphics);
                    });
            return null;
        };
    }

    private static Document parse(String html) throws IOException {
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
            // The page is Erlux's own, and Java 24 and later would stop at 100,000 escaped characters.
            parsers.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parsers.setAttribute("jdk.xml.totalEntitySizeLimit", "0");
            return parsers.newDocumentBuilder().parse(new InputSource(new StringReader(html)));
        } catch (ParserConfigurationException | SAXException impossible) {
            throw new IllegalStateException("The report is not well-formed", impossible);
        }
    }
}
