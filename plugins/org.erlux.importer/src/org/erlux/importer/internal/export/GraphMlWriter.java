package org.erlux.importer.internal.export;

import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.erlux.model.text.Numbers;

/** Writes GraphML, with an element to a line. */
public final class GraphMlWriter {
    private static final Map<Class<?>, String> TYPES =
            Map.of(String.class, "string", Integer.class, "int", Double.class, "double");

    private final XMLStreamWriter xml;

    private GraphMlWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static String write(ExportedGraph graph) throws IOException {
        StringWriter text = new StringWriter();
        try {
            new GraphMlWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(graph);
        } catch (XMLStreamException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
        return text + "\n";
    }

    private void document(ExportedGraph graph) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        start("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
        keys("graph", List.of(graph.attributes()));
        keys("node", graph.nodes());
        keys("edge", graph.arcs().stream().map(ExportedGraph.Arc::attributes).toList());
        start("graph", "edgedefault", "directed");
        data("graph", graph.attributes());
        for (int node = 0; node < graph.nodes().size(); node++) {
            start("node", "id", "n" + node);
            data("node", graph.nodes().get(node));
            xml.writeEndElement();
        }
        for (ExportedGraph.Arc arc : graph.arcs()) {
            start("edge", "source", "n" + arc.source(), "target", "n" + arc.target());
            data("edge", arc.attributes());
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.flush();
    }

    private void keys(String element, List<Map<String, Object>> all) throws XMLStreamException {
        Map<String, String> types = new LinkedHashMap<>();
        all.forEach(attributes -> attributes.forEach((name, value) -> types.put(name, TYPES.get(value.getClass()))));
        for (Map.Entry<String, String> key : types.entrySet()) {
            start(
                    "key",
                    "id",
                    element + "-" + key.getKey(),
                    "for",
                    element,
                    "attr.name",
                    key.getKey(),
                    "attr.type",
                    key.getValue());
            xml.writeEndElement();
        }
    }

    private void data(String element, Map<String, Object> attributes) throws XMLStreamException {
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            xml.writeStartElement("data");
            xml.writeAttribute("key", element + "-" + attribute.getKey());
            xml.writeCharacters(
                    attribute.getValue() instanceof Double number
                            ? Numbers.exact(number)
                            : attribute.getValue().toString());
            xml.writeEndElement();
        }
    }

    private void start(String element, String... namesAndValues) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int name = 0; name < namesAndValues.length; name += 2) {
            xml.writeAttribute(namesAndValues[name], namesAndValues[name + 1]);
        }
    }
}
