package org.erlux.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.erlux.report.Reports;
import picocli.CommandLine.Option;

/** {@code --report}, for the verbs that can write one. */
public final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Writes a report, of the type that the extension names. May be repeated.")
    List<Path> files = new ArrayList<>();

    public boolean isGiven() {
        return !files.isEmpty();
    }

    /** Refuses a file that could not be written, before any work is done for it. */
    public void check() {
        for (Path file : files) {
            try {
                Reports.checkType(file);
            } catch (IOException unknown) {
                throw new BadInput(unknown.getMessage());
            }
            BadInput.unlessWritable(file);
        }
    }

    public void write(Reports writer, PrintWriter err) throws IOException {
        Interruption.watch(err, progress -> {
            for (int index = 0; index < files.size(); index++) {
                writer.write(files.get(index), progress.step(index, files.size()));
            }
            return files;
        });
    }
}
