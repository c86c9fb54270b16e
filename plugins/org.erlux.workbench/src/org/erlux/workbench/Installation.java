package org.erlux.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** The folder that Erlux is installed in. */
final class Installation {
    private Installation() {}

    /** The files of a type in one of its folders, by name; none if there is no such folder. */
    static List<Path> filesIn(String folder, String extension) {
        Path home = new File(Platform.getInstallLocation().getURL().getFile()).toPath();
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("erlux.home", home.toString()), folder))) {
            return files.filter(file -> file.toString().endsWith("." + extension))
                    .sorted()
                    .toList();
        } catch (IOException absent) {
            return List.of();
        }
    }
}
