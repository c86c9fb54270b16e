package org.erlux.cli.slurm;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.erlux.model.Network;
import org.erlux.model.file.AtomicFile;
import org.erlux.model.file.FileErrors;
import org.erlux.model.file.ModelFiles;

/** The script of a study's jobs, their logs, and copies of their inputs, which the user is then free to edit. */
final class JobFolder {
    private static final int TAIL_BYTES = 1000;

    // Nothing of the user's stands before the first command, where sbatch looks for options.
    private static final String SCRIPT = """
            #!/bin/sh
            # One part of a study. Erlux writes this file anew for each run.
            set -e
            exec >>%s/part-"$SLURM_ARRAY_TASK_ID".log 2>&1
            echo "Job $SLURM_JOB_ID starts on $(uname -n), $(date)."
            # Where Slurm does not confine a job, Java would take every processor of the node.
            export ERLUX_JAVA_OPTIONS="-XX:ActiveProcessorCount=${SLURM_CPUS_ON_NODE:-1} ${ERLUX_JAVA_OPTIONS:-}"
            export ERLUX_START_CACHE=off
            exec %s --shard="$SLURM_ARRAY_TASK_ID"/%s
            """;

    private final Path folder;

    /** Makes the folder, whose path is absolute. */
    JobFolder(Path folder) throws IOException {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
        } catch (IOException obstacle) {
            throw new IOException("Cannot make " + folder + ": " + FileErrors.cause(obstacle) + ".", obstacle);
        }
    }

    Path copy(Network model) throws IOException {
        Path copy = folder.resolve("model.erlux");
        ModelFiles.save(model, copy);
        return copy;
    }

    Path copy(Path file) throws IOException {
        Path copy = folder.resolve(file.getFileName());
        AtomicFile.write(copy, out -> Files.copy(file, out));
        return copy;
    }

    /** Writes the script that runs a command for one of so many parts. */
    Path writeScript(List<String> command, int parts) throws IOException {
        String words = command.stream().map(JobFolder::quoted).collect(Collectors.joining(" "));
        byte[] text = SCRIPT.formatted(quoted(folder.toString()), words, parts).getBytes(StandardCharsets.UTF_8);
        Path script = folder.resolve("job.sh");
        AtomicFile.write(script, out -> out.write(text));
        return script;
    }

    /** A return is set apart from a line feed after it, since sbatch refuses a script that has the pair. */
    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''").replace("\r\n", "\r''\n") + "'";
    }

    String lastWords(int part) {
        Path log = folder.resolve("part-" + part + ".log");
        try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(TAIL_BYTES, file.length())];
            file.seek(file.length() - tail.length);
            file.readFully(tail);
            String text = new String(tail, StandardCharsets.UTF_8).strip();
            return "Its log, " + log + ", ends: "
                    + text.substring(text.lastIndexOf('\n') + 1).replaceFirst("^erlux: ", "");
        } catch (IOException none) {
            return "It left no log in " + folder + ". The nodes must share that folder with this machine.";
        }
    }
}
