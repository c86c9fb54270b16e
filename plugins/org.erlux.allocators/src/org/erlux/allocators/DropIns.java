package org.erlux.allocators;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.erlux.analysis.Extensions;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.AllocatorSource;
import org.erlux.analysis.solver.runs.UserAllocator;

/** The allocators that plug-ins contribute. One is loaded only when it is chosen, so a broken one harms no other. */
final class DropIns {
    private static final List<IConfigurationElement> DECLARED = Extensions.of("org.erlux.allocators.allocators");

    private DropIns() {}

    static List<String> ids() {
        return DECLARED.stream()
                .map(element -> element.getAttribute("id"))
                .filter(Objects::nonNull)
                .toList();
    }

    static Optional<UserAllocator> load(String id) {
        return DECLARED.stream()
                .filter(element -> id.equals(element.getAttribute("id")))
                .findFirst()
                .map(element -> load(id, element));
    }

    private static UserAllocator load(String id, IConfigurationElement element) {
        try {
            Class<?> type = element.createExecutableExtension("class").getClass();
            return new UserAllocator(id, digest(type), AllocatorFactory.of(type));
        } catch (CoreException | IOException | LinkageError broken) {
            Throwable cause = broken.getCause();
            throw SolverException.refusal(
                    "The allocator “" + id + "” could not be loaded: " + (cause == null ? broken.getMessage() : cause));
        }
    }

    /** That of its jar; of its class alone if the bundle is a folder, as while it is being developed. */
    private static String digest(Class<?> type) throws IOException {
        Path location = CodeLocation.of(type);
        if (Files.isRegularFile(location)) {
            return AllocatorSource.digest(Files.readAllBytes(location));
        }
        try (InputStream code = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return AllocatorSource.digest(code.readAllBytes());
        }
    }
}
