package org.erlux.report.chart;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.erlux.model.file.AtomicFile;
import org.erlux.report.internal.FileTypes;
import org.erlux.report.table.Csv;
import org.erlux.report.table.StudyTables;
import org.erlux.study.sweep.StudyResult;

/** Saves a study's chart, or its numbers. */
public final class ChartFiles {
    /** The extensions that can be written. */
    public static final List<String> TYPES = List.of("svg", "png", "csv");

    /** Gives some 600 dots an inch at the width of a journal's column, and 300 across the page. */
    private static final double PNG_SCALE = 3;

    private ChartFiles() {}

    /** Fails as {@link #write} would where that can be foreseen, so that a study need not be run in vain. */
    public static void check(Path file) throws IOException {
        FileTypes.of(file, "a chart", TYPES);
        AtomicFile.checkWritable(file);
    }

    /** Writes SVG, PNG or CSV, as the file's extension says, whole or not at all. */
    public static void write(StudyResult study, Path file) throws IOException {
        String type = FileTypes.of(file, "a chart", TYPES);
        AtomicFile.write(file, out -> {
            switch (type) {
                case "svg" -> out.write((new StudyChart(study).svg("", false) + "\n").getBytes(StandardCharsets.UTF_8));
                case "png" -> writePng(new StudyChart(study), out);
                default -> Csv.write(StudyTables.data(study), out);
            }
        });
    }

    private static void writePng(StudyChart chart, OutputStream out) throws IOException {
        try (ImageOutputStream image = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(
                    chart.picture(StudyChart.WIDTH, StudyChart.HEIGHT, PNG_SCALE)
                            .image(),
                    "png",
                    image);
        }
    }
}
