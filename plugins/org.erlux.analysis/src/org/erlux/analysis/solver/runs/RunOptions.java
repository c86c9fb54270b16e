package org.erlux.analysis.solver.runs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.model.text.Numbers;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.RunSummary;

/** The settings that every simulation method takes, as the user gives them and as the simulator needs them. */
public final class RunOptions {
    private static final String SEED = "seed";
    private static final String THREADS = "threads";
    private static final String PRECISION = "precision";
    private static final String ARRIVALS = "arrivals";
    private static final String TIME_LIMIT = "time-limit";
    private static final String REPEATABLE = "repeatable";

    public static final long DEFAULT_SEED = 1;

    public static final List<Setting> SETTINGS = List.of(
            new Setting(SEED, "The whole number that decides a simulation's result; " + DEFAULT_SEED + " by default."),
            new Setting(
                    THREADS, "The most threads to simulate on, which changes no figure; every processor by default."),
            new Setting(
                    PRECISION,
                    "Simulate until the 95% interval of every class's loss is this narrow, as half-width ÷ loss."
                            + " By default a run tries for some seconds to reach "
                            + Numbers.exact(RunSettings.DEFAULT_PRECISION) + "."),
            new Setting(ARRIVALS, "Simulate at most this many bursts, packets or requests after warm-up, such as 1e8."),
            new Setting(
                    TIME_LIMIT,
                    "Simulate each port or network for at most this many seconds; "
                            + RunSettings.DEFAULT_TIME_LIMIT.toSeconds()
                            + " by default, unless arrivals are given or it is for a sweep or cuts."));

    private final Settings given;
    private final RunSettings run;

    /** Reads the settings; a {@link SolverException} names one that is bad. */
    public RunOptions(Settings given) {
        this.given = given;
        long processors = Runtime.getRuntime().availableProcessors();
        long threads = given.whole(THREADS).orElse(processors);
        if (threads < 1) {
            throw SolverException.refusal("the number of threads must be at least 1, not " + threads);
        }
        Optional<Duration> timeLimit = given.number(TIME_LIMIT, "s").stream()
                .mapToObj(seconds -> Duration.ofNanos((long) Math.ceil(seconds * 1e9)))
                .findAny();
        run = Computations.run(() -> new RunSettings(
                given.whole(SEED).orElse(DEFAULT_SEED),
                (int) Math.min(threads, processors),
                given.number(PRECISION, ""),
                given.whole(ARRIVALS),
                timeLimit,
                given.values().containsKey(REPEATABLE)));
    }

    /** The settings for a run that must not end by the default time limit: see {@link RunSettings#repeatable}. */
    public static Settings repeatable(Settings settings) {
        return settings.with(REPEATABLE, true);
    }

    public RunSettings run() {
        return run;
    }

    /** The settings that decide what happens in a run, however long it is: the seed, and a user's allocator. */
    public Settings seeded() {
        Settings seeded = Settings.NONE.with(SEED, run.seed());
        String allocator = UserAllocator.SETTING.name();
        return UserAllocator.isNamedIn(given)
                ? seeded.with(allocator, given.values().get(allocator))
                : seeded;
    }

    /** The settings to store with a result. Where the clock or the user ended the run, its arrivals repeat it. */
    public Settings repeating(RunSummary summary) {
        Settings seeded = seeded();
        boolean byChance = summary.stop() == RunSummary.Stop.TIME_LIMIT || summary.stop() == RunSummary.Stop.CANCELLED;
        // Outside a study, a precision alone would lead on to the default time limit.
        boolean byStudy = run.repeatable()
                && summary.stop() == RunSummary.Stop.ARRIVALS
                && run.precision().isPresent()
                && run.arrivals().isEmpty();
        if ((byChance || byStudy) && summary.isRepeatedByArrivals()) {
            return seeded.with(ARRIVALS, summary.arrivals());
        }
        for (String name : List.of(PRECISION, ARRIVALS, TIME_LIMIT)) {
            if (given.values().containsKey(name)) {
                seeded = seeded.with(name, given.values().get(name));
            }
        }
        return seeded;
    }

    public static RunMonitor monitor(Progress progress) {
        return fractionDone -> {
            progress.report(fractionDone);
            return !progress.isCancelled();
        };
    }
}
