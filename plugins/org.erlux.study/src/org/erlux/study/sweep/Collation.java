package org.erlux.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.ChartSettings;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Recommenders;

/** Sorts the readings of a sweep into lines. It takes the names that it needs from the model when it is made. */
final class Collation {

    /** The readings, by their indices in the plan. */
    @FunctionalInterface
    interface Readings {
        Reading at(int method, int row, int column, int subject);
    }

    private static final int NAMES_LISTED = 4;

    private record Named(String name, String kind) {}

    private final Plan plan;
    private final String name;
    private final String description;
    private final StudyResult.Look look;
    private final List<Named> subjects;
    private final List<Series.ClassMark> classes;
    private final Set<Integer> chartedRanks;
    private final Optional<String> unlikeTraffic;

    Collation(Plan plan, Network network, Study study, Recommenders recommenders) {
        this.plan = plan;
        this.name = Names.of(study);
        this.description = Objects.requireNonNullElse(study.getDescription(), "");
        this.look = look(network, study, recommenders);
        this.subjects = Sweep.subjectsOf(network, study).stream()
                .map(subject -> new Named(Names.path(subject), new Finding(subject, null, false).subjectKind()))
                .toList();
        this.unlikeTraffic = unlikeTraffic(network);
        this.classes = network.getClasses().stream().map(this::mark).toList();
        this.chartedRanks =
                study.getClasses().stream().map(network.getClasses()::indexOf).collect(Collectors.toSet());
    }

    /** The setting alone makes bursts of circuits, which then need far less of the spectrum. */
    private Optional<String> unlikeTraffic(Network network) {
        boolean both = plan.variables().stream()
                .map(Plan.BoundVariable::variable)
                .anyMatch(variable -> variable.parameter() == Parameter.SWITCHING
                        && variable.values().size() > 1);
        boolean wide = network.getGuardSlots() > 0
                || Circuits.hasBitRates(network)
                || network.getClasses().stream()
                        .map(TrafficClass::getWidths)
                        .anyMatch(widths -> widths != null && !widths.matches("\\s*1?\\s*"));
        return Optional.of(
                        "A burst takes one slot, and a circuit here takes more. Compare gives both the same spectrum.")
                .filter(note -> both && wide);
    }

    /** A target that the study holds is marked at that value, and one that it varies is not marked. */
    private Series.ClassMark mark(TrafficClass trafficClass) {
        OptionalDouble target = optional(trafficClass.getLossTarget());
        for (Plan.BoundVariable bound : plan.variables()) {
            List<Double> values = bound.variable().values();
            if (bound.variable().parameter() == Parameter.TARGET
                    && bound.elementId().map(trafficClass.getId()::equals).orElse(true)) {
                target = optional(values.size() == 1 ? values.get(0) : null);
            }
        }
        return new Series.ClassMark(Names.of(trafficClass), ClassColours.of(trafficClass), target);
    }

    private StudyResult.Look look(Network network, Study study, Recommenders recommenders) {
        ChartSettings chart =
                Objects.requireNonNullElseGet(study.getChart(), ErluxFactory.eINSTANCE::createChartSettings);
        Variable first = plan.first().variable();
        String measure = plan.metric().equals(Measures.ANSWER)
                        && plan.question().isPresent()
                ? Names.capitalised(
                        recommenders.title(plan.question().get(), network).toLowerCase(Locale.ROOT))
                : Measures.label(plan.metric(), network);
        boolean loss = plan.metric().equals(Metrics.LOSS);
        return new StudyResult.Look(
                Objects.requireNonNullElse(chart.getTitle(), ""),
                Objects.requireNonNullElse(
                        chart.getXLabel(),
                        withUnit(first.label(), first.parameter().unit())),
                Objects.requireNonNullElse(chart.getYLabel(), withUnit(measure, Measures.unit(plan.metric()))),
                chart.isLogX() && first.words().isEmpty(),
                study.getChart() == null ? Measures.isProbability(plan.metric()) : chart.isLogY(),
                optional(chart.getYMin()),
                optional(chart.getYMax()),
                loss && chart.isShowTargets());
    }

    private static String withUnit(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    private static OptionalDouble optional(Double value) {
        return value == null || !Double.isFinite(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    StudyResult result(Readings readings, boolean cancelled) {
        List<Series> series = new ArrayList<>();
        Map<String, List<String>> absent = new LinkedHashMap<>();
        List<Reading> all = new ArrayList<>();
        for (int subject = 0; subject < subjects.size(); subject++) {
            for (int method = 0; method < plan.methods().size(); method++) {
                List<List<Reading>> rows = rows(readings, method, subject);
                rows.forEach(all::addAll);
                List<Integer> ranks = ranks(rows);
                String asked = plan.methods().get(method);
                if (ranks.isEmpty()) {
                    absent.computeIfAbsent(whyAbsent(asked, rows.get(0).get(0)), reason -> new ArrayList<>())
                            .add(subjects.get(subject).name());
                }
                for (int row = 0; row < rows.size(); row++) {
                    for (int rank : ranks) {
                        series.add(series(subjects.get(subject), row, rank, nameOf(asked, rows), rows.get(row)));
                    }
                }
            }
        }
        List<String> notes = new ArrayList<>();
        absent.forEach((reason, names) -> notes.add("No line for " + fewOf(names) + reason));
        leftOut(all).ifPresent(notes::add);
        unlikeTraffic.ifPresent(notes::add);
        if (!series.isEmpty()) {
            UserAllocator.nameIn(plan.settings()).ifPresent(name -> notes.add(0, "Allocator: " + name + "."));
        } else {
            throw cancelled
                    ? new CancellationException()
                    : SolverException.refusal("No point of the study could be solved. " + notes.get(0));
        }
        List<Variable> held = plan.variables().stream()
                .skip(1)
                .map(Plan.BoundVariable::variable)
                .filter(variable -> variable.values().size() == 1)
                .toList();
        return new StudyResult(
                name,
                description,
                plan.first().variable(),
                plan.second().map(Plan.BoundVariable::variable),
                held,
                plan.metric(),
                look,
                series,
                notes);
    }

    /** A demand that is not carried offers no load, so such a point looks better than the network is. */
    private static Optional<String> leftOut(List<Reading> all) {
        List<String> demands = all.stream()
                .map(Reading::leftOut)
                .filter(demand -> !demand.isEmpty())
                .toList();
        return demands.stream()
                .findFirst()
                .map(first -> "Demands are left out at " + demands.size() + " of " + Names.count(all.size(), "point")
                        + ". " + first);
    }

    /** Where other methods have their lines on the chart, listing those that apply would say nothing new. */
    private String whyAbsent(String method, Reading reading) {
        String reason = reading.gap().isEmpty() ? "No charted class has traffic there." : reading.gap();
        return plan.methods().size() == 1
                ? ". " + reason
                : " by " + method + ". "
                        + reason.replaceAll("^The method “.*?” does not apply\\. | Methods that apply: .*$", "");
    }

    private static String fewOf(List<String> names) {
        return names.size() <= NAMES_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, NAMES_LISTED - 1)) + " and " + (names.size() - NAMES_LISTED + 1)
                        + " more";
    }

    private List<List<Reading>> rows(Readings readings, int method, int subject) {
        return IntStream.range(0, plan.rows())
                .mapToObj(row -> IntStream.range(0, plan.columns())
                        .mapToObj(column -> readings.at(method, row, column, subject))
                        .toList())
                .toList();
    }

    /** The charted classes that have a value somewhere; the total where the figures are not by class. */
    private List<Integer> ranks(List<List<Reading>> rows) {
        List<Integer> found = rows.stream()
                .flatMap(List::stream)
                .flatMap(reading -> reading.figures().stream())
                .filter(figure -> figure.value().isPresent())
                .map(Figure::rank)
                .distinct()
                .sorted()
                .toList();
        return found.equals(List.of(Figure.TOTAL))
                ? found
                : found.stream()
                        .filter(rank -> rank != Figure.TOTAL && (chartedRanks.isEmpty() || chartedRanks.contains(rank)))
                        .toList();
    }

    private static String nameOf(String asked, List<List<Reading>> rows) {
        List<String> taken = rows.stream()
                .flatMap(List::stream)
                .filter(reading -> reading.figures().stream()
                        .anyMatch(figure -> figure.value().isPresent()))
                .map(Reading::method)
                .distinct()
                .toList();
        return asked.equals(Sweep.DEFAULT_METHOD) ? String.join(" or ", taken) : asked;
    }

    private Series series(Named subject, int row, int rank, String method, List<Reading> readings) {
        List<Series.Point> points = new ArrayList<>();
        for (int column = 0; column < readings.size(); column++) {
            Reading reading = readings.get(column);
            Optional<Figure> figure = reading.figure(rank);
            points.add(new Series.Point(
                    plan.value(plan.first(), row, column),
                    figure.filter(found -> found.value().isPresent()),
                    reading.solver(),
                    reading.method(),
                    figure.map(Figure::note)
                            .orElse(reading.gap().isEmpty() ? "The class has no traffic." : reading.gap())));
        }
        return new Series(
                subject.name(),
                subject.kind(),
                plan.second().stream()
                        .mapToDouble(bound -> plan.value(bound, row, 0))
                        .findFirst(),
                rank == Figure.TOTAL ? Optional.empty() : Optional.of(classes.get(rank)),
                method,
                points);
    }
}
