package org.erlux.analysis.solver.runs;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.simulation.lightpath.Allocator;

/**
 * A user's allocator, which takes the place of a model's fit and search in one run. A file keeps only its name, so
 * opening a model never runs code.
 *
 * @param name what results call it, such as "MyFit.java"
 * @param digest tells its versions apart; may be empty
 * @param factory is asked once for each replication
 */
public record UserAllocator(String name, String digest, Supplier<Allocator> factory) {
    /** The setting that carries it. A method that does not list this is not offered a run that has one. */
    public static final Setting SETTING = new Setting(
            "allocator",
            "An allocator of lightpaths: a .java file, a drop-in, or a fit such as best or best/spectrum."
                    + " By default, the model's fit and search.");

    /** Settings travel as text, so what this process has loaded is found again by its text. */
    private static final Map<String, UserAllocator> LOADED = new ConcurrentHashMap<>();

    /** The settings with this allocator. */
    public Settings addTo(Settings settings) {
        Settings named = settings.with(SETTING.name(), digest.isEmpty() ? name : name + "@" + digest);
        LOADED.put(named.values().get(SETTING.name()), this);
        return named;
    }

    /** Whether settings ask for an allocator, loaded or not. */
    public static boolean isNamedIn(Settings settings) {
        return settings.values().containsKey(SETTING.name());
    }

    /** What to call the allocator that settings ask for. */
    public static Optional<String> nameIn(Settings settings) {
        return Optional.ofNullable(settings.values().get(SETTING.name()));
    }

    /** The allocator of some settings; a {@link SolverException} if they only name one. */
    public static Optional<UserAllocator> of(Settings settings) {
        if (!isNamedIn(settings)) {
            return Optional.empty();
        }
        UserAllocator loaded = LOADED.get(settings.values().get(SETTING.name()));
        if (loaded != null) {
            return Optional.of(loaded);
        }
        throw SolverException.refusal("The allocator “" + settings.values().get(SETTING.name())
                + "” is not loaded, as a model never runs code by itself;"
                + " choose its file with --allocator, or in the Allocator field");
    }
}
