package org.erlux.simulation.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.internal.random.RandomStreams;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Tally;

/**
 * Runs an experiment's replications on worker threads until the plan says stop. The n-th replication always gets the
 * n-th stream and is added n-th, whichever thread ran it, so the result depends on the seed alone.
 */
public final class Replications {
    private static final long REPORT_MILLIS = 50;

    /** How long a stopped run waits for a worker that may be in a user's code. */
    private static final long GRACE_NANOS = 300_000_000;

    /** How many replications for each thread may be finished ahead of a slow one, which bounds the memory. */
    private static final int LEAD = 32;

    private record Job(long index, UniformRandomProvider random) {}

    private final Experiment<?> experiment;
    private final Plan plan;
    private final int threads;
    private final StopSignal signal = new StopSignal();

    // Guarded by this.
    private final RandomStreams streams;
    private final Estimates estimates;
    private final Map<Long, Tally> finishedEarly = new HashMap<>();
    private long handedOut;
    private long nextLook = RunSummary.LEAST_REPLICATIONS;
    private double fractionDone;
    private RunSummary.Stop stop;
    private Throwable failure;

    private Replications(Experiment<?> experiment, RunSettings settings) {
        this.experiment = experiment;
        plan = Plan.of(experiment, settings);
        threads = (int) Math.min(settings.threads(), plan.replications());
        streams = new RandomStreams(settings.seed());
        estimates = new Estimates(experiment.figures());
    }

    /** Runs an experiment, and returns when its threads have ended. An interrupt cancels it. */
    public static <R> R run(Experiment<R> experiment, RunSettings settings, RunMonitor monitor) {
        Replications run = new Replications(experiment, settings);
        List<Thread> workers = new ArrayList<>();
        try {
            while (workers.size() < run.threads) {
                workers.add(run.startWorker());
            }
            run.supervise(workers.get(0), monitor);
        } finally {
            run.stop(RunSummary.Stop.CANCELLED);
            run.awaitEnd(workers);
        }
        return experiment.result(run.estimates, run.summary());
    }

    private Thread startWorker() {
        Thread worker = new Thread(this::work, "Erlux simulation");
        worker.setDaemon(true);
        worker.setUncaughtExceptionHandler((thread, thrown) -> fail(thrown));
        worker.start();
        return worker;
    }

    /** A worker ends only when the run has stopped, so watching one is enough to return at once. */
    private void supervise(Thread worker, RunMonitor monitor) {
        long start = System.nanoTime();
        try {
            for (worker.join(REPORT_MILLIS); worker.isAlive() && !hasStopped(); worker.join(REPORT_MILLIS)) {
                double timeUsed = (System.nanoTime() - start) / 1e9 / plan.seconds();
                if (!monitor.proceed(advance(timeUsed))) {
                    stop(RunSummary.Stop.CANCELLED);
                } else if (timeUsed >= 1) {
                    stop(RunSummary.Stop.TIME_LIMIT);
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean hasStopped() {
        return stop != null;
    }

    private void work() {
        try {
            for (Job job = nextJob(); job != null; job = nextJob()) {
                long arrivals = plan.arrivalsOf(job.index() + 1) - plan.arrivalsOf(job.index());
                finish(job, experiment.replicate(job.random(), arrivals, signal));
            }
        } catch (CancellationException | InterruptedException abandoned) {
            stop(RunSummary.Stop.CANCELLED);
        }
    }

    private synchronized Job nextJob() throws InterruptedException {
        while (stop == null
                && (handedOut == plan.replications() || handedOut - estimates.replications() >= LEAD * threads)) {
            wait();
        }
        return stop == null ? new Job(handedOut++, streams.next()) : null;
    }

    private synchronized void finish(Job job, Tally tally) {
        finishedEarly.put(job.index(), tally);
        while (stop == null && finishedEarly.containsKey(estimates.replications())) {
            estimates.add(finishedEarly.remove(estimates.replications()));
            if (isPreciseEnough()) {
                stop(RunSummary.Stop.PRECISION);
            } else if (estimates.replications() == plan.replications()) {
                stop(RunSummary.Stop.ARRIVALS);
            }
        }
        notifyAll();
    }

    /** Looks only when the run has grown by a tenth, since every look is a chance to stop on a lucky variance. */
    private boolean isPreciseEnough() {
        if (plan.precision().isEmpty() || estimates.replications() < nextLook) {
            return false;
        }
        nextLook += nextLook / 10;
        double ratio = plan.precision().getAsDouble() / estimates.precision();
        advance(ratio * ratio);
        return ratio >= 1;
    }

    private synchronized double advance(double fraction) {
        double counted = (double) estimates.replications() / plan.replications();
        fractionDone = Math.min(1, Math.max(fractionDone, Math.max(fraction, counted)));
        return fractionDone;
    }

    private synchronized void stop(RunSummary.Stop reason) {
        if (stop == null) {
            stop = reason;
            signal.stop();
            notifyAll();
        }
    }

    private synchronized void fail(Throwable thrown) {
        failure = failure == null ? thrown : failure;
        stop(RunSummary.Stop.CANCELLED);
    }

    private synchronized RunSummary summary() {
        if (failure != null) {
            throw new IllegalStateException("The simulation failed: " + failure, failure);
        }
        long done = estimates.replications();
        return new RunSummary(stop, plan.arrivalsOf(done), done, estimates.precision(), plan.precision());
    }

    /** Waits out an interrupt, as a stopped worker ends in moments. One held by a user's code cannot be ended. */
    private void awaitEnd(List<Thread> workers) {
        boolean interrupted = false;
        long start = System.nanoTime();
        for (Thread worker : workers) {
            while (worker.isAlive() && (!experiment.callsUserCode() || System.nanoTime() - start < GRACE_NANOS)) {
                try {
                    worker.join(REPORT_MILLIS);
                } catch (InterruptedException again) {
                    interrupted = true;
                }
            }
            worker.interrupt();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
