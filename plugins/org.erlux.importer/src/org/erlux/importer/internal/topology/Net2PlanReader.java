package org.erlux.importer.internal.topology;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Plane;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/**
 * Reads Net2Plan's {@code .n2p} files. Those with no version have one layer, and refer to nodes by position. From
 * version 2 on, nodes have ids and links lie in layers, and what is read here has not changed since.
 */
final class Net2PlanReader {
    private static final String FORMAT = "Net2Plan";
    private static final String VIRTUAL_TAG = "INDICATIONVIRTUAL";
    private static final int NEWEST_VERSION = 6;
    private static final Map<String, String> UNUSED = Map.of(
            "route", "Routes: the demands take the shortest path.",
            "forwardingrule", "Forwarding rules: the demands take the shortest path.",
            "protectionsegment", "Protection segments.",
            "multicastdemand", "Multicast demands.",
            "resource", "Resources.",
            "srg", "Shared-risk groups.",
            "attribute", "Attributes that a model has no place for.");

    private final Set<String> virtual = new HashSet<>();
    private final Notes notes;
    private final Draft draft;

    private Net2PlanReader(Notes notes) {
        this.notes = notes;
        this.draft = new Draft(notes);
    }

    static Topology read(Item root, Optional<String> layer, Notes notes) {
        Net2PlanReader reader = new Net2PlanReader(notes);
        double version = root.find("version").map(Item::number).orElse(1.0);
        if (version > NEWEST_VERSION) {
            notes.add(
                    Note.Kind.ASSUMED,
                    "Version " + Numbers.exact(version) + " of the format is read as version " + NEWEST_VERSION + ".");
        }
        List<String> layers = List.of();
        if (root.all("physicaltopology").isEmpty()) {
            layers = reader.readLayered(root, layer);
        } else if (layer.isPresent()) {
            throw new ImportException("it is from before Net2Plan had layers, so it has none to choose from");
        } else {
            reader.readUnversioned(root);
        }
        root.descendants()
                .map(item -> UNUSED.get(item.name()))
                .filter(Objects::nonNull)
                .forEach(text -> notes.add(Note.Kind.DROPPED, text));
        return reader.draft.finish(
                FORMAT, root.textOf("name"), root.textOf("description"), layers, reader.draft.degreesOr(Plane.CHART));
    }

    private void readUnversioned(Item root) {
        List<Item> nodes = root.all("physicaltopology", "node");
        for (int index = 0; index < nodes.size(); index++) {
            node(String.valueOf(index), nodes.get(index));
        }
        root.all("physicaltopology", "link").forEach(link -> link(link, "linklengthinkm"));
        root.all("demandset", "demandentry").forEach(demand -> demand(demand, "offeredtrafficinerlangs"));
    }

    /** Gives the names of the layers, if there are several. */
    private List<String> readLayered(Item root, Optional<String> wanted) {
        for (Item node : root.all("node")) {
            if (node.all("tag").stream().anyMatch(tag -> tag.textOf("value").contains(VIRTUAL_TAG))) {
                virtual.add(node.require("id").text());
                notes.add(Note.Kind.DROPPED, "Net2Plan's virtual nodes for anycast, with their links.", name(node));
            } else {
                node(node.require("id").text(), node);
            }
        }
        List<Item> layers = root.all("layer");
        Optional<Item> chosen = wanted.isPresent()
                ? Optional.of(named(layers, wanted.get()))
                : layers.stream()
                        .min(Comparator.comparing(
                                        (Item layer) -> layer.all("link").isEmpty())
                                .thenComparing(layer -> !layer.says("isdefaultlayer")));
        chosen.ifPresent(layer -> {
            layer.all("link").forEach(link -> link(link, "lengthinkm"));
            layer.all("demand").forEach(demand -> demand(demand, "offeredtraffic"));
            String heading = "Every layer but " + Words.quote(name(layer)) + ". Another can be chosen.";
            layers.stream()
                    .filter(other -> other != layer)
                    .forEach(other -> notes.add(
                            Note.Kind.DROPPED,
                            heading,
                            name(other) + " (" + Names.count(other.all("link").size(), "link") + ", "
                                    + Names.count(other.all("demand").size(), "demand") + ")"));
        });
        return layers.size() > 1 ? layers.stream().map(Net2PlanReader::name).toList() : List.of();
    }

    private static Item named(List<Item> layers, String wanted) {
        return layers.stream()
                .filter(layer -> Words.fold(name(layer)).equals(Words.fold(wanted)))
                .findFirst()
                .orElseThrow(() -> new ImportException("it has no layer " + Words.quote(wanted) + ". Its layers are: "
                        + layers.stream().map(Net2PlanReader::name).collect(Collectors.joining(", "))));
    }

    private static String name(Item element) {
        return element.textOf("name", "id");
    }

    private void node(String id, Item node) {
        draft.node(id, node.textOf("name"), Draft.point(node.find("xcoord"), node.find("ycoord")), node.line());
        noteIfDown(node);
    }

    private void link(Item link, String length) {
        if (virtual.contains(link.textOf("originnodeid")) || virtual.contains(link.textOf("destinationnodeid"))) {
            return;
        }
        draft.edge(
                link.require("originnodeid"), link.require("destinationnodeid"), Direction.ONE_WAY, link.find(length));
        notes.add(Note.Kind.DROPPED, "The links' capacities.");
        noteIfDown(link);
    }

    private void demand(Item demand, String value) {
        if (virtual.contains(demand.textOf("ingressnodeid")) || virtual.contains(demand.textOf("egressnodeid"))) {
            notes.add(
                    Note.Kind.WARNING, "Anycast demands are dropped, as they have no fixed ends.", demand.textOf("id"));
            return;
        }
        draft.flow(
                demand.textOf("id"),
                demand.require("ingressnodeid"),
                demand.require("egressnodeid"),
                demand.require(value));
    }

    private void noteIfDown(Item element) {
        if (element.textOf("isup").equalsIgnoreCase("false")) {
            notes.add(
                    Note.Kind.ASSUMED,
                    "What the file marks as down is working.",
                    element.name() + " " + element.textOf("id"));
        }
    }
}
