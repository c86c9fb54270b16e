package org.erlux.report.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Request;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Demand;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.report.table.Table;
import org.erlux.routing.ModelRoutes;
import org.erlux.study.advice.Remedies;
import org.erlux.study.circuit.RunLengths;

/** For each missed target, the changes that would meet it. */
final class WhatToChange {
    /** Searches take time, so they are run for this many of the worst ports. */
    private static final int MOST_PORTS = 20;

    private static final String ASK = "Ask Recommend, or run erlux recommend.";

    private final Contents contents;
    private final Findings findings;
    private final Map<Subject, List<String>> changes = new HashMap<>();
    private final ModelRoutes routes;

    private WhatToChange(Contents contents) {
        this.contents = contents;
        this.findings = contents.findings();
        this.routes = new ModelRoutes(contents.network());
    }

    static Table of(Contents contents, Progress progress) {
        WhatToChange advice = new WhatToChange(contents);
        List<Finding> missed = contents.missed();
        advice.search(missed, progress);
        if (contents.hasCircuits()) {
            return advice.forCircuits(missed);
        }
        List<String> forNetwork = advice.changes.getOrDefault(contents.network(), List.of());
        return Table.of("What to change", missed)
                .text("Element", finding -> Names.path(finding.subject()))
                .text("Class", Finding::className)
                .text("Any one of these", advice::remedy)
                .build(
                        forNetwork.isEmpty()
                                ? List.of()
                                : List.of("Any one of these meets every target of the network: "
                                        + String.join("; ", forNetwork) + "."));
    }

    /** A lightpath needs room on all its links at once, so the changes are to the network and not to one of them. */
    private Table forCircuits(List<Finding> missed) {
        List<Subject> subjects = missed.stream().map(this::toChange).distinct().toList();
        return Table.of("What to change", subjects)
                .text("Element", Names::path)
                .text(
                        "Any one of these meets every target",
                        subject -> changes.getOrDefault(subject, List.of()).isEmpty()
                                ? ASK
                                : String.join("; ", changes.get(subject)))
                .build(new BlockingTables(contents)
                        .mainCause().filter(cause -> subjects.contains(contents.network())).stream()
                                .toList());
    }

    private Subject toChange(Finding missed) {
        return findings.inputs().isNetworked(missed.subject()) ? contents.network() : missed.subject();
    }

    private void search(List<Finding> missed, Progress progress) {
        List<Subject> subjects = missed.stream()
                .map(this::toChange)
                .distinct()
                .filter(subject -> subject != contents.network() || isQuickNetwork())
                .limit(MOST_PORTS)
                .toList();
        if (subjects.isEmpty()) {
            return;
        }
        Remedies remedies =
                new Remedies(contents.solvers(), contents.recommenders(), contents.network(), contents.request());
        for (int index = 0; index < subjects.size(); index++) {
            Subject subject = subjects.get(index);
            Progress own = progress.step(index, subjects.size());
            Failure.attempt(subject, () -> changes.put(subject, remedies.of(subject, own)));
        }
    }

    private boolean isQuickNetwork() {
        if (contents.hasCircuits()) {
            NetworkSnapshot network = findings.inputs().networkSnapshot();
            return RunLengths.areShort(network)
                    || contents.solvers().candidates(network).stream()
                            .anyMatch(each -> each.isQuick() && !each.method().isOnRequestOnly());
        }
        return contents.solvers().candidates(findings.inputs().networkSnapshot()).stream()
                        .anyMatch(Candidate::isQuick)
                && contents.solvers()
                        .choose(findings.inputs().networkSnapshot(), Request.DEFAULT)
                        .isQuick();
    }

    private String remedy(Finding missed) {

        if (missed.subject() instanceof Demand demand) {
            return worstOn(demand, missed)
                    .map(loss -> "more wavelengths at " + Names.path(loss.subject()) + ", where it loses most ("
                            + loss.value(2) + ")")
                    .orElse(ASK);
        }
        if (findings.inputs().isNetworked(missed.subject())) {
            return missed.subject() == contents.network()
                    ? "those of its demands"
                    : "more wavelengths here; fewer demands routed here";
        }
        List<String> found = changes.get(missed.subject());
        if (found == null) {
            return ASK;
        }
        if (!found.isEmpty()) {
            return String.join("; ", found);
        }
        boolean shares = missed.subject() instanceof OutputPort port
                && !Models.sharersOf(port).isEmpty();
        return "No single change was found. "
                + (shares ? "Add both wavelengths and converters." : "Ask for the cheapest mix.");
    }

    private Optional<Finding> worstOn(Demand demand, Finding missed) {
        return routes.route(demand).stream()
                .flatMap(link -> contents.of(List.of(link.getFrom())).stream())
                .filter(loss -> loss.isLoss()
                        && loss.result().getTrafficClass() == missed.result().getTrafficClass())
                .max(Comparator.comparingDouble(
                        loss -> Objects.requireNonNullElse(loss.result().getValue(), 0.0)));
    }
}
