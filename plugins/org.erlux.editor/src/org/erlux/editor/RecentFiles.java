package org.erlux.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The model files last opened or saved, the latest first. */
public final class RecentFiles {
    private static final int KEPT = 8;
    private static final String KEY = "recentFiles";

    private RecentFiles() {}

    /** Those that still exist. */
    public static List<Path> list() {
        return preferences()
                .get(KEY, "")
                .lines()
                .map(Path::of)
                .filter(Files::exists)
                .toList();
    }

    static void add(Path file) {
        Stream<Path> files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream());
        preferences().put(KEY, files.distinct().limit(KEPT).map(Path::toString).collect(Collectors.joining("\n")));
        try {
            preferences().flush();
        } catch (BackingStoreException unwritable) {
            ILog.get().warn("The list of recent files could not be stored", unwritable);
        }
    }

    private static Preferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.erlux.editor");
    }
}
