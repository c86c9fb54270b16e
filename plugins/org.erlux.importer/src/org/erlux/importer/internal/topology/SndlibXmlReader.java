package org.erlux.importer.internal.topology;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Plane;

/** Reads SNDlib's XML format. */
final class SndlibXmlReader {
    private SndlibXmlReader() {}

    static Topology read(Item root, Notes notes) {
        Sndlib.requireNetwork(root.name());
        Draft draft = new Draft(notes);
        for (Item node : root.all("networkstructure", "nodes", "node")) {
            String id = node.require("id").text();
            Optional<Item> at = node.all("coordinates").stream().findFirst();
            draft.node(id, id, at.flatMap(point -> Draft.point(point.find("x"), point.find("y"))), node.line());
        }
        for (Item link : root.all("networkstructure", "links", "link")) {
            draft.edge(
                    link.require("source"),
                    link.require("target"),
                    Direction.BOTH_WAYS_MAYBE_LISTED_TWICE,
                    Optional.empty());
            Sndlib.noteCapacities(notes);
        }
        for (Item demand : root.all("demands", "demand")) {
            String id = demand.textOf("id");
            draft.flow(id, demand.require("source"), demand.require("target"), demand.require("demandvalue"));
            Sndlib.noteLongestPath(id, demand.textOf("maxpathlength"), notes);
            if (!demand.all("admissiblepaths", "admissiblepath").isEmpty()) {
                Sndlib.notePaths(id, notes);
            }
        }
        Plane plane =
                switch (firstText(root.all("networkstructure", "nodes", "coordinatestype"))
                        .toLowerCase(Locale.ROOT)) {
                    case "geographical" -> Plane.DEGREES;
                    case "pixel" -> Plane.SCREEN;
                    default -> draft.degreesOr(Plane.SCREEN);
                };
        return draft.finish(
                "SNDlib XML", "", Sndlib.description(firstText(root.all("meta", "unit"))), List.of(), plane);
    }

    private static String firstText(List<Item> items) {
        return items.isEmpty() ? "" : items.get(0).text();
    }
}
