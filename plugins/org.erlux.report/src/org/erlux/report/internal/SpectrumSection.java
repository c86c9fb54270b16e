package org.erlux.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.diagram.Theme;
import org.erlux.diagram.spectrum.SpectrumDrawing;
import org.erlux.diagram.spectrum.SpectrumMap;
import org.erlux.diagram.spectrum.SpectrumRun;
import org.erlux.model.text.Names;

/** The picture of the spectrum in a report on circuits. */
final class SpectrumSection {
    /** As many as fit on an A4 page with their names legible. */
    private static final int MOST_ROWS = 64;

    private static final double WIDTH = 800;

    private SpectrumSection() {}

    /** Simulates the model as its results were, until it has filled. If it cannot, a paragraph says why. */
    static Block of(Contents contents, Progress progress) {
        SpectrumRun run;
        SpectrumMap whole;
        try {
            run = new SpectrumRun(contents.findings().inputs());
            whole = run.run(contents.request().settings(), progress);
        } catch (SolverException obstacle) {
            return new Block.Text(
                    "The spectrum could not be drawn. " + Names.sentence(Names.inOneLine(obstacle.getMessage())));
        }
        List<SpectrumMap.Band> bands = whole.bands();
        Set<SpectrumMap.Band> fullest = bands.stream()
                .sorted(Comparator.comparingDouble(band -> -band.taken() / (double) band.slots()))
                .limit(MOST_ROWS)
                .collect(Collectors.toSet());
        SpectrumMap shown = new SpectrumMap(
                whole.network(),
                whole.guard(),
                bands.stream().filter(fullest::contains).limit(MOST_ROWS).toList());
        String note = "What the links hold at one moment of a simulation."
                + (bands.size() > MOST_ROWS
                        ? " These are the " + MOST_ROWS + " fullest of " + bands.size() + " fibres."
                        : "");
        return new Block.Illustration(
                "Links by slots",
                Drawing.of(new SpectrumDrawing(shown, Theme.LIGHT, WIDTH).diagram()),
                Stream.concat(Stream.of(note), run.leftOut().stream()).toList());
    }
}
