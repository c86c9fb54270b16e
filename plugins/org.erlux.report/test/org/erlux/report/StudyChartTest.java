package org.erlux.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Settings;
import org.erlux.report.chart.ChartFiles;
import org.erlux.report.chart.StudyChart;
import org.erlux.study.sweep.Parameter;
import org.erlux.study.sweep.Series;
import org.erlux.study.sweep.StudyResult;
import org.erlux.study.sweep.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyChartTest {
    private static final Series.ClassMark GOLD = new Series.ClassMark("gold", "#e69f00", OptionalDouble.of(1e-6));

    @TempDir
    Path folder;

    private static Series line(String method, Figure... figures) {
        List<Series.Point> points = IntStream.range(0, figures.length)
                .mapToObj(index -> new Series.Point(
                        index + 0.5,
                        Optional.ofNullable(figures[index]),
                        "test",
                        method,
                        figures[index] == null ? "Too big." : ""))
                .toList();
        return new Series("S/out", "port", OptionalDouble.empty(), Optional.of(GOLD), method, points);
    }

    private static StudyResult study(Series... series) {
        Variable load = new Variable(
                Parameter.LOAD,
                "",
                series[0].points().stream().map(Series.Point::x).toList());
        StudyResult.Look look = new StudyResult.Look(
                "", "Load", "Loss", false, true, OptionalDouble.empty(), OptionalDouble.empty(), true);
        return new StudyResult(
                "Study", "", load, Optional.empty(), List.of(), Metrics.LOSS, look, List.of(series), List.of());
    }

    private static Figure exact(double loss) {
        return Figure.exact(0, Metrics.LOSS, loss);
    }

    private static Figure simulated(double loss, double low, double high) {
        return Figure.simulated(0, Metrics.LOSS, loss, new Figure.Interval(low, high), Settings.NONE);
    }

    private static List<StudyChart.Spot> spots(StudyResult study) {
        return new StudyChart(study).picture(400, 300, 1).spots();
    }

    @Test
    void equalRatiosAreEqualDistancesAndAGapOrZeroIsNotDrawn() {
        List<StudyChart.Spot> spots =
                spots(study(line("exact", exact(1e-9), exact(1e-6), null, exact(0), exact(1e-3))));
        assertEquals(3, spots.size());
        assertTrue(spots.get(0).y() > spots.get(1).y());
        assertEquals(
                spots.get(0).y() - spots.get(1).y(),
                spots.get(1).y() - spots.get(2).y(),
                1e-6);
        assertEquals(
                "gold\nOffered load 1.5 Erl\nLoss 1.000e-6 (exact)",
                spots.get(1).text());
    }

    @Test
    void aSimulationThatSawNoLossIsDrawnAtItsBound() {
        List<StudyChart.Spot> spots = spots(study(
                line("exact", exact(3e-7), exact(1e-3)),
                line("simulation", simulated(0, 0, 3e-7), simulated(1e-3, 0, 1.1e-3))));
        assertEquals(spots.get(0).y(), spots.get(2).y(), 1e-9);
        assertTrue(spots.get(2).text().contains("< 3.0e-7"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-290, 0.5, 1})
    void onePointAnywhereOnTheScaleIsDrawn(double loss) {
        assertEquals(1, spots(study(line("exact", exact(loss)))).size());
    }

    @Test
    void exportsAreTheSameInAGermanLocale() throws Exception {
        StudyResult study = study(line("exact", exact(1e-9), null, exact(0.25)));
        String english = new StudyChart(study).svg("", false) + "\n";
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            for (String type : ChartFiles.TYPES) {
                ChartFiles.write(study, folder.resolve("chart." + type));
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertEquals(english, Files.readString(folder.resolve("chart.svg")));
        assertTrue(Sample.parse(english).getDocumentElement().getTextContent().contains("gold target"));
        assertEquals(
                3 * StudyChart.WIDTH,
                ImageIO.read(folder.resolve("chart.png").toFile()).getWidth());
        assertEquals(
                List.of(
                        "0.5,S/out,port,gold,loss,1e-9,,,exact,exact,,",
                        "1.5,S/out,port,gold,loss,,,,exact,,Too big.,"),
                Files.readAllLines(folder.resolve("chart.csv")).subList(1, 3));
    }

    @Test
    void overWordsEqualFiguresStandSideBySideAndNoLineJoinsThem() {
        Variable words = new Variable(Parameter.named("conversion"), "", List.of(0.0, 1.0), List.of("full", "none"));
        List<Series> series = Stream.of("one", "other")
                .map(method -> new Series(
                        "S/out",
                        "port",
                        OptionalDouble.empty(),
                        Optional.of(GOLD),
                        method,
                        words.values().stream()
                                .map(x -> new Series.Point(x, Optional.of(exact(0.003)), "test", method, ""))
                                .toList()))
                .toList();
        StudyResult.Look look = study(series.get(0)).look();
        StudyChart.Picture picture = new StudyChart(new StudyResult(
                        "Study", "", words, Optional.empty(), List.of(), Metrics.LOSS, look, series, List.of()))
                .picture(600, 400, 1);
        List<StudyChart.Spot> spots = picture.spots();
        int y = (int) spots.get(0).y();
        assertTrue(spots.get(2).x() - spots.get(0).x() > 8);
        spots.forEach(spot -> assertEquals(0xffe69f00, picture.image().getRGB((int) spot.x(), y)));
        assertEquals(
                0xffffffff,
                picture.image().getRGB((int) (spots.get(0).x() + spots.get(1).x()) / 2, y));
    }
}
