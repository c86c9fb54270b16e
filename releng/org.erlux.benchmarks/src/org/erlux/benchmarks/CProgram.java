package org.erlux.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A yardstick in C, compiled with {@code cc -O2} and run as a process. It prints one number. */
public final class CProgram {
    private static final Path MODULE = Path.of("releng", "org.erlux.benchmarks");

    private final Path program;

    /** Compiles c/NAME.c. */
    public CProgram(String name) throws IOException, InterruptedException {
        program = Files.createDirectories(MODULE.resolve("target")).resolve(name);
        output(Stream.of("cc", "-O2", "-o", program, MODULE.resolve("c/" + name + ".c"), "-lm"));
    }

    public double run(Object... arguments) throws IOException, InterruptedException {
        return Double.parseDouble(output(Stream.concat(Stream.of(program), Stream.of(arguments))));
    }

    private static String output(Stream<Object> words) throws IOException, InterruptedException {
        String[] command = words.map(String::valueOf).toArray(String[]::new);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed: " + output);
        }
        return output;
    }
}
