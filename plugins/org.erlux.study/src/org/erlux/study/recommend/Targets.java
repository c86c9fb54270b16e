package org.erlux.study.recommend;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.text.Numbers;

/** Holds figures against the loss targets of their classes. */
public record Targets(List<ClassSnapshot> classes) {

    /** Whether any of the classes has a target. */
    public boolean existFor(int... ranks) {
        return IntStream.of(ranks)
                .anyMatch(rank -> classes.get(rank).lossTarget().isPresent());
    }

    /** Whether every loss is within its target. */
    public boolean areMet(List<Figure> figures) {
        return worstRatio(figures) <= 1;
    }

    /** The largest loss ÷ target, or 0 if no figure has a target. */
    public double worstRatio(List<Figure> figures) {
        return worst(figures).map(this::ratio).orElse(0.0);
    }

    /** The loss that stands worst against its target. Where one misses, it does not matter that another is unknown. */
    public Optional<Figure> worst(List<Figure> figures) {
        List<Figure> targeted = figures.stream().filter(this::hasTarget).toList();
        Comparator<Figure> byRatio = Comparator.comparingDouble(this::ratio);
        return targeted.stream()
                .filter(figure -> figure.value().orElseThrow() > 0 && ratio(figure) > 1)
                .max(byRatio)
                .or(() -> targeted.stream().max(byRatio));
    }

    /** The worst of some figures, as a clause: "gold loses 3.1e-5 against its target of 1e-6". */
    public String describeWorst(List<Figure> figures) {
        Figure worst = worst(figures).orElseThrow();
        return classes.get(worst.rank()).name() + " loses "
                + Numbers.probability(worst.value().orElseThrow(), 3) + " against its target of "
                + Numbers.exact(target(worst));
    }

    /**
     * A loss ÷ its target, or 0 for any other figure. A simulated loss counts at the top of its interval.
     *
     * @throws SolverException if a simulation was too short to say anything about the target
     */
    public double ratio(Figure figure) {
        if (!hasTarget(figure)) {
            return 0;
        }
        double loss = figure.value().orElseThrow();
        double atMost = figure.interval().map(Figure.Interval::high).orElse(loss);
        if (loss == 0 && atMost > target(figure)) {
            throw SolverException.refusal("The simulation saw no loss of "
                    + classes.get(figure.rank()).name() + ", which shows only that it is below "
                    + Numbers.probability(atMost, 2) + ", and the target is " + Numbers.exact(target(figure))
                    + ". Simulate more arrivals, or choose another method.");
        }
        return atMost / target(figure);
    }

    private boolean hasTarget(Figure figure) {
        return figure.rank() != Figure.TOTAL
                && Metrics.isLoss(figure.metric())
                && figure.value().isPresent()
                && existFor(figure.rank());
    }

    private double target(Figure figure) {
        return classes.get(figure.rank()).lossTarget().orElseThrow();
    }
}
