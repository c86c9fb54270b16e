package org.erlux.importer.internal.model;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.model.Routing;
import org.jgrapht.alg.util.UnionFind;

/** Warns of links that are as the file has them, but hardly as the user meant. */
record LinkWarnings(Topology topology, List<Span> spans, SwitchNames names, Notes notes) {
    /** The equator, in kilometres. */
    private static final double LONGEST = 40_075;

    void add(Routing routing) {
        if (spans.isEmpty()) {
            warn("There are no links.");
            return;
        }
        islands();
        Set<List<Integer>> present =
                spans.stream().map(span -> List.of(span.from(), span.to())).collect(Collectors.toSet());
        for (Span span : spans) {
            if (!present.contains(List.of(span.to(), span.from()))) {
                warn(
                        "These links have no link back. If they run both ways, import as undirected (--undirected).",
                        span.name());
            }
            if (span.length() > LONGEST) {
                warn("These links are longer than the equator. Are their lengths in kilometres?", span.name());
            }
        }
        if (routing == Routing.LENGTH) {
            lengths();
        } else {
            gaps();
            unreadLengths();
        }
    }

    /** A length that is missing among others was forgotten, and shortens the delays. */
    private void gaps() {
        Map<Boolean, Set<List<Integer>>> measured = topology.edges().stream()
                .collect(Collectors.partitioningBy(
                        edge -> edge.length().isPresent(),
                        Collectors.mapping(edge -> List.of(edge.from(), edge.to()), Collectors.toSet())));
        spans.stream()
                .filter(span -> span.length() == 0 && !measured.get(true).isEmpty())
                .filter(span -> measured.get(false).contains(List.of(span.from(), span.to())))
                .forEach(span ->
                        warn("The file gives these links no length, unlike the others. They have 0 km.", span.name()));
    }

    /** Such as lengths in a unit that is not known. */
    private void unreadLengths() {
        if (topology.edges().stream().allMatch(edge -> edge.length().isEmpty())) {
            topology.unusedNumbers().stream()
                    .filter(name -> Words.fold(name).matches(".*(length|distance).*"))
                    .forEach(name -> warn(
                            "These are not read as lengths. If one is in km, m or miles, name it (--length-attribute).",
                            name));
        }
    }

    private void lengths() {
        spans.stream()
                .filter(span -> span.length() == 0)
                .forEach(span -> warn(
                        "Routes go by length, and these links have none. They count as 0 km, and attract routes.",
                        span.name()));
        if (topology.edges().stream().anyMatch(edge -> edge.length().isEmpty())
                && !topology.unusedNumbers().isEmpty()) {
            warn(
                    "Routes go by length, and the file has other numbers for its links. If one is the length, name it"
                            + " (--length-attribute " + topology.unusedNumbers().get(0) + ").",
                    topology.unusedNumbers().toArray(String[]::new));
        }
    }

    private void islands() {
        List<Integer> nodes = IntStream.range(0, names.size()).boxed().toList();
        UnionFind<Integer> parts = new UnionFind<>(new HashSet<>(nodes));
        spans.forEach(span -> parts.union(span.from(), span.to()));
        nodes.stream()
                .collect(Collectors.groupingBy(
                        parts::find, LinkedHashMap::new, Collectors.mapping(names::get, Collectors.toList())))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(part -> -part.size()))
                .skip(1)
                .forEach(part -> warn(
                        "The network is in " + parts.numberOfSets() + " parts. These have no link to the largest.",
                        String.join(" + ", part)));
    }

    private void warn(String text, String... items) {
        notes.add(Note.Kind.WARNING, text, items);
    }
}
