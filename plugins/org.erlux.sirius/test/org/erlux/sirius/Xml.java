package org.erlux.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** One of Sirius's files, read without Sirius. */
record Xml(Element root) {
    static final Xml DESCRIPTION = read(Examples.ROOT.resolve("plugins/org.erlux.sirius/description/erlux.odesign"));

    static Xml read(Path file) {
        try {
            return new Xml(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement());
        } catch (IOException | SAXException | ParserConfigurationException unreadable) {
            throw new IllegalStateException(unreadable);
        }
    }

    Stream<Element> all(String tag) {
        NodeList found = root.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(index -> (Element) found.item(index));
    }

    Element named(String tag, String name) {
        return all(tag).filter(element -> element.getAttribute("name").equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + tag + " named " + name));
    }

    Stream<Attr> attributes() {
        return all("*").flatMap(element -> {
            NamedNodeMap attributes = element.getAttributes();
            return IntStream.range(0, attributes.getLength()).mapToObj(index -> (Attr) attributes.item(index));
        });
    }

    /** Follows an EMF fragment such as {@code //@layers[name='results']/@sections.1/@style}. */
    Element resolve(String fragment) {
        Element current = root;
        for (String step : fragment.substring("//@".length()).split("/@")) {
            String[] parts = step.split("\\[name='|'\\]|\\.");
            Element parent = current;
            List<Element> children = new Xml(parent)
                    .all(parts[0])
                    .filter(child -> child.getParentNode() == parent)
                    .filter(child ->
                            !step.contains("[") || child.getAttribute("name").equals(parts[1]))
                    .toList();
            int index = step.contains(".") ? Integer.parseInt(parts[1]) : 0;
            if (index >= children.size()) {
                throw new AssertionError(fragment + " leads nowhere, at " + step);
            }
            current = children.get(index);
        }
        return current;
    }
}
