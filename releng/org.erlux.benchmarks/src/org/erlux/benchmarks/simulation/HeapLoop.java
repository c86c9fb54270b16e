package org.erlux.benchmarks.simulation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The C yardstick, heap-loop.c, compiled with {@code cc -O2} and run as a process. */
@State(Scope.Benchmark)
public class HeapLoop {
    private static final Path MODULE = Path.of("releng", "org.erlux.benchmarks");
    private static final String SOURCE = MODULE.resolve("c/heap-loop.c").toString();
    private static final String PROGRAM = MODULE.resolve("target/heap-loop").toString();

    @Setup
    public void compile() throws IOException, InterruptedException {
        run("cc", "-O2", "-o", PROGRAM, SOURCE, "-lm");
    }

    double loss(int channels, double load, int bursts) throws IOException, InterruptedException {
        return Double.parseDouble(run(PROGRAM, String.valueOf(channels), String.valueOf(load), String.valueOf(bursts)));
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed: " + output);
        }
        return output;
    }
}
