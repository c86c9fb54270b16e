package org.erlux.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** The folder that Erlux is installed in. */
public final class Installation {
    private Installation() {}

    public static Path home() {
        File installed = new File(Platform.getInstallLocation().getURL().getFile());
        return Path.of(System.getProperty("erlux.home", installed.toString()))
                .toAbsolutePath()
                .normalize();
    }

    /** The files of a type in one of its folders, by name; none if there is no such folder. */
    public static List<Path> filesIn(String folder, String extension) {
        try (Stream<Path> files = Files.list(home().resolve(folder))) {
            return files.filter(file -> file.toString().endsWith("." + extension))
                    .sorted()
                    .toList();
        } catch (IOException absent) {
            return List.of();
        }
    }
}
