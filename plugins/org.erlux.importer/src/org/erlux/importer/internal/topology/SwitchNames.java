package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Node;
import org.erlux.model.Network;
import org.erlux.model.text.Names;

/** Gives each node a name of its own, and finds the node that a traffic file means. */
public final class SwitchNames {
    /** Finds switches as one file means them. */
    public interface Lookup {
        int find(String text, int line);
    }

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<String, List<Integer>> byFoldedName = new HashMap<>();
    private final Map<String, Integer> byId = new LinkedHashMap<>();
    private final boolean ordered;

    /** Names some nodes, whose order is the file's own or else a matter of chance. */
    public SwitchNames(List<Node> nodes, boolean ordered, Notes notes) {
        this.ordered = ordered;
        Map<String, Long> uses = nodes.stream().collect(Collectors.groupingBy(Node::labelOrId, Collectors.counting()));
        for (Node node : nodes) {
            String label = node.labelOrId();
            String name = label;
            // Every bearer of a repeated label is renamed, so that traffic for it cannot go to the wrong one unseen.
            while (name.isEmpty()
                    || byName.containsKey(name)
                    || uses.getOrDefault(name, 0L) > (name.equals(label) ? 1 : 0)) {
                name = (name + " (" + node.id() + ")").strip();
            }
            if (!name.equals(label)) {
                notes.add(Note.Kind.RENAMED, "Nodes that share a label have their id added to it.", name);
            } else if (node.label().isEmpty()) {
                notes.add(Note.Kind.RENAMED, "Nodes with no label are named by their id.", name);
            }
            int index = names.size();
            names.add(name);
            byName.put(name, index);
            byId.put(node.id(), index);
            Stream.of(name, label)
                    .map(Words::fold)
                    .distinct()
                    .forEach(key -> byFoldedName
                            .computeIfAbsent(key, absent -> new ArrayList<>())
                            .add(index));
        }
    }

    /** The names by which a model's switches are read and written. */
    public static SwitchNames of(Network network) {
        return new SwitchNames(
                network.getSwitches().stream()
                        .map(node -> new Node(
                                Objects.requireNonNullElse(node.getId(), ""),
                                Words.tidy(Names.of(node)),
                                Optional.empty(),
                                0))
                        .toList(),
                true,
                new Notes());
    }

    public List<String> all() {
        return Collections.unmodifiableList(names);
    }

    /** Whether a matrix with no names may well be in another order: that of the numbers that the nodes go by. */
    public boolean isOrderInDoubt() {
        List<String> numbers = names.stream().allMatch(Words::isWhole) ? names : List.copyOf(byId.keySet());
        if (!numbers.stream().allMatch(Words::isWhole)) {
            return !ordered;
        }
        return IntStream.range(1, numbers.size())
                .anyMatch(node -> Integer.parseInt(numbers.get(node)) < Integer.parseInt(numbers.get(node - 1)));
    }

    public int size() {
        return names.size();
    }

    public String get(int node) {
        return names.get(node);
    }

    /** Whether a text is the name or label of some switch, in any letter case. */
    public boolean isName(String text) {
        return byName.containsKey(text) || byFoldedName.containsKey(Words.fold(text));
    }

    /** Whether a text means some switch, by name or by its node's id. */
    public boolean knows(String text) {
        return isName(text) || byId.containsKey(text);
    }

    /**
     * Settles whether a file goes by names or by ids. It may mix them only if no name is another node's id.
     *
     * @param labels all that the file calls switches
     */
    public Lookup lookup(Stream<String> labels, Notes notes) {
        List<String> known = labels.distinct().filter(this::knows).toList();
        Optional<String> onlyId = known.stream().filter(text -> !isName(text)).findFirst();
        Optional<String> onlyName =
                known.stream().filter(text -> !byId.containsKey(text)).findFirst();
        if (onlyId.isEmpty()) {
            if (onlyName.isEmpty()) {
                known.stream()
                        .filter(this::isTwofold)
                        .forEach(text -> notes.add(
                                Note.Kind.WARNING,
                                "These are read as names, but are also the ids of other nodes.",
                                text));
            }
            return this::named;
        }
        if (onlyName.isPresent() && names.stream().anyMatch(this::isTwofold)) {
            throw new ImportException(Words.quote(onlyId.get()) + " is a node's id, but " + Words.quote(onlyName.get())
                    + " is a name. Use only names or only ids");
        }
        return (text, line) -> {
            if (!byId.containsKey(text) || onlyName.isPresent() && isName(text)) {
                return named(text, line);
            }
            notes.add(
                    Note.Kind.ASSUMED,
                    "The traffic file gives these switches by their id.",
                    text + " is " + get(byId.get(text)));
            return byId.get(text);
        };
    }

    /** Whether a text is the name of one node and the id of another. */
    private boolean isTwofold(String text) {
        return byName.containsKey(text)
                && byId.containsKey(text)
                && !byId.get(text).equals(byName.get(text));
    }

    /** The switch of exactly this name, or else the one so named in another letter case. */
    private int named(String text, int line) {
        Integer exact = byName.get(text);
        if (exact != null) {
            return exact;
        }
        List<Integer> alike = byFoldedName.getOrDefault(Words.fold(text), List.of());
        if (alike.size() > 1) {
            throw ImportException.at(
                    line,
                    Words.quote(text) + " could be " + Words.quote(get(alike.get(0))) + " or "
                            + Words.quote(get(alike.get(1))) + ". Write the name in full");
        }
        if (alike.isEmpty()) {
            throw ImportException.at(line, "the topology has no switch " + Words.quote(text) + hint(text));
        }
        return alike.get(0);
    }

    private String hint(String text) {
        String start = Words.fold(text.substring(0, Math.min(text.length(), 3)));
        return names.stream()
                .filter(name -> Words.fold(name).startsWith(start))
                .findFirst()
                .map(name -> ", but it has " + Words.quote(name))
                .orElse(". Its names are like " + Words.quote(get(0)));
    }
}
