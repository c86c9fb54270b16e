package org.erlux.model.file;

import java.util.List;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;

/** Makes parsers that read a model alike on every release of Java, and in every language. */
final class XmlParsers {
    /**
     * These guard against entities that a DOCTYPE defines, and a model has none. They also count each {@code &amp;},
     * of which Java 24 and later allow only 100,000. A model cannot reach the limits on depth, names and attributes.
     */
    private static final List<String> ENTITY_LIMITS = List.of(
            "entityExpansionLimit", "entityReplacementLimit", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit");

    private XmlParsers() {}

    /** A parser whose user must refuse a DOCTYPE. */
    static SAXParser create(boolean namespaceAware) throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(namespaceAware);
        SAXParser parser = factory.newSAXParser();
        for (String limit : ENTITY_LIMITS) {
            parser.setProperty("jdk.xml." + limit, "0");
        }
        // SyntaxFaults knows a fault by its English message.
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        return parser;
    }
}
