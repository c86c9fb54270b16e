package org.erlux.api;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/** Makes a jar of what Erlux's bundles export to all, without the code. It is enough to compile against. */
public final class Signatures {
    private static final int VISIBLE = AccessFlag.PUBLIC | AccessFlag.PROTECTED;

    /** One time for every entry, so that the same API gives the same bytes. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Signatures() {}

    /** The first argument is the jar to write, and the others are the bundles. */
    public static void main(String[] arguments) throws IOException {
        write(Stream.of(arguments).skip(1).map(Path::of).toList(), Path.of(arguments[0]));
    }

    static List<Path> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    /** Writes the signatures of those of some jars that are Erlux's bundles. */
    static void write(List<Path> jars, Path signatures) throws IOException {
        Map<String, ClassFile> classes = new TreeMap<>();
        for (Path jar : jars) {
            if (Files.isRegularFile(jar)) {
                collect(jar, classes);
            }
        }
        Set<String> supertypes = classes.values().stream()
                .filter(Signatures::isVisible)
                .flatMap(type -> Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces())))
                .collect(Collectors.toSet());
        classes.values().removeIf(type -> !isVisible(type) && !supertypes.contains(type.getName()));
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(signatures))) {
            for (Map.Entry<String, ClassFile> type : classes.entrySet()) {
                ZipEntry entry = new ZipEntry(type.getKey());
                entry.setTimeLocal(TIME);
                out.putNextEntry(entry);
                stripped(type.getValue()).write(new DataOutputStream(out));
            }
        }
    }

    private static void collect(Path bundle, Map<String, ClassFile> classes) throws IOException {
        try (JarFile jar = new JarFile(bundle.toFile(), false)) {
            Set<String> folders = jar.getManifest() == null
                    ? Set.of()
                    : exported(jar.getManifest().getMainAttributes());
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.endsWith(".class") && folders.contains(name.replaceFirst("/[^/]*$", ""))) {
                    try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
                        classes.put(name, new ClassFile(in));
                    }
                }
            }
        }
    }

    private static Set<String> exported(Attributes manifest) {
        String exports = String.valueOf(manifest.getValue("Export-Package")).replaceAll("\"[^\"]*\"", "");
        return Stream.of(exports.split(","))
                .filter(export -> export.startsWith("org.erlux.") && !export.contains(";x-"))
                .map(export -> export.split(";")[0].replace('.', '/'))
                .collect(Collectors.toSet());
    }

    private static boolean isVisible(ClassFile type) {
        return AccessFlag.isPublic(type.getAccessFlags());
    }

    private static ClassFile stripped(ClassFile type) {
        type.getFields().removeIf(field -> (field.getAccessFlags() & VISIBLE) == 0);
        type.getMethods().removeIf(method -> (method.getAccessFlags() & VISIBLE) == 0);
        type.getMethods().forEach(MethodInfo::removeCodeAttribute);
        List.of("BootstrapMethods", "NestMembers", "NestHost", "SourceFile").forEach(type::removeAttribute);
        return type;
    }
}
