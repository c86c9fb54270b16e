package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.internal.random.RandomStreams;
import org.erlux.simulation.internal.run.Experiment;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;

/** One allocator or two on the same requests. A tally has a {@link FigureTable} for each, then their differences. */
final class LightpathExperiment implements Experiment<LightpathExperiment.Outcome> {
    private static final long DEFAULT_REQUESTS = 50_000_000;

    /** A run cannot stop before its first replications are done, so these must not be long. */
    private static final long AFFORDABLE_REPLICATION = 250_000;

    private final Layout layout;
    private final List<Supplier<Allocator>> allocators;
    private final Watchdog watchdog;
    private final List<FigureTable> tables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final int firstDifference;
    private final int differences;

    /** Tells the first replication, whichever thread runs it. */
    private final long firstSeed;

    private final Map<Integer, List<Lightpath>> snapshots = new ConcurrentHashMap<>();

    LightpathExperiment(CircuitNetwork network, List<Supplier<Allocator>> allocators, Watchdog watchdog, long seed) {
        this.watchdog = watchdog;
        layout = new Layout(network);
        this.allocators = allocators;
        while (tables.size() < allocators.size()) {
            FigureTable table = new FigureTable(layout, figures.size());
            tables.add(table);
            figures.addAll(table.figures());
        }
        firstDifference = figures.size();
        differences = tables.size() == 2 ? 2 * tables.get(0).groups() : 0;
        figures.addAll(Collections.nCopies(differences, Figure.MEAN));
        firstSeed = new RandomStreams(seed).next().nextLong();
    }

    @Override
    public List<Figure> figures() {
        return figures;
    }

    @Override
    public long replicationLength() {
        long warmUp = layout.warmUp();
        long least = Math.max(1 << 16, 4L * layout.flows.length);
        long affordable = layout.isLarge() ? AFFORDABLE_REPLICATION / 4 : AFFORDABLE_REPLICATION;
        return Math.max(least, Math.max(4 * warmUp, Math.min(64 * warmUp, affordable)));
    }

    @Override
    public long defaultArrivals() {
        return Math.max(DEFAULT_REQUESTS, 10 * layout.warmUp());
    }

    @Override
    public boolean callsUserCode() {
        return true;
    }

    @Override
    public Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal) {
        long seed = random.nextLong();
        Tally tally = new Tally(figures.size());
        for (int each = 0; each < tables.size(); each++) {
            try (Watchdog.Watch watch = watchdog.watch()) {
                Replication replication = new Replication(layout, tables.get(each), allocators.get(each), watch, seed);
                replication.run(arrivals, tally, signal);
                if (seed == firstSeed) {
                    snapshots.put(each, replication.snapshot());
                }
            }
        }
        for (int figure = 0; figure < differences; figure++) {
            addDifference(figure, tally);
        }
        return tally;
    }

    /**
     * A tally holds no negative amount, so a difference d is kept as 2 + d. It is counted in runs of blocking, so that
     * two allocators that always agreed still get the interval of one run that was not seen.
     */
    private void addDifference(int figure, Tally tally) {
        // The least margin is relative to the shifted figure, which is about 2.
        double unit = figures.get(figure).clump() / 2;
        double excess = tally.amount(figure) - tally.amount(tables.get(1).first() + figure);
        tally.addAmount(firstDifference + figure, (2 * tally.base(figure) + excess) / unit);
        tally.addBase(firstDifference + figure, tally.base(figure) / unit);
    }

    @Override
    public Outcome result(Estimates estimates, RunSummary run) {
        return new Outcome(estimates, run);
    }

    /** The estimates of a finished run. */
    final class Outcome {
        private final Estimates estimates;
        private final RunSummary run;

        private Outcome(Estimates estimates, RunSummary run) {
            this.estimates = estimates;
            this.run = run;
        }

        LightpathResult result(int allocator) {
            return tables.get(allocator).result(estimates, snapshots.getOrDefault(allocator, List.of()), run);
        }

        Comparison comparison() {
            FigureTable table = tables.get(0);
            return new Comparison(
                    result(0),
                    result(1),
                    table.blocking(firstDifference, this::difference),
                    table.blocking(firstDifference + table.groups(), this::difference));
        }

        private Optional<Estimate> difference(int figure) {
            int own = figure - firstDifference;
            return estimates.of(figure).map(shifted -> {
                // The shift costs digits, so the value comes from the two figures themselves.
                Estimate first = estimates.of(own).orElseThrow();
                Estimate second = estimates.of(tables.get(1).first() + own).orElseThrow();
                double value = first.value() - second.value();
                double margin = shifted.high() - shifted.value();
                return new Estimate(value, Math.max(-1, value - margin), Math.min(1, value + margin));
            });
        }
    }
}
