package org.erlux.importer.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;

/** Settles which demands a model gets, in the unit of their file. */
public final class DemandPlan {
    private final SwitchNames names;
    private final Notes notes;

    public DemandPlan(SwitchNames names, Notes notes) {
        this.names = names;
        this.notes = notes;
    }

    /** One unit from each switch to each other. */
    public List<Flow> allPairs() {
        int count = names.size();
        Limits.checkNetwork(count, 0, (long) count * (count - 1));
        List<Flow> flows = new ArrayList<>();
        for (int source = 0; source < count; source++) {
            for (int destination = 0; destination < count; destination++) {
                if (source != destination) {
                    flows.add(new Flow("", source, destination, 1, "", 0));
                }
            }
        }
        return flows;
    }

    /** All pairs in proportion to the product of their ends' weights, with one unit for each on average. */
    public List<Flow> byWeight(List<Double> stated) {
        if (stated.stream().allMatch(Objects::isNull)) {
            throw new ImportException(
                    "no switch has a traffic weight. Set “Traffic weight” on the switches, or use a uniform load");
        }
        double[] weights = stated.stream()
                .mapToDouble(weight -> Objects.requireNonNullElse(weight, 1.0))
                .toArray();
        for (int node = 0; node < weights.length; node++) {
            if (stated.get(node) == null) {
                notes.add(Note.Kind.WARNING, "These switches have no traffic weight, and count as 1.", names.get(node));
            }
            if (!(weights[node] >= 0 && Double.isFinite(weights[node]))) {
                throw new ImportException(
                        "the traffic weight of " + Words.quote(names.get(node)) + " must be 0 or more");
            }
            if (weights[node] == 0) {
                notes.add(Note.Kind.DROPPED, "Switches of weight 0 send and receive nothing.", names.get(node));
            }
        }
        double heaviest = Arrays.stream(weights).max().orElseThrow();
        List<Flow> flows = allPairs().stream()
                .map(flow ->
                        flow.withValue(weights[flow.source()] / heaviest * (weights[flow.destination()] / heaviest)))
                .filter(flow -> flow.value() > 0)
                .toList();
        double mean = flows.stream().mapToDouble(Flow::value).average().orElse(1);
        return flows.stream().map(flow -> flow.withValue(flow.value() / mean)).toList();
    }

    /** A file's demands, less those that can carry nothing. */
    public List<Flow> of(List<Flow> given, boolean bothWays) {
        Limits.checkNetwork(names.size(), 0, given.size());
        List<Flow> flows = new ArrayList<>();
        for (Flow flow : given) {
            if (flow.source() == flow.destination()) {
                notes.add(Note.Kind.DROPPED, "Demands from a switch to itself.", describe(flow));
            } else if (flow.value() == 0) {
                notes.add(Note.Kind.DROPPED, "Demands of no load.", describe(flow));
            } else {
                flows.add(flow);
            }
        }
        flows = mergeRepeats(flows);
        Set<Flow.Key> present = flows.stream().map(Flow::key).collect(Collectors.toSet());
        boolean anyReturns =
                flows.stream().anyMatch(flow -> present.contains(reversed(flow).key()));
        if (!bothWays) {
            if (!anyReturns && !flows.isEmpty()) {
                notes.add(Note.Kind.ASSUMED, "No demand has one going back, and each goes one way only.");
            }
            return flows;
        }
        if (anyReturns) {
            notes.add(
                    Note.Kind.WARNING, "Some pairs have demands in both directions already, and each goes both ways.");
        }
        return mergeRepeats(
                flows.stream().flatMap(flow -> Stream.of(flow, reversed(flow))).toList());
    }

    private static Flow reversed(Flow flow) {
        return new Flow(
                flow.id().isEmpty() ? "" : flow.id() + " back",
                flow.destination(),
                flow.source(),
                flow.value(),
                flow.trafficClass(),
                flow.line());
    }

    /** Demands with an id stay apart, so that their results can be looked up by it. */
    private List<Flow> mergeRepeats(List<Flow> flows) {
        List<Flow> merged = new ArrayList<>();
        Map<Flow.Key, Integer> firstOf = new HashMap<>();
        for (Flow flow : flows) {
            int place = firstOf.computeIfAbsent(flow.key(), key -> merged.size());
            Flow first = place < merged.size() ? merged.get(place) : null;
            if (first != null && first.id().isEmpty() && flow.id().isEmpty()) {
                merged.set(place, first.withValue(first.value() + flow.value()));
                notes.add(
                        Note.Kind.MERGED,
                        "Demands that repeat a pair and class are added to the first.",
                        describe(flow));
            } else {
                merged.add(flow);
                if (first != null) {
                    notes.add(
                            Note.Kind.ASSUMED,
                            "Demands that repeat a pair under another id stay apart.",
                            describe(flow));
                }
            }
        }
        return merged;
    }

    private String describe(Flow flow) {
        return flow.id().isEmpty()
                ? names.get(flow.source()) + " → " + names.get(flow.destination()) + " (line " + flow.line() + ")"
                : flow.id();
    }
}
