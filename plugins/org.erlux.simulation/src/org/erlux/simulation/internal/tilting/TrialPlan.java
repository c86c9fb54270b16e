package org.erlux.simulation.internal.tilting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.internal.node.PortFigures;
import org.erlux.simulation.internal.node.PortModel;
import org.erlux.simulation.internal.node.SwitchModel;
import org.erlux.simulation.internal.node.SwitchRun;
import org.erlux.simulation.internal.random.RandomStreams;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.internal.tilting.CrossEntropy.Tuned;

/**
 * The tilts of a run, and the share of the work that each gets. They are tuned by the run's own threads, before their
 * first replications, each from a random stream of its own, so the plan depends on the seed alone.
 */
final class TrialPlan {

    /** A class that loses this much is measured better by the plain run. */
    private static final double COMMON_LOSS = 0.01;

    private static final int PILOT_BURSTS = 20_000;
    private static final double LEAST_SHARE = 0.02;

    /** Trials under one tilt, which count the losses of a cause and get a share of a replication's bursts. */
    record Part(Tuned tuned, Cause cause, double share) {
        Part withShare(double other) {
            return new Part(tuned, cause, other);
        }
    }

    private final List<List<FutureTask<Optional<Tuned>>>> tunings = new ArrayList<>();

    TrialPlan(SwitchModel model, int port, long seed, StopSignal signal) {
        // Another seed than the replications', whose trials must be independent of the tuning.
        RandomStreams streams = new RandomStreams(~seed);
        PortFigures figures = new PortFigures(model.ports().get(port), 0);
        Tally pilot = new Tally(figures.end());
        SwitchRun run = new SwitchRun(model, streams.next(), signal);
        run.offer(Math.max(PILOT_BURSTS, model.warmUp()));
        run.tallyLosses(port, figures, pilot);
        PortModel tested = model.ports().get(port);
        boolean pooled =
                model.converters().isPresent() || tested.channels().converters().isPresent();
        for (int each : tested.loadedClasses()) {
            if (pilot.amount(figures.loss(each))
                    < COMMON_LOSS * Math.max(PILOT_BURSTS / 10, pilot.base(figures.loss(each)))) {
                Past past = new Past(model, port, each);
                List<FutureTask<Optional<Tuned>>> ofClass = new ArrayList<>();
                for (Cause cause : pooled ? List.of(Cause.NO_CONVERTER, Cause.NO_CHANNEL) : List.of(Cause.ANY)) {
                    UniformRandomProvider random = streams.next();
                    ofClass.add(new FutureTask<>(() -> new CrossEntropy(past, cause, random, signal).tune()));
                }
                tunings.add(ofClass);
            }
        }
    }

    /** Helps with the tuning, and waits for the rest of it. A class with no part is left to the plain run. */
    List<Part> parts() {
        tunings.forEach(ofClass -> ofClass.forEach(FutureTask::run));
        List<List<Part>> classes = tunings.stream()
                .map(ofClass -> divide(ofClass.stream()
                        .flatMap(tuning -> await(tuning).stream())
                        .toList()))
                .toList();
        double all = classes.stream().mapToDouble(TrialPlan::work).sum();
        // Half goes to the classes alike, so that one far rarer than the rest cannot starve them.
        return classes.stream()
                .flatMap(parts -> parts.stream()
                        .map(part -> part.withShare(
                                Math.max(LEAST_SHARE, part.share * (1 / all + 1 / work(parts) / classes.size()) / 2))))
                .toList();
    }

    private static double work(List<Part> parts) {
        return parts.stream().mapToDouble(Part::share).sum();
    }

    /** Neyman's allocation among the causes of one class, scaled to the work that it needs for a given precision. */
    private static List<Part> divide(List<Tuned> causes) {
        double peak = causes.stream().mapToDouble(Tuned::logMean).max().orElse(0);
        double mean = causes.stream()
                .mapToDouble(each -> Math.exp(each.logMean() - peak))
                .sum();
        double[] efforts = causes.stream()
                .mapToDouble(each -> Math.exp(each.logMean() - peak) / mean * each.spread() * Math.sqrt(each.bursts()))
                .toArray();
        double effort = Arrays.stream(efforts).sum();
        List<Part> parts = new ArrayList<>();
        for (int index = 0; index < efforts.length; index++) {
            // If one cause could not be provoked, the trials of the other stand for it too.
            Cause cause = efforts.length == 1 ? Cause.ANY : causes.get(index).cause();
            parts.add(new Part(causes.get(index), cause, efforts[index] * effort));
        }
        return parts;
    }

    private static Optional<Tuned> await(FutureTask<Optional<Tuned>> tuning) {
        try {
            return tuning.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failed.getCause());
        }
    }
}
