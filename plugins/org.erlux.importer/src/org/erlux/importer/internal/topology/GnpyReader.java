package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Plane;
import org.erlux.importer.internal.topology.Topology.Point;

/** Reads GNPy's JSON. A ROADM is a switch, and a link is the chain of fibres and amplifiers that leads to the next. */
final class GnpyReader {
    private static final Pattern KIND_PREFIX = Pattern.compile("(?i)^(?:roadm|trx)[ _-](?=.)");

    /** The elements that light passes from one ROADM or transceiver to the next, with both ends. */
    private record Chain(Item from, Item to, List<Item> between) {
        List<Item> fibres() {
            return between.stream()
                    .filter(element -> type(element).endsWith("fiber")
                            || !element.all("params", "length").isEmpty())
                    .toList();
        }
    }

    private final Map<String, Item> elements = new LinkedHashMap<>();
    private final Map<String, Set<String>> next = new HashMap<>();
    private final Set<String> passed = new HashSet<>();
    private final Notes notes;

    private GnpyReader(Notes notes) {
        this.notes = notes;
    }

    /** The network of a file, which GNPy's YANG form wraps in one more object. */
    static Optional<Item> networkOf(Item root) {
        return Stream.concat(Stream.of(root), root.children().stream())
                .filter(holder -> holder.all("elements").stream()
                        .anyMatch(element -> element.find("uid").isPresent()))
                .findFirst();
    }

    static Topology read(Item network, Notes notes) {
        GnpyReader reader = new GnpyReader(notes);
        for (Item element : network.all("elements")) {
            String uid = element.require("uid").text();
            element.require("type");
            if (reader.elements.put(uid, element) != null) {
                throw ImportException.at(element.line(), "the element " + Words.quote(uid) + " is defined again");
            }
        }
        network.all("connections")
                .forEach(connection -> reader.next
                        .computeIfAbsent(reader.known(connection.require("from_node")), uid -> new LinkedHashSet<>())
                        .add(reader.known(connection.require("to_node"))));
        return reader.topology(network.textOf("network_name"));
    }

    private String known(Item uid) {
        if (!elements.containsKey(uid.text())) {
            throw ImportException.at(uid.line(), "there is no element " + Words.quote(uid.text()));
        }
        return uid.text();
    }

    private Topology topology(String name) {
        // A transceiver beside a ROADM only adds and drops. One at the end of a fibre is a site of its own.
        List<Chain> links = elements.values().stream()
                .filter(GnpyReader::isEnd)
                .flatMap(from -> after(from).stream().flatMap(first -> follow(from, first).stream()))
                .filter(chain -> !chain.fibres().isEmpty() || isRoadm(chain.from()) && isRoadm(chain.to()))
                .toList();
        Set<String> linked = links.stream()
                .flatMap(chain -> Stream.of(uid(chain.from()), uid(chain.to())))
                .collect(Collectors.toSet());
        Draft draft = new Draft(notes);
        elements.forEach((uid, element) -> {
            if (isRoadm(element) || linked.contains(uid)) {
                addSwitch(element, draft);
            } else if (!isEnd(element) && !passed.contains(uid)) {
                notes.add(Note.Kind.WARNING, "These elements lead from no ROADM to another, and are dropped.", uid);
            }
        });
        links.forEach(chain -> draft.edge(
                chain.from().require("uid"),
                chain.to().require("uid"),
                Direction.ONE_WAY,
                OptionalDouble.of(Draft.total(chain.fibres().stream().mapToDouble(GnpyReader::length))),
                1));
        noteSpans(notes);
        return draft.finish("GNPy JSON", name, "", List.of(), draft.degreesOr(Plane.CHART));
    }

    static void noteSpans(Notes notes) {
        notes.add(
                Note.Kind.MERGED,
                "Each ROADM is a switch, and the spans between two are one link of their total length.");
        notes.add(Note.Kind.DROPPED, "Amplifiers, transceivers, and the fibres' types and losses.");
    }

    private void addSwitch(Item element, Draft draft) {
        String name = KIND_PREFIX.matcher(uid(element)).replaceFirst("");
        Optional<Point> position = element.all("metadata", "location").stream()
                .findFirst()
                .flatMap(place -> Draft.point(place.find("longitude"), place.find("latitude")));
        draft.node(uid(element), name, position, element.line());
        if (!isRoadm(element)) {
            notes.add(Note.Kind.ASSUMED, "A transceiver at the end of a fibre, with no ROADM, is a switch.", name);
        }
    }

    /** The chain that begins with an element; empty if it ends nowhere. */
    private Optional<Chain> follow(Item from, Item first) {
        List<Item> between = new ArrayList<>();
        Item at = first;
        while (!isEnd(at)) {
            List<Item> onward = after(at);
            if (!passed.add(uid(at)) || onward.size() > 1) {
                throw ImportException.at(
                        at.line(), "paths join or part at " + Words.quote(uid(at)) + ", which is no ROADM");
            }
            between.add(at);
            if (onward.isEmpty()) {
                between.forEach(element -> notes.add(
                        Note.Kind.WARNING,
                        "These elements lead from no ROADM to another, and are dropped.",
                        uid(element)));
                return Optional.empty();
            }
            at = onward.get(0);
        }
        return Optional.of(new Chain(from, at, between));
    }

    private List<Item> after(Item element) {
        return next.getOrDefault(uid(element), Set.of()).stream()
                .map(elements::get)
                .toList();
    }

    private static double length(Item fibre) {
        Item parameters = fibre.all("params").stream().findFirst().orElse(fibre);
        Item length = parameters
                .find("length")
                .orElseThrow(() ->
                        ImportException.at(fibre.line(), "the fibre " + Words.quote(uid(fibre)) + " has no length"));
        String unit = parameters.textOf("length_units");
        if (!unit.equals("km") && !unit.equals("m")) {
            throw ImportException.at(
                    length.line(), "the length_units of " + Words.quote(uid(fibre)) + " must be km or m");
        }
        return Units.kilometres(length.amount(), Units.ofLength(unit));
    }

    private static String uid(Item element) {
        return element.textOf("uid");
    }

    private static String type(Item element) {
        return element.textOf("type").toLowerCase(Locale.ROOT);
    }

    private static boolean isRoadm(Item element) {
        return type(element).equals("roadm");
    }

    private static boolean isEnd(Item element) {
        return isRoadm(element) || type(element).equals("transceiver");
    }
}
