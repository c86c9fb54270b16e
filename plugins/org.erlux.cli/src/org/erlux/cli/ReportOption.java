package org.erlux.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.erlux.report.Reports;
import org.erlux.study.points.PointFolder;
import picocli.CommandLine.Option;

/** {@code --report}, for the verbs that can write one. */
public final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Writes a report, of the type that the extension names. May be repeated.")
    List<Path> files = new ArrayList<>();

    private Path kept;

    /** Lets the report's studies and cuts use the folder of {@code --keep}, which may be null. */
    public void keepIn(Path folder) {
        kept = folder;
    }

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
            if (kept != null) {
                writer.keeping(new PointFolder(kept, progress::say));
            }
            for (int index = 0; index < files.size(); index++) {
                writer.write(files.get(index), progress.step(index, files.size()));
            }
            return files;
        });
    }
}
