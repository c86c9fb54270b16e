package org.erlux.importer.internal.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.erlux.importer.ImportException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML into {@link Item}s, attributes and elements alike. It takes no DOCTYPE, and so opens no other file. */
public final class XmlParser extends DefaultHandler2 {
    private record Open(String name, int line, StringBuilder text, List<Item> children) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, String> localNames = new HashMap<>();
    private final int linesSkipped;
    private Locator locator;
    private Item root;
    private int count;

    private XmlParser(int linesSkipped) {
        this.linesSkipped = linesSkipped;
    }

    /** The root element. */
    public static Item parse(String text) {
        // XML allows nothing before its declaration, but a paste often leaves an empty line there.
        int start = text.indexOf('<');
        XmlParser handler = new XmlParser(
                (int) text.chars().limit(start).filter(letter -> letter == '\n').count());
        try {
            SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(new InputSource(new StringReader(text.substring(start))), handler);
            return handler.root;
        } catch (SAXException | IOException damaged) {
            throw ImportException.at(
                    damaged instanceof SAXParseException at && at.getLineNumber() > 0
                            ? at.getLineNumber() + handler.linesSkipped
                            : handler.linesSkipped + 1,
                    "the XML is cut short or damaged ("
                            + Words.tidy(String.valueOf(damaged.getMessage())).replaceFirst("\\.$", "") + ")");
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public void setDocumentLocator(Locator position) {
        locator = position;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw ImportException.at(line(), "there is a DOCTYPE declaration, which Erlux does not read. Remove it");
    }

    @Override
    public void startElement(String namespace, String unused, String name, Attributes attributes) {
        Limits.checkNesting(open.size() + 1, line());
        count += 1 + attributes.getLength();
        Limits.checkItems(count, "elements and attributes");
        List<Item> children = new ArrayList<>(attributes.getLength());
        for (int index = 0; index < attributes.getLength(); index++) {
            children.add(new Item(
                    local(attributes.getQName(index)), Words.tidy(attributes.getValue(index)), line(), List.of()));
        }
        open.push(new Open(local(name), line(), new StringBuilder(), children));
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        open.element().text().append(letters, start, length);
    }

    @Override
    public void endElement(String namespace, String unused, String name) {
        Open done = open.pop();
        root = new Item(done.name(), Words.tidy(done.text().toString()), done.line(), List.copyOf(done.children()));
        if (!open.isEmpty()) {
            open.element().children().add(root);
        }
    }

    private String local(String name) {
        return localNames.computeIfAbsent(
                name, prefixed -> prefixed.substring(prefixed.indexOf(':') + 1).toLowerCase(Locale.ROOT));
    }

    private int line() {
        return locator.getLineNumber() + linesSkipped;
    }
}
