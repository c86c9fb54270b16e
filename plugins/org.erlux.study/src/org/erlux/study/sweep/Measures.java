package org.erlux.study.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.Trust;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Loads;

/** What a study can chart: any metric that a method gives, and some that follow from those. */
public final class Measures {
    /** The offered load, in erlangs. It is worth charting at the answer to a question. */
    public static final String LOAD = "load";

    /** Throughput ÷ channels. */
    public static final String CHANNEL_THROUGHPUT = "channel-throughput";

    /** The value that a question's recommendation proposes. */
    public static final String ANSWER = "answer";

    private Measures() {}

    /** What a study charts. Every answer meets the loss targets, so a question with no other metric charts itself. */
    static String of(Study study) {
        String metric = Objects.requireNonNullElse(study.getMetric(), Metrics.LOSS);
        return study.getQuestion() != null && metric.equals(Metrics.LOSS) ? ANSWER : metric;
    }

    /** The name of a metric on a chart of a model. */
    public static String label(String metric, Network model) {
        return metric.equals(Metrics.LOSS) && Circuits.areSwitchedIn(model) ? "Blocking probability" : label(metric);
    }

    /** Whether a metric is a small probability, which a logarithmic axis shows best. */
    public static boolean isProbability(String metric) {
        return metric.equals(Metrics.LOSS) || metric.equals(Metrics.RATE_LOSS) || Metrics.CAUSES.contains(metric);
    }

    /** The metrics worth offering for some subjects of a model. */
    public static List<String> offered(Network model, List<Subject> subjects) {
        if (!Circuits.areSwitchedIn(model)) {
            return List.of(Metrics.LOSS, Metrics.THROUGHPUT, CHANNEL_THROUGHPUT, Metrics.DELAY, LOAD);
        }
        List<String> metrics = new ArrayList<>(List.of(Metrics.LOSS, Metrics.RATE_LOSS, Metrics.THROUGHPUT));
        if (subjects.stream().anyMatch(OutputPort.class::isInstance)) {
            metrics.addAll(List.of(Metrics.LINK_USE, LOAD));
        }
        if (subjects.contains(model)) {
            metrics.addAll(List.of(Metrics.NO_CAPACITY, Metrics.NOT_ADJACENT, Metrics.NOT_ALIGNED, Metrics.NO_REACH));
        }
        return metrics;
    }

    /** The name of a metric on a chart of bursts. */
    public static String label(String metric) {
        return switch (metric) {
            case Metrics.LOSS -> "Loss probability";
            case Metrics.RATE_LOSS -> "Rate blocking probability";
            case Metrics.LINK_USE -> "Part of the slots in use";
            case Metrics.NO_REACH -> "Blocked: no reach";
            case Metrics.NO_CAPACITY -> "Blocked: no capacity";
            case Metrics.NOT_ADJACENT -> "Blocked: slots not adjacent";
            case Metrics.NOT_ALIGNED -> "Blocked: slots not aligned";
            case Metrics.REFUSED -> "Blocked: refused by the allocator";
            case Metrics.DELAY -> "Mean delay";
            case Metrics.OFFSET -> "Offset time";
            case LOAD -> "Offered load";
            case CHANNEL_THROUGHPUT -> "Throughput per channel";
            default -> Names.capitalised(metric);
        };
    }

    /** The unit of a metric; empty for a plain number. */
    public static String unit(String metric) {
        return metric.equals(LOAD) ? "Erl" : Metrics.unit(metric);
    }

    /** The figures of a metric, for a subject that stands as it did when it was solved. */
    static List<Figure> figures(String metric, Solution solution, Subject subject, Inputs inputs) {
        List<Figure> given = ofMetric(metric, solution);
        if (!given.isEmpty()) {
            return given;
        }
        if (metric.equals(Metrics.THROUGHPUT) && subject instanceof Demand demand) {
            return ofMetric(Metrics.LOSS, solution).stream()
                    .filter(loss -> loss.value().isPresent())
                    .map(loss -> Loads.throughput(loss, demand.getLoad()))
                    .toList();
        }
        if (metric.equals(CHANNEL_THROUGHPUT) && subject instanceof OutputPort port) {
            return figures(Metrics.THROUGHPUT, solution, subject, inputs).stream()
                    .map(figure -> perChannel(figure, ModelValue.channelsOf(port)))
                    .toList();
        }
        if (inputs.isNetworked(subject)) {
            return List.of();
        }
        PortSnapshot port = inputs.snapshot((OutputPort) subject);
        if (metric.equals(LOAD)) {
            return IntStream.of(port.loadedRanks())
                    .mapToObj(rank -> derived(rank, LOAD, port.offeredLoad(rank), solution))
                    .toList();
        }
        return ofMetric(metric, Loads.withThroughput(solution, port));
    }

    /** A number that was searched for with a solution's method, and so is as trustworthy as its worst figure. */
    static Figure derived(int rank, String metric, double value, Solution solution) {
        Figure weakest = Collections.max(solution.figures(), Comparator.comparing(Figure::trust));
        return new Figure(
                rank,
                metric,
                OptionalDouble.of(value),
                Optional.empty(),
                weakest.trust(),
                weakest.trust() == Trust.EXACT ? "" : weakest.note(),
                weakest.settings());
    }

    private static List<Figure> ofMetric(String metric, Solution solution) {
        return solution.figures().stream()
                .filter(figure -> figure.metric().equals(metric))
                .toList();
    }

    private static Figure perChannel(Figure figure, double channels) {
        return new Figure(
                figure.rank(),
                CHANNEL_THROUGHPUT,
                figure.value().stream().map(value -> value / channels).findFirst(),
                figure.interval().map(range -> new Figure.Interval(range.low() / channels, range.high() / channels)),
                figure.trust(),
                figure.note(),
                figure.settings());
    }
}
