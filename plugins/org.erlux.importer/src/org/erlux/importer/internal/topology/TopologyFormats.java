package org.erlux.importer.internal.topology;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.erlux.importer.ImportException;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.JsonParser;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.file.XmlParser;
import org.erlux.importer.internal.table.DelimitedText;
import org.erlux.importer.internal.table.Workbook;

/** Tells the formats apart by their content. */
public final class TopologyFormats {
    private static final String KNOWN = "SNDlib, GML, GraphML, Net2Plan, node-link JSON, GNPy or an edge list";

    /** The refusal of a file in none of the formats. */
    static final String UNKNOWN = "it is not a network in a known format: " + KNOWN;

    private static final Pattern SNDLIB = Pattern.compile("(?im)^\\h*+(\\?SNDlib|NODES\\s*+\\()");
    private static final Pattern GML = Pattern.compile("(?i)(?<!\\S)graph\\s*+\\[");
    private static final Pattern JSON = Pattern.compile("(?:\\s*+(?://|#).*+)*+\\s*+(?:\\{|\\[\\s*+[\\[{])");

    /** What only some formats let the user choose. */
    private enum Choice {
        LAYER("layers", "Net2Plan files", options -> options.layer().isPresent()),
        LENGTH(
                "attributes",
                "graphs and edge lists",
                options -> options.lengthAttribute().isPresent()),
        COLUMNS("columns", "edge lists", options -> !options.table().columns().isEmpty());

        private final String refusal;
        private final Predicate<TopologyOptions> made;

        Choice(String things, String formats, Predicate<TopologyOptions> made) {
            refusal = "it has no " + things + " to choose from, as only " + formats + " do";
            this.made = made;
        }
    }

    private TopologyFormats() {}

    /** Whether a text is in one of the formats that are not tables. */
    public static boolean recognises(String text) {
        return isXml(text)
                || JSON.matcher(text).lookingAt()
                || SNDLIB.matcher(text).find()
                || GML.matcher(text).find();
    }

    /** Reads a file in any of the formats. */
    public static Topology read(InputFile file, TopologyOptions options, Notes notes) {
        Topology topology = Workbook.of(file, options.table().sheet())
                .map(workbook -> read(workbook, options, notes))
                .orElseGet(() -> file.read(List.of(), notes, text -> read(text, options, notes)));
        return options.undirected() ? topology.undirected() : topology;
    }

    private static Topology read(Workbook workbook, TopologyOptions options, Notes notes) {
        allow(options, Choice.LENGTH, Choice.COLUMNS);
        if (options.table().sheet().isEmpty()
                && workbook.others("Service", "Demands", "Traffic").isEmpty()) {
            throw new ImportException("it has a sheet of demands, but none of links");
        }
        Optional<Topology> gnpy =
                GnpyWorkbookReader.read(workbook, options.table().decimalMark(), notes);
        gnpy.ifPresent(found -> allow(options));
        return gnpy.orElseGet(() -> EdgeListReader.read(workbook.best(EdgeListReader::promise, notes), options, notes));
    }

    /** Reads a text in any of the formats. */
    public static Topology read(String text, TopologyOptions options, Notes notes) {
        if (isXml(text)) {
            return readXml(XmlParser.parse(text), options, notes);
        }
        if (JSON.matcher(text).lookingAt()) {
            return readJson(JsonParser.parse(text), options, notes);
        }
        if (SNDLIB.matcher(text).find()) {
            allow(options);
            return SndlibNativeReader.read(text, notes);
        }
        if (GML.matcher(text).find()) {
            allow(options, Choice.LENGTH);
            return GmlReader.read(text, options, notes);
        }
        if (NetworkXEdgeList.recognises(text)) {
            allow(options, Choice.LENGTH);
            return NetworkXEdgeList.read(text, options, notes);
        }
        allow(options, Choice.LENGTH, Choice.COLUMNS);
        return EdgeListReader.read(DelimitedText.read(text, EdgeListLayout::delimiter), options, notes);
    }

    private static Topology readJson(Item root, TopologyOptions options, Notes notes) {
        Optional<Item> gnpy = GnpyReader.networkOf(root);
        if (gnpy.isPresent()) {
            allow(options);
            return GnpyReader.read(gnpy.get(), notes);
        }
        if (root.all("nodes").isEmpty()) {
            throw new ImportException("it is JSON, but has neither “nodes” and “links” nor GNPy's “elements”");
        }
        allow(options, Choice.LENGTH);
        return NodeLinkReader.read(root, options, notes);
    }

    private static Topology readXml(Item root, TopologyOptions options, Notes notes) {
        if (root.find("formatversion").isPresent()) {
            throw new ImportException("it is an Erlux model already. Open it, rather than importing it");
        }
        if (root.name().equals("graphml")) {
            allow(options, Choice.LENGTH);
            return GraphMlReader.read(root, options, notes);
        }
        if (root.textOf("xmlns").contains("sndlib")
                || !root.all("networkstructure").isEmpty()) {
            allow(options);
            return SndlibXmlReader.read(root, notes);
        }
        if (root.name().equals("network")) {
            allow(options, Choice.LAYER);
            return Net2PlanReader.read(root, options.layer(), notes);
        }
        throw new ImportException("it is XML with the root element " + Words.quote(root.name())
                + ", not a network in a known format: " + KNOWN);
    }

    /** Refuses any other choice, as it would be ignored. */
    private static void allow(TopologyOptions options, Choice... allowed) {
        for (Choice choice : Choice.values()) {
            if (choice.made.test(options) && !List.of(allowed).contains(choice)) {
                throw new ImportException(choice.refusal);
            }
        }
    }

    private static boolean isXml(String text) {
        return text.stripLeading().startsWith("<");
    }
}
