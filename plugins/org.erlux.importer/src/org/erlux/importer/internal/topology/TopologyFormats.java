package org.erlux.importer.internal.topology;

import java.util.Optional;
import java.util.regex.Pattern;
import org.erlux.importer.ImportException;
import org.erlux.importer.ImportOptions;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.file.XmlParser;

/** Tells the formats apart by their content. */
public final class TopologyFormats {
    private static final Pattern SNDLIB = Pattern.compile("(?im)^\\h*+(\\?SNDlib|NODES\\s*+\\()");
    private static final Pattern GML = Pattern.compile("(?i)(?<!\\S)graph\\s*+\\[");
    private static final String KNOWN = "SNDlib (native or XML), GML, GraphML or Net2Plan";

    private TopologyFormats() {}

    /** Whether a text is in one of the formats, rather than a table. */
    public static boolean recognises(String text) {
        return isXml(text) || SNDLIB.matcher(text).find() || GML.matcher(text).find();
    }

    /** Reads a file in any of the formats; see {@link ImportOptions#layer}. */
    public static Topology read(InputFile file, Optional<String> layer, Notes notes) {
        return read(file.text(notes), layer, notes);
    }

    /** Reads a text in any of the formats. */
    public static Topology read(String text, Optional<String> layer, Notes notes) {
        if (isXml(text)) {
            return readXml(XmlParser.parse(text), layer, notes);
        }
        refuseLayer(layer);
        if (SNDLIB.matcher(text).find()) {
            return SndlibNativeReader.read(text, notes);
        }
        if (GML.matcher(text).find()) {
            return GmlReader.read(text, notes);
        }
        throw new ImportException("it is not a network in " + KNOWN + " format. A table of demands is given as the"
                + " traffic file, beside a topology");
    }

    private static Topology readXml(Item root, Optional<String> layer, Notes notes) {
        if (root.find("formatversion").isPresent()) {
            throw new ImportException("it is an Erlux model already. Open it, rather than importing it");
        }
        boolean sndlib = root.textOf("xmlns").contains("sndlib")
                || !root.all("networkstructure").isEmpty();
        if (root.name().equals("network") && !sndlib) {
            return Net2PlanReader.read(root, layer, notes);
        }
        refuseLayer(layer);
        if (root.name().equals("graphml")) {
            return GraphMlReader.read(root, notes);
        }
        if (sndlib) {
            return SndlibXmlReader.read(root, notes);
        }
        throw new ImportException("it is XML with the root element " + Words.quote(root.name()) + ", not a network in "
                + KNOWN + " format");
    }

    private static void refuseLayer(Optional<String> layer) {
        if (layer.isPresent()) {
            throw new ImportException("it has no layers to choose from, as only Net2Plan files do");
        }
    }

    private static boolean isXml(String text) {
        return text.stripLeading().startsWith("<");
    }
}
