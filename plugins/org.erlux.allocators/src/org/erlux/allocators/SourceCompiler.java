package org.erlux.allocators;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.erlux.analysis.solver.SolverException;
import org.erlux.simulation.lightpath.Allocator;

/** Compiles one source file in memory, against the simulator's API. None of its code is run. */
final class SourceCompiler {
    private static final List<String> OPTIONS = List.of("-g", "-proc:none", "-nowarn", "-Xmaxerrs", "10");

    private SourceCompiler() {}

    /** The classes of a file whose text has been read; a {@link SolverException} has the compiler's errors. */
    static List<Class<?>> compile(Path file, String text) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw SolverException.refusal(
                    file + " cannot be compiled, as the Java in " + System.getProperty("java.home")
                            + " has no compiler. Point JAVA_HOME to a JDK, or install the allocator as a drop-in.");
        }
        Map<String, ByteArrayOutputStream> compiled = new TreeMap<>();
        StringWriter errors = new StringWriter();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(CodeLocation.of(Allocator.class)));
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            if (!compiler.getTask(errors, writingTo(compiled, files), null, OPTIONS, null, List.of(source(file, text)))
                    .call()) {
                throw SolverException.refusal(
                        "The allocator does not compile.\n" + errors.toString().strip());
            }
            return load(compiled);
        } catch (IOException | ClassNotFoundException | SecurityException | LinkageError failure) {
            throw SolverException.refusal(file + " could not be compiled and loaded: " + failure.getMessage());
        }
    }

    /** The text is not read again, so the classes are those of the text that was digested. */
    private static JavaFileObject source(Path file, String text) {
        return new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getName() {
                return file.toString();
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static JavaFileManager writingTo(Map<String, ByteArrayOutputStream> compiled, JavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/" + compiled.size()), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return compiled.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    private static List<Class<?>> load(Map<String, ByteArrayOutputStream> compiled) throws ClassNotFoundException {
        ClassLoader loader = new ClassLoader(Allocator.class.getClassLoader()) {
            /** The file's own classes come first, so that a drop-in of the same name cannot stand in for them. */
            @Override
            protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (!compiled.containsKey(name)) {
                    return super.loadClass(name, resolve);
                }
                Class<?> known = findLoadedClass(name);
                byte[] code = compiled.get(name).toByteArray();
                return known != null ? known : defineClass(name, code, 0, code.length);
            }
        };
        loader.setDefaultAssertionStatus(true);
        List<Class<?>> classes = new ArrayList<>();
        for (String name : compiled.keySet()) {
            classes.add(loader.loadClass(name));
        }
        return classes;
    }
}
