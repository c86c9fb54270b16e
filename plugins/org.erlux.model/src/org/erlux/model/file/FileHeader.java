package org.erlux.model.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import org.erlux.model.ErluxPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Tells from the first element of a file whether it is a model that this release can read. */
final class FileHeader extends DefaultHandler2 {
    /** How much is looked at to tell damaged XML from another kind of file. */
    private static final int SAMPLE = 1 << 16;

    private String refusal = "it is not an Erlux model: it does not begin as XML";

    private FileHeader() {}

    /** Checks the start of a stream that supports marks, and rewinds it. */
    static void check(InputStream in) throws IOException {
        // The first element holds the description, so it may have any length.
        in.mark(Integer.MAX_VALUE);
        String text = new String(in.readNBytes(SAMPLE), StandardCharsets.ISO_8859_1);
        in.reset();
        if (text.isBlank() && text.length() < SAMPLE) {
            throw new ModelFileException("it is empty");
        }
        FileHeader header = new FileHeader();
        try {
            SAXParser parser = XmlParsers.create(true);
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", header);
            parser.parse(keptOpen(in), header);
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
        in.reset();
        // Or the stream would keep the whole file in memory.
        in.mark(0);
    }

    private static InputStream keptOpen(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public void close() {
                // The parser closes what it has read, and the model is still to be read from it.
            }
        };
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        conclude("it has a DOCTYPE declaration, which a model never has and Erlux does not read");
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes)
            throws SAXException {
        if (!"Network".equals(name)) {
            conclude("it is not an Erlux model: its root element is <" + qualifiedName + ">");
        } else if (!ErluxPackage.eNS_URI.equals(namespace)) {
            conclude("it is not an Erlux model, which begins <erlux:Network xmlns:erlux=\"" + ErluxPackage.eNS_URI
                    + "\"");
        } else {
            conclude(versionRefusal(attributes.getValue("formatVersion")));
        }
    }

    /** Why a format version cannot be read, or null if it can. */
    static String versionRefusal(String version) {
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
