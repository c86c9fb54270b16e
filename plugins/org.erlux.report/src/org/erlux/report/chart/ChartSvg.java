package org.erlux.report.chart;

import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.report.internal.font.Typeface;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Turns a chart into SVG, with its labels as text. */
final class ChartSvg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    /** More hover marks than this would overlap, and only make the page heavy. */
    private static final int MOST_SPOTS = 2000;

    private ChartSvg() {}

    static String of(StudyChart chart, String title, String idPrefix, boolean hover) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGraphics2D graphics = new SVGGraphics2D(context(document, idPrefix), false);
            List<StudyChart.Spot> spots = chart.paint(graphics, StudyChart.WIDTH, StudyChart.HEIGHT);
            Element root = graphics.getRoot();
            root.setAttribute("width", String.valueOf(StudyChart.WIDTH));
            root.setAttribute("height", String.valueOf(StudyChart.HEIGHT));
            root.setAttribute("viewBox", "0 0 " + StudyChart.WIDTH + " " + StudyChart.HEIGHT);
            root.setAttribute("role", "img");
            root.setAttribute("aria-label", Names.storable(title));
            root.setAttribute("font-family", Typeface.CSS_FAMILIES);
            NodeList parts = root.getElementsByTagName("*");
            for (int index = 0, count = parts.getLength(); index < count; index++) {
                tidy((Element) parts.item(index), idPrefix);
            }
            if (hover && spots.size() <= MOST_SPOTS) {
                spots.forEach(spot -> root.appendChild(hoverMark(document, spot)));
            }
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            writer.transform(new DOMSource(root), new StreamResult(text));
            return text.toString();
        } catch (ParserConfigurationException | TransformerException impossible) {
            throw new IllegalStateException("Writing to memory failed", impossible);
        }
    }

    private static SVGGeneratorContext context(Document document, String idPrefix) {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(2);
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String kind) {
                return idPrefix + super.generateID(kind);
            }
        });
        return context;
    }

    /** Java's names for fonts mean nothing to a viewer, and Batik gives one id to the same part of every drawing. */
    private static void tidy(Element part, String idPrefix) {
        part.removeAttribute("font-family");
        if (part.hasAttribute("id") && !part.getAttribute("id").startsWith(idPrefix)) {
            part.removeAttribute("id");
        }
    }

    private static Element hoverMark(Document document, StudyChart.Spot spot) {
        Element mark = document.createElementNS(NAMESPACE, "circle");
        mark.setAttribute("class", "spot");
        mark.setAttribute("cx", Numbers.rounded(spot.x(), 4));
        mark.setAttribute("cy", Numbers.rounded(spot.y(), 4));
        mark.setAttribute("r", "5");
        mark.setAttribute("stroke", "none");
        mark.setAttribute("fill-opacity", "0");
        mark.appendChild(document.createElementNS(NAMESPACE, "title")).setTextContent(spot.text());
        return mark;
    }
}
