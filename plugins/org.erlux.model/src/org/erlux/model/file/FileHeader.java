package org.erlux.model.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.erlux.model.ErluxPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Tells from the first element of a file whether it is a model that this release can read. */
final class FileHeader extends DefaultHandler2 {
    private static final int LOOK_AHEAD = 1 << 16;

    private String refusal = "it is not an Erlux model: it does not begin as XML";

    private FileHeader() {}

    /** Checks the start of a stream that supports marks, and rewinds it. */
    static void check(InputStream in) throws IOException {
        in.mark(LOOK_AHEAD);
        byte[] start = in.readNBytes(LOOK_AHEAD);
        in.reset();
        String text = new String(start, StandardCharsets.ISO_8859_1);
        if (text.isBlank()) {
            throw new ModelFileException("it is empty");
        }
        FileHeader header = new FileHeader();
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
            SAXParser parser = parsers.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", header);
            parser.parse(new ByteArrayInputStream(start), header);
        } catch (SAXParseException | IOException malformed) {
            boolean beginsAsXml = text.stripLeading().startsWith("<?xml") || text.contains("<erlux:");
            throw new ModelFileException(beginsAsXml ? LoadFailures.describe(malformed) : header.refusal, malformed);
        } catch (SAXException verdict) {
            if (header.refusal != null) {
                throw new ModelFileException(header.refusal);
            }
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        conclude("it has a DOCTYPE declaration, which a model never has and Erlux does not read");
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes)
            throws SAXException {
        boolean isModel = ErluxPackage.eNS_URI.equals(namespace) && "Network".equals(name);
        conclude(
                isModel
                        ? versionRefusal(attributes.getValue("formatVersion"))
                        : "it is not an Erlux model: its root element is <" + qualifiedName + ">");
    }

    private static String versionRefusal(String version) {
        if (version == null || !version.matches("[1-9][0-9]{0,8}")) {
            return "its formatVersion is " + (version == null ? "missing" : "“" + version + "”")
                    + ", where a whole number from 1 belongs";
        }
        return Integer.parseInt(version) <= ModelFiles.FORMAT_VERSION
                ? null
                : "it has format version " + version + ", and this Erlux reads up to version "
                        + ModelFiles.FORMAT_VERSION + ". Open it with a newer Erlux";
    }

    /** SAX has no other way to stop early than to throw. */
    private void conclude(String reasonToRefuse) throws SAXException {
        refusal = reasonToRefuse;
        throw new SAXException();
    }
}
