package org.erlux.benchmarks.network;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** Runs {@code ./erlux} as a process, with so much heap. */
record Launcher(String heap) {

    /**
     * Writes a model with a demand between all pairs to a temporary file.
     *
     * @param topology a topology file, or the number of switches of an invented one. A model file is taken as it is
     */
    Path importTopology(String topology, String peakChannelLoad) throws IOException, InterruptedException {
        Path model = Files.createTempFile("network", ".erlux");
        if (topology.endsWith(".erlux")) {
            return Files.copy(Path.of(topology), model, StandardCopyOption.REPLACE_EXISTING);
        }
        Path invented = Files.createTempFile("network", ".gml");
        try {
            Path file = topology.matches("\\d+")
                    ? Files.writeString(invented, LongHaul.gml(Integer.parseInt(topology)))
                    : Path.of(topology);
            run("import", file.toString(), "--output", model.toString(), "--peak-channel-load", peakChannelLoad);
        } finally {
            Files.delete(invented);
        }
        return model;
    }

    void run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./erlux"));
        command.addAll(List.of(arguments));
        ProcessBuilder process =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
        process.environment().put("ERLUX_JAVA_OPTIONS", "-Xmx" + heap);
        int status = process.start().waitFor();
        if (status != 0) {
            throw new IOException(String.join(" ", command) + " ended with status " + status);
        }
    }
}
