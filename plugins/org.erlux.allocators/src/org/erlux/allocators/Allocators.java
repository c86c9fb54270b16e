package org.erlux.allocators;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.simulation.lightpath.Allocator;
import org.erlux.simulation.lightpath.Fit;
import org.erlux.simulation.lightpath.Search;

/**
 * Makes an allocator ready for a run, which then names it in its {@link #SETTING}. Only what has come through here can
 * run, so a model that names an allocator runs no code by itself.
 */
public final class Allocators {
    /** The setting of a simulation of circuits. Its value is what {@link #load} or {@link #register} returns. */
    public static final Setting SETTING = UserAllocator.SETTING;

    private static final Pattern WITH_DIGEST = Pattern.compile("(.+)@(\\p{XDigit}+)");
    private static final Map<String, Allocator> BUILT_IN = builtIn();

    private Allocators() {}

    /** The words that {@link #load} knows: the drop-ins, then the built-in fits. */
    public static List<String> installed() {
        return Stream.concat(DropIns.ids().stream(), BUILT_IN.keySet().stream())
                .distinct()
                .toList();
    }

    /** Whether a name is that of one of Erlux's own fits. */
    public static boolean isBuiltIn(String name) {
        return BUILT_IN.containsKey(name);
    }

    /**
     * Finds or compiles an allocator, and gives the name that results have for it, such as "MyFit.java@0a1b2c3d4e5f".
     *
     * @param choice a Java source file or one of the {@link #installed}; with "@" and a digest, only that version
     * @param folder what a relative file is relative to
     * @throws SolverException with the compiler's errors, or whatever else is wrong
     */
    public static String load(String choice, Path folder) {
        Matcher versioned = WITH_DIGEST.matcher(choice);
        boolean pinned = versioned.matches();
        UserAllocator found = find(pinned ? versioned.group(1) : choice, folder);
        if (pinned && !found.digest().equals(versioned.group(2))) {
            throw SolverException.refusal("The allocator " + found.name() + " is no longer the version "
                    + versioned.group(2) + ". Leave out the @ and the digest to run it as it is now.");
        }
        return nameOf(found);
    }

    /**
     * Adds a program's own allocator, in place of any other of that name, and gives the name that results have for it.
     *
     * @param factory is asked once for each replication, on any thread
     */
    public static String register(String name, Supplier<Allocator> factory) {
        if (isBuiltIn(name)) {
            throw new IllegalArgumentException("“" + name + "” is the name of a built-in allocator.");
        }
        return nameOf(new UserAllocator(name, "", factory));
    }

    static String nameOf(Fit fit, Search search) {
        String name = fit.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return search == Search.PATH ? name : name + "/spectrum";
    }

    private static String nameOf(UserAllocator allocator) {
        return allocator.addTo(Settings.NONE).values().get(SETTING.name());
    }

    private static UserAllocator find(String choice, Path folder) {
        if (BUILT_IN.containsKey(choice)) {
            return new UserAllocator(choice, "", () -> BUILT_IN.get(choice));
        }
        if (!choice.endsWith(".java")) {
            return DropIns.load(choice)
                    .orElseThrow(() -> SolverException.refusal("There is no allocator “" + choice
                            + "”. Give a .java file, or one of: " + String.join(", ", installed()) + "."));
        }
        try {
            return SourceFiles.load(folder.resolve(choice));
        } catch (InvalidPathException impossible) {
            throw SolverException.refusal("“" + choice + "” cannot be the name of a file.");
        }
    }

    private static Map<String, Allocator> builtIn() {
        Map<String, Allocator> all = new LinkedHashMap<>();
        for (Search search : Search.values()) {
            for (Fit fit : Fit.values()) {
                all.put(nameOf(fit, search), Allocator.of(fit, search));
            }
        }
        return all;
    }
}
