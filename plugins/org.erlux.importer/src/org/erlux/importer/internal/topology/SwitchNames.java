package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Node;

/** Gives each node a name of its own, and finds the node that a traffic file means. */
public final class SwitchNames {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<String, List<Integer>> byFoldedName = new HashMap<>();
    private final Map<String, Integer> byId = new HashMap<>();

    public SwitchNames(List<Node> nodes, Notes notes) {
        Map<String, Long> uses =
                nodes.stream().collect(Collectors.groupingBy(SwitchNames::label, Collectors.counting()));
        for (Node node : nodes) {
            String label = label(node);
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

    private static String label(Node node) {
        return node.label().isEmpty() ? node.id() : node.label();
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

    /** The switch of exactly this name; else the one so named in another letter case; else the one with this id. */
    public int find(String text, int line, Notes notes) {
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
        if (alike.size() == 1) {
            return alike.get(0);
        }
        if (!byId.containsKey(text)) {
            throw ImportException.at(line, "the topology has no switch " + Words.quote(text) + hint(text));
        }
        notes.add(
                Note.Kind.ASSUMED,
                "The traffic file gives these switches by their id.",
                text + " is " + get(byId.get(text)));
        return byId.get(text);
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
