package org.erlux.analysis.solver.runs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Trust;
import org.erlux.model.text.Numbers;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunSummary;

/** Puts the estimates of one run into figures, with what the user must know about how the run ended. */
public final class RunFigures {
    private final RunSummary run;
    private final Settings settings;
    private final String advice;

    /**
     * Prepares to write figures.
     *
     * @param advice what to try if no loss was seen, in a sentence; may be empty
     * @throws CancellationException if the run was cancelled before anything was known
     * @throws SolverException if it ended so for another reason
     */
    public RunFigures(RunSummary run, RunOptions options, String advice) {
        if (run.replications() < 2) {
            if (run.stop() == RunSummary.Stop.CANCELLED) {
                throw new CancellationException();
            }
            throw SolverException.refusal("the simulation ended before the two replications that an interval takes;"
                    + (run.stop() == RunSummary.Stop.TIME_LIMIT ? " raise the time limit" : " ask for more arrivals"));
        }
        this.run = run;
        this.settings = options.repeating(run);
        this.advice = advice;
    }

    public static Optional<Estimate> pick(ClassEstimates estimates, int rank) {
        return rank == Figure.TOTAL ? estimates.total() : estimates.of(rank);
    }

    /** A loss that the run's precision applies to, or the total of such losses. */
    public Figure loss(int rank, Optional<Estimate> estimate) {
        Figure figure = incidentalLoss(rank, estimate);
        double reached = estimate.map(Estimate::precision).orElse(Double.POSITIVE_INFINITY);
        String ending = "";
        if (run.shortOfPrecision() && reached > run.precisionSought().getAsDouble()) {
            ending = stopped() + ", short of the precision of "
                    + percent(run.precisionSought().getAsDouble())
                    + (Double.isFinite(reached) ? ": it reached " + percent(reached) + "." : ".");
        } else if (run.stop() == RunSummary.Stop.CANCELLED) {
            ending = stopped() + ".";
        }
        boolean noneSeen = estimate.isPresent() && estimate.get().value() == 0;
        return withRemark(withRemark(figure, ending), noneSeen ? advice : "");
    }

    /** The loss of a link or a demand, which is as precise as the run happened to make it. */
    public Figure incidentalLoss(int rank, Optional<Estimate> estimate) {
        return incidentalLoss(rank, Metrics.LOSS, estimate);
    }

    public Figure incidentalLoss(int rank, String metric, Optional<Estimate> estimate) {
        if (estimate.isEmpty()) {
            return unknown(
                    rank, metric, Optional.of(new Figure.Interval(0, 1)), "None of this traffic arrived in the run.");
        }
        Figure figure = scaled(rank, metric, estimate.get(), 1);
        return estimate.get().value() > 0
                ? figure
                : figure.withNote("No loss was seen, so the figure is an upper bound.");
    }

    /** A figure that is measured on what is delivered, in some unit. */
    public Figure delivered(int rank, String metric, Optional<Estimate> estimate, double unit) {
        return estimate.map(known -> scaled(rank, metric, known, unit))
                .orElseGet(() ->
                        unknown(rank, metric, Optional.empty(), "None of this traffic was delivered in the run."));
    }

    /** Adds to the losses of a port of bursts what else it has: throughputs, delays and the use of converters. */
    public void addBesideLosses(List<Figure> figures, PortSnapshot port, PortResult result) {
        for (Figure loss : List.copyOf(figures)) {
            int rank = loss.rank();
            if (port.buffer().isPresent() || port.isSlotted()) {
                figures.add(delivered(rank, Metrics.THROUGHPUT, pick(result.throughput(), rank), 1));
            }
            if (port.buffer().isPresent()) {
                figures.add(delivered(rank, Metrics.DELAY, pick(result.delay(), rank), 1));
            }
        }
        if (result.converterUse().isPresent()) {
            figures.add(delivered(Figure.TOTAL, Metrics.CONVERTER_USE, result.converterUse(), 1));
        }
        if (result.sharedConverterUse().isPresent()) {
            figures.add(delivered(Figure.TOTAL, Metrics.SHARED_CONVERTER_USE, result.sharedConverterUse(), 1));
        }
    }

    public static Figure withRemark(Figure figure, String remark) {
        return remark.isEmpty() ? figure : figure.withNote((figure.note() + " " + remark).strip());
    }

    private Figure scaled(int rank, String metric, Estimate estimate, double unit) {
        Figure.Interval interval = new Figure.Interval(estimate.low() * unit, estimate.high() * unit);
        return Figure.simulated(rank, metric, estimate.value() * unit, interval, settings);
    }

    private Figure unknown(int rank, String metric, Optional<Figure.Interval> interval, String reason) {
        return new Figure(rank, metric, OptionalDouble.empty(), interval, Trust.SIMULATED, reason, settings);
    }

    private String stopped() {
        String how =
                switch (run.stop()) {
                    case CANCELLED -> "was cancelled";
                    case TIME_LIMIT -> "met its time limit";
                    case ARRIVALS, PRECISION -> "stopped";
                };
        return String.format(Locale.ROOT, "The run %s after %,d arrivals", how, run.arrivals());
    }

    private static String percent(double fraction) {
        return "±" + Numbers.rounded(100 * fraction, 3) + "%";
    }
}
