package org.erlux.benchmarks.simulation;

import java.io.IOException;
import org.erlux.benchmarks.CProgram;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The C yardstick for a port, heap-loop.c. */
@State(Scope.Benchmark)
public class HeapLoop {
    private CProgram program;

    @Setup
    public void compile() throws IOException, InterruptedException {
        program = new CProgram("heap-loop");
    }

    double loss(int channels, double load, int bursts) throws IOException, InterruptedException {
        return program.run(channels, load, bursts);
    }
}
