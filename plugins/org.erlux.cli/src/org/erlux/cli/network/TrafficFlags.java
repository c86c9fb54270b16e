package org.erlux.cli.network;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.cli.BadInput;
import org.erlux.importer.ColumnRole;
import org.erlux.importer.Columns;
import org.erlux.importer.DecimalMark;
import org.erlux.importer.LoadRule;
import org.erlux.importer.TableOptions;
import org.erlux.importer.TrafficFile;
import picocli.CommandLine.Option;

/** The options that {@code import} and {@code edit} share: where demands come from, and how large they are. */
final class TrafficFlags {
    @Option(
            names = "--traffic",
            paramLabel = "FILE",
            description = "The demands: a list or a matrix as CSV or a workbook, or another network file.")
    Path file;

    @Option(
            names = "--erlangs-per-unit",
            paramLabel = "X",
            description = "Multiplies the demands' values; 1 by default.")
    Double perUnit;

    @Option(
            names = "--uniform-load",
            paramLabel = "A",
            description = "Gives each ordered pair of switches a demand of A erlangs.")
    Double uniform;

    @Option(
            names = "--total-load",
            paramLabel = "A",
            description = "Scales the demands, or all pairs if there are none, to A erlangs in all.")
    Double total;

    @Option(
            names = "--peak-channel-load",
            paramLabel = "R",
            description = "Scales them so that the busiest link is offered R erlangs a channel.")
    Double peak;

    @Option(names = "--both-ways", description = "Sends each demand back as well.")
    boolean bothWays;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=COLUMN",
            split = ",",
            description = "Which column of the traffic is the source, destination, load, class or id:"
                    + " a heading, a number from 1, or none.")
    Map<ColumnRole, String> columns = new LinkedHashMap<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of the traffic workbook.")
    String sheet;

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "The decimal mark of a table, where its numbers leave that open.")
    DecimalMark decimalMark;

    LoadRule loads() {
        BadInput.unless(
                Stream.of(perUnit, uniform, total, peak)
                                .filter(Objects::nonNull)
                                .count()
                        <= 1,
                "Give only one of --erlangs-per-unit, --uniform-load, --total-load and --peak-channel-load.");
        return Optional.ofNullable(perUnit)
                .<LoadRule>map(LoadRule.PerUnit::new)
                .or(() -> Optional.ofNullable(uniform).map(LoadRule.Uniform::new))
                .or(() -> Optional.ofNullable(total).map(LoadRule.Total::new))
                .or(() -> Optional.ofNullable(peak).map(LoadRule.PeakChannelLoad::new))
                .orElseGet(LoadRule.AsGiven::new);
    }

    TableOptions table() {
        return new TableOptions(Optional.ofNullable(sheet), Optional.ofNullable(decimalMark), new Columns(columns));
    }

    Optional<TrafficFile> file() {
        return Optional.ofNullable(file).map(path -> new TrafficFile(path, table()));
    }
}
