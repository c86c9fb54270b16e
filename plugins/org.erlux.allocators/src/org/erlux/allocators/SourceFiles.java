package org.erlux.allocators;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.AllocatorSource;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.simulation.lightpath.Allocator;

/** Allocators that come as one Java source file. Each version of a file is compiled once. */
final class SourceFiles {
    private static final Map<AllocatorSource, UserAllocator> COMPILED = new ConcurrentHashMap<>();

    private SourceFiles() {}

    static UserAllocator load(Path file) {
        try {
            AllocatorSource source = AllocatorSource.read(file);
            UserAllocator loaded = COMPILED.computeIfAbsent(source, SourceFiles::compile);
            source.noteLoaded();
            return loaded;
        } catch (IOException unreadable) {
            throw SolverException.refusal("Cannot read the allocator " + file + ": " + unreadable.getMessage() + ".");
        }
    }

    private static UserAllocator compile(AllocatorSource source) {
        Class<?> type = choose(source.file(), SourceCompiler.compile(source.file(), source.text()));
        return new UserAllocator(source.name(), source.digest(), AllocatorFactory.of(type));
    }

    /** The allocator that has the file's name, or else the only one. */
    private static Class<?> choose(Path file, List<Class<?>> classes) {
        List<Class<?>> allocators = classes.stream()
                .filter(type -> Allocator.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                .filter(type -> !type.isAnonymousClass())
                .toList();
        String name = file.getFileName().toString();
        for (Class<?> type : allocators) {
            if (allocators.size() == 1 || name.equals(type.getSimpleName() + ".java")) {
                return type;
            }
        }
        throw SolverException.refusal(
                allocators.isEmpty()
                        ? file + " has no class that implements " + Allocator.class.getName() + "."
                        : file + " has several allocators: "
                                + allocators.stream().map(Class::getSimpleName).collect(Collectors.joining(", "))
                                + ". Name the file after the one to run.");
    }
}
