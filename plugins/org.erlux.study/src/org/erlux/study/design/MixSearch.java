package org.erlux.study.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Conversion;
import org.erlux.study.advice.Trials;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;
import org.erlux.study.recommend.Targets;

/**
 * Finds the cheapest mix that meets a port's targets, by branch and bound. More of anything is taken to lose no more.
 * So within a box of wavelengths and delay lines, nothing beats the best mix so far unless the box's richest corner
 * meets the targets with the converters that its poorest corner leaves money for.
 */
final class MixSearch {
    static final int MOST_WAVELENGTHS = 4096;
    static final int MOST_DELAY_LINES = 64;

    /** By simulation, a mix that saves less than this part of the cost is not looked for: near ties take longest. */
    static final double SIMULATED_MARGIN = 0.02;

    /** The steps taken to each side of the best mix, and the part of its cost that each changes. */
    private static final int CHART_STEPS = 4;

    private static final double CHART_STRIDE = 0.05;

    /** Ranges of wavelengths and of delay lines; the converters of the corners mean nothing. */
    private record Box(Mix poorest, Mix richest) {}

    private final Question<PortSnapshot> question;
    private final PortSnapshot port;
    private final Costs costs;
    private final Supplier<Progress> steps;
    private final Targets targets;
    private final Mix present;
    private final Map<Mix, Optional<Solution>> solved = new LinkedHashMap<>();
    private String obstacle = "";
    private Mix best;

    MixSearch(Question<PortSnapshot> question, Costs costs, Progress progress) {
        this.question = question;
        this.port = question.system();
        this.costs = costs;
        this.steps = Searches.steps(progress);
        this.targets = new Targets(port.classes());
        this.present = Mix.of(port);
    }

    /** The cheapest mix that meets the targets; empty if none within the limits does. */
    Optional<Mix> cheapest() {
        Mix poorest = new Mix(
                costs.wavelength() > 0 ? 1 : present.wavelengths(),
                0,
                costs.delayLine() > 0 ? 1 : present.delayLines());
        Mix richest = new Mix(
                Math.max(present.wavelengths(), costs.wavelength() > 0 ? MOST_WAVELENGTHS : 0),
                0,
                Math.max(present.delayLines(), costs.delayLine() > 0 ? MOST_DELAY_LINES : 0));
        findAny(poorest, richest);
        // A good mix found early spares most of the trials, and the fewest lines often have a formula.
        search(new Box(poorest, richest.withDelayLines(poorest.delayLines())));
        for (int lines = 2 * poorest.delayLines();
                best != null && lines <= Math.min(richest.delayLines(), 4 * best.delayLines());
                lines *= 2) {
            Mix likely = best.withDelayLines(lines);
            search(new Box(likely, likely));
        }
        if (richest.delayLines() > poorest.delayLines()) {
            search(new Box(poorest.withDelayLines(poorest.delayLines() + 1), richest));
        }
        return Optional.ofNullable(best);
    }

    private void search(Box whole) {
        Queue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(box -> cost(box.poorest())));
        open.add(whole);
        while (best != null && !open.isEmpty()) {
            search(open.remove(), open);
        }
    }

    /** Any mix that meets the targets bounds the rest, and small ones are the quickest to solve. */
    private void findAny(Mix poorest, Mix richest) {
        meets(present);
        int wavelengths = Math.max(poorest.wavelengths(), present.wavelengths());
        for (int lines = poorest.delayLines(); best == null; lines = Math.min(richest.delayLines(), 2 * lines)) {
            int delayLines = lines;
            Searches.fewest(
                    count -> count >= poorest.wavelengths()
                            && meets(withConverters(new Mix(count, 0, delayLines), 1e300)),
                    wavelengths,
                    richest.wavelengths());
            if (lines == richest.delayLines()) {
                return;
            }
        }
    }

    private void search(Box box, Queue<Box> open) {
        Mix poorest = withConverters(box.poorest(), 0);
        double spare = cost(best) * (1 - (isSimulated() ? SIMULATED_MARGIN : 1e-12)) - cost(poorest);
        if (spare < 0) {
            return;
        }
        Mix richest = new Mix(
                affordable(
                        poorest.wavelengths(), box.richest().wavelengths(), spare, costs.wavelength() * port.fibres()),
                0,
                affordable(poorest.delayLines(), box.richest().delayLines(), spare, costs.delayLine()));
        Mix hope = withConverters(richest, spare);
        if (isHopeless(hope)) {
            return;
        }
        int wavelengths = richest.wavelengths() - poorest.wavelengths();
        int lines = richest.delayLines() - poorest.delayLines();
        if (wavelengths + lines == 0) {
            if (meets(hope) && costs.converter() > 0) {
                Searches.fewest(
                        count -> meets(hope.withConverters(count - 1)), hope.converters() + 1, hope.converters() + 1);
            }
        } else if (wavelengths * costs.wavelength() * port.fibres() >= lines * costs.delayLine()) {
            int middle = poorest.wavelengths() + wavelengths / 2;
            open.add(new Box(poorest, new Mix(middle, 0, richest.delayLines())));
            open.add(new Box(new Mix(middle + 1, 0, poorest.delayLines()), richest));
        } else {
            int middle = poorest.delayLines() + lines / 2;
            open.add(new Box(poorest, richest.withDelayLines(middle)));
            open.add(new Box(poorest.withDelayLines(middle + 1), richest));
        }
    }

    /** Whether a mix misses the targets, which one that was tried may tell. One that cannot be solved is not. */
    private boolean isHopeless(Mix mix) {
        for (Mix known : List.copyOf(solved.keySet())) {
            if (solve(known).isPresent() && (miss(known) <= 1 ? mix.covers(known) : known.covers(mix))) {
                return miss(known) > 1;
            }
        }
        return !meets(mix) && solve(mix).isPresent();
    }

    private static int affordable(int least, int most, double money, double price) {
        return price == 0 ? most : (int) Math.min(most, least + Math.floor(money / price));
    }

    /** A mix with the converters that some money buys and its channels can use, or with the port's own if unpriced. */
    private Mix withConverters(Mix mix, double money) {
        int useful = mix.wavelengths() > 1 ? mix.wavelengths() * port.fibres() : 0;
        if (costs.converter() > 0) {
            return mix.withConverters(affordable(0, useful, money, costs.converter()));
        }
        boolean unlimited =
                port.conversion() == Conversion.FULL && port.converters().isEmpty();
        return mix.withConverters(unlimited ? useful : present.converters());
    }

    private boolean meets(Mix mix) {
        boolean met = miss(mix) <= 1;
        if (met && (best == null || cost(mix) < cost(best))) {
            best = mix;
        }
        return met;
    }

    /** The worst loss ÷ target; infinite for a mix that cannot be solved. */
    private double miss(Mix mix) {
        return solve(mix).map(found -> targets.worstRatio(found.figures())).orElse(Double.POSITIVE_INFINITY);
    }

    Optional<Solution> solve(Mix mix) {
        return solved.computeIfAbsent(mix, key -> {
            try {
                Solution found = question.solve(mix.on(port), steps.get());
                targets.worstRatio(found.figures());
                return Optional.of(found);
            } catch (SolverException unsolved) {
                if (mix.equals(present)) {
                    throw unsolved;
                }
                obstacle = unsolved.getMessage();
                return Optional.empty();
            }
        });
    }

    double cost(Mix mix) {
        return costs.of(mix, port.fibres());
    }

    /** Whether the best mix so far has simulated figures. */
    boolean isSimulated() {
        return Trials.isSimulated(solve(best).orElseThrow());
    }

    /** Why some mix could not be solved; empty if all could. */
    String obstacle() {
        return obstacle;
    }

    /** By rising cost, the mixes around the cheapest that no other that was tried beats in both cost and loss. */
    List<Mix> frontier() {
        Mix cheapest = best;
        double low = cost(walk(cheapest, -1));
        double high = cost(walk(cheapest, 1));
        List<Mix> frontier = new ArrayList<>();
        solved.keySet().stream()
                .filter(mix ->
                        cost(mix) >= low && cost(mix) <= high && solve(mix).isPresent())
                .sorted(Comparator.comparingDouble(this::cost).thenComparingDouble(this::miss))
                .forEachOrdered(mix -> {
                    if (frontier.isEmpty() || mix.equals(cheapest) || beats(mix, frontier.get(frontier.size() - 1))) {
                        frontier.add(mix);
                    }
                });
        return frontier;
    }

    /** A simulated loss must be lower both as it is judged, at the top of its interval, and as it is shown. */
    private boolean beats(Mix mix, Mix other) {
        return miss(mix) < miss(other) && shownMiss(mix) < shownMiss(other);
    }

    private double shownMiss(Mix mix) {
        Figure worst = targets.worst(solve(mix).orElseThrow().figures()).orElseThrow();
        double loss = worst.value().orElseThrow();
        // A run that saw no loss is shown by its bound.
        return loss == 0
                ? miss(mix)
                : loss / port.classes().get(worst.rank()).lossTarget().orElseThrow();
    }

    /** Buys or sells, step by step, whatever does most for its price, and gives the mix that it ends at. */
    private Mix walk(Mix start, int direction) {
        Mix at = start;
        for (int step = 0; step < CHART_STEPS; step++) {
            Mix from = at;
            at = neighbours(from, direction * CHART_STRIDE * cost(start))
                    .filter(next -> cost(next) != cost(from) && solve(next).isPresent())
                    .min(Comparator.comparingDouble(next ->
                            Math.log(Math.max(Double.MIN_NORMAL, miss(next)) / Math.max(Double.MIN_NORMAL, miss(from)))
                                    / Math.abs(cost(next) - cost(from))))
                    .orElse(from);
        }
        return at;
    }

    private Stream<Mix> neighbours(Mix mix, double money) {
        Mix wider = new Mix(
                Math.max(1, mix.wavelengths() + units(money, costs.wavelength() * port.fibres())), 0, mix.delayLines());
        return Stream.of(
                withConverters(wider, (mix.converters() + 0.5) * costs.converter()),
                withConverters(
                        mix, Math.max(0, mix.converters() + units(money, costs.converter()) + 0.5) * costs.converter()),
                mix.withDelayLines(Math.max(1, mix.delayLines() + units(money, costs.delayLine()))));
    }

    private static int units(double money, double price) {
        return price == 0
                ? 0
                : (int) (Math.signum(money)
                        * Math.max(1, Math.min(MOST_DELAY_LINES, Math.round(Math.abs(money) / price))));
    }
}
