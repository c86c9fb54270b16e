package org.erlux.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Theme;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Switch;
import org.erlux.model.text.Names;
import org.erlux.report.ReportPart;
import org.erlux.report.chart.StudyChart;
import org.erlux.report.table.AdviceTables;
import org.erlux.report.table.StudyTables;
import org.erlux.report.table.Table;
import org.erlux.study.sweep.StudyResult;
import org.erlux.study.sweep.TradeOffs;

/** A report as HTML and PDF lay it out. */
public final class Pages {
    /** Up to this many switches are all drawn; of more, only the worst few are. */
    private static final int ALL_SWITCHES = 8;

    private static final int WORST_SWITCHES = 4;
    private static final int INPUT_ROWS = 60;
    private static final int MOST_RECOMMENDATIONS = 50;
    private static final int SUMMARY_ROWS = 10;

    /** A study with no more lines and points than these also gets its figures in a table. */
    private static final int TABULATED_LINES = 4;

    private static final int TABULATED_POINTS = 12;

    record Section(String title, List<Block> blocks) {}

    private final Contents contents;
    private final Network network;

    private Pages(Contents contents) {
        this.contents = contents;
        this.network = contents.network();
    }

    public static Pages of(Contents contents) {
        return new Pages(contents);
    }

    String title() {
        return contents.title();
    }

    String description() {
        return Objects.requireNonNullElse(network.getDescription(), "");
    }

    /** Those that have anything to say. */
    List<Section> sections() {
        MethodsUsed methods = new MethodsUsed(contents);
        return Stream.of(
                        new Section("Summary", summary()),
                        new Section("Spectrum", contents.spectrum().stream().toList()),
                        new Section("Diagrams", contents.has(ReportPart.DIAGRAMS) ? diagrams() : List.of()),
                        new Section(
                                "Results",
                                tables(
                                        contents.hasCircuits()
                                                ? new BlockingTables(contents).details()
                                                : ResultTables.forPages(contents),
                                        ResultTables.PAGE_ROWS)),
                        new Section("Link cuts", cuts()),
                        new Section("Recommendations", recommendations()),
                        new Section(
                                "Studies",
                                contents.studies().stream()
                                        .flatMap(run -> study(run).stream())
                                        .toList()),
                        new Section(
                                "Inputs",
                                contents.has(ReportPart.INPUTS)
                                        ? tables(InputTables.of(network), INPUT_ROWS)
                                        : List.of()),
                        new Section(
                                "Methods and sources",
                                tables(
                                        List.of(
                                                methods.methods().titled(""),
                                                methods.publications().titled("")),
                                        Integer.MAX_VALUE)))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
    }

    private static List<Block> tables(List<Table> tables, int mostRows) {
        return tables.stream()
                .filter(table -> !table.rows().isEmpty())
                .<Block>map(table -> new Block.Rows(
                        table.limitedTo(mostRows, ResultTables.REST).withoutEmptyColumns()))
                .toList();
    }

    private List<Block> summary() {
        Summary summary = Summary.of(contents);
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Counts(summary.counts()), new Block.Text(summary.sentence())));
        blocks.addAll(tables(
                contents.hasCircuits()
                        ? new BlockingTables(contents).headline()
                        : List.of(ResultTables.ofNetwork(contents)),
                ResultTables.PAGE_ROWS));
        if (contents.hasCircuits()) {
            blocks.addAll(tables(contents.whatToChange().stream().toList(), SUMMARY_ROWS));
        }
        blocks.addAll(tables(
                List.of(
                        ResultTables.missed(contents),
                        ResultTables.unsolved(contents),
                        ResultTables.problems(contents)),
                SUMMARY_ROWS));
        return blocks;
    }

    private List<Block> diagrams() {
        List<Block> blocks = new ArrayList<>();
        List<Switch> switches = network.getSwitches();
        if (switches.size() > 1) {
            blocks.add(diagram("The network", network));
        }
        // Circuits are blocked along whole paths, so no switch of a large network is the worst.
        if (switches.size() > ALL_SWITCHES
                && contents.hasCircuits()
                && !network.getDemands().isEmpty()) {
            return blocks;
        }
        if (switches.size() > ALL_SWITCHES) {
            blocks.add(new Block.Text(
                    "Of the " + switches.size() + " switches, these " + WORST_SWITCHES + " have the worst ports."));
            switches = contents.worstFirst(switches, Switch::getOutputPorts).subList(0, WORST_SWITCHES);
        }
        switches.forEach(node -> blocks.add(diagram("Switch " + Names.of(node), node)));
        return blocks;
    }

    private Block diagram(String title, Element subject) {
        return new Block.Illustration(
                title, Drawing.of(Diagram.of(subject, contents.findings(), Theme.LIGHT)), List.of());
    }

    private List<Block> cuts() {
        Cuts cuts = contents.cuts();
        return cuts.failure().isEmpty()
                ? tables(cuts.ranking().map(CutTables::forPage).stream().toList(), ResultTables.PAGE_ROWS)
                : List.of(new Block.Text(cuts.failure()));
    }

    private List<Block> recommendations() {
        List<Recommendation> all = contents.recommendations();
        List<Block> blocks = new ArrayList<>(tables(
                contents.whatToChange().filter(table -> !contents.hasCircuits()).stream()
                        .toList(),
                ResultTables.PAGE_ROWS));
        for (Recommendation each : all.subList(0, Math.min(all.size(), MOST_RECOMMENDATIONS))) {
            boolean stale = contents.findings().isStale(each);
            blocks.add(new Block.Rows(
                    AdviceTables.of(each, contents.recommenders(), stale).withoutEmptyColumns()));
            if (!stale) {
                blocks.addAll(tables(AdviceTables.details(each, contents.recommenders()), ResultTables.PAGE_ROWS));
                TradeOffs.asStudy(each, contents.recommenders())
                        .ifPresent(study -> blocks.add(
                                new Block.Illustration(study.name(), Drawing.of(new StudyChart(study)), List.of())));
                AdviceTables.tradeOff(each, contents.recommenders())
                        .map(Block.Rows::new)
                        .ifPresent(blocks::add);
            }
        }
        if (all.size() > MOST_RECOMMENDATIONS) {
            blocks.add(
                    new Block.Text("There are " + (all.size() - MOST_RECOMMENDATIONS) + " more. " + ResultTables.REST));
        }
        return blocks;
    }

    private static List<Block> study(Contents.StudyRun run) {
        if (run.result().isEmpty()) {
            return List.of(
                    new Block.Text("The study “" + Names.of(run.study()) + "” could not be run. " + run.failure()));
        }
        StudyResult study = run.result().get();
        List<String> notes = Stream.concat(Stream.of(study.description()), StudyTables.remarks(study).stream())
                .filter(note -> !note.isEmpty())
                .toList();
        Block chart = new Block.Illustration(study.name(), Drawing.of(new StudyChart(study)), notes);
        return study.series().size() <= TABULATED_LINES
                        && study.first().values().size() <= TABULATED_POINTS
                ? List.of(
                        chart,
                        new Block.Rows(StudyTables.sideBySide(study, TABULATED_LINES)
                                .get(0)
                                .titled("")))
                : List.of(chart);
    }
}
