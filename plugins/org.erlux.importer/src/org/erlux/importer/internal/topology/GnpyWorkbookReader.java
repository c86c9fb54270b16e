package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.importer.DecimalMark;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Units;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.table.NumberReader;
import org.erlux.importer.internal.table.Row;
import org.erlux.importer.internal.table.Table;
import org.erlux.importer.internal.table.Workbook;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Plane;

/** Reads GNPy's workbooks: a sheet of sites, of which the ROADMs are switches, and a sheet of cables. */
final class GnpyWorkbookReader {
    private static final String NODES = "Nodes";
    private static final String LINKS = "Links";

    /** What GNPy takes for a cable of no stated length, in kilometres. */
    private static final double DEFAULT_LENGTH = 80;

    /** The rows of a sheet below its header. */
    private record Sheet(Table table, Row header) {
        static Optional<Sheet> of(Workbook workbook, String name, String... headings) {
            return workbook.sheet(name)
                    .flatMap(table -> table.sample().stream()
                            .map(row -> new Sheet(table, row))
                            .filter(sheet -> Stream.of(headings).allMatch(heading -> sheet.column(heading) >= 0))
                            .findFirst());
        }

        int column(String heading) {
            return columns(text -> Words.same(text.replace('_', ' '), heading))
                    .findFirst()
                    .orElse(-1);
        }

        IntStream columns(Predicate<String> heading) {
            return IntStream.range(0, header.width()).filter(column -> heading.test(header.text(column)));
        }

        List<Row> body() {
            return table.rows().stream()
                    .filter(row -> row.line() > header.line())
                    .toList();
        }
    }

    /** A cable, with its length from A to Z and back. */
    private record Cable(String a, String z, double east, double west, int line) {
        String beyond(String site) {
            return site.equals(a) ? z : a;
        }

        double lengthFrom(String site) {
            return site.equals(a) ? east : west;
        }
    }

    private final Map<String, List<Cable>> cablesAt = new LinkedHashMap<>();
    private final Set<String> roadms = new LinkedHashSet<>();
    private final Optional<DecimalMark> decimalMark;
    private final Notes notes;
    private final Draft draft;

    private GnpyWorkbookReader(Optional<DecimalMark> decimalMark, Notes notes) {
        this.decimalMark = decimalMark;
        this.notes = notes;
        draft = new Draft(notes);
    }

    /** The topology; empty if the workbook is not GNPy's. */
    static Optional<Topology> read(Workbook workbook, Optional<DecimalMark> decimalMark, Notes notes) {
        Optional<Sheet> sites = Sheet.of(workbook, NODES, "City");
        Optional<Sheet> cables = Sheet.of(workbook, LINKS, "Node A", "Node Z");
        if (sites.isEmpty() || cables.isEmpty()) {
            return Optional.empty();
        }
        workbook.others(NODES, LINKS).forEach(name -> notes.add(Note.Kind.DROPPED, "The other sheets.", name));
        return Optional.of(new GnpyWorkbookReader(decimalMark, notes).read(sites.get(), cables.get()));
    }

    private Topology read(Sheet sites, Sheet cables) {
        Limits.checkNetwork(0, cables.body().size(), 0);
        int city = sites.column("City");
        inSheet(NODES, sites, row -> {
            if (row.cell(city).isEmpty() || cablesAt.put(row.text(city), new ArrayList<>()) != null) {
                throw ImportException.at(
                        row.line(), "the city " + Words.quote(row.text(city)) + " is empty or comes again");
            }
        });
        int[] lengths = cables.columns(Units::namesLength).toArray();
        if (lengths.length == 0) {
            throw new ImportException("its sheet " + LINKS + " has no column “Distance (km)”");
        }
        NumberReader numbers = new NumberReader(
                NumberReader.Quantity.LENGTH,
                cables.body().stream().flatMap(row -> IntStream.of(lengths).mapToObj(row::cell)),
                cables.table(),
                decimalMark);
        inSheet(LINKS, cables, row -> addCable(row, cables, lengths, numbers));
        inSheet(NODES, sites, row -> addSite(row, sites));
        if (roadms.isEmpty()) {
            throw new ImportException("none of its sites is a ROADM. Write ROADM in the column “Type” of each switch");
        }
        Set<Cable> used = new HashSet<>();
        roadms.forEach(roadm -> cablesAt.get(roadm).forEach(cable -> addLink(roadm, cable, used)));
        cablesAt.values().stream()
                .flatMap(List::stream)
                .filter(cable -> !used.contains(cable))
                .forEach(cable -> notes.add(
                        Note.Kind.WARNING,
                        "These cables lead to no ROADM, and are dropped.",
                        cable.a() + " – " + cable.z()));
        GnpyReader.noteSpans(notes);
        return draft.finish("GNPy workbook", "", "", List.of(), draft.degreesOr(Plane.CHART));
    }

    private static void inSheet(String name, Sheet sheet, Consumer<Row> reading) {
        try {
            sheet.body().forEach(reading);
        } catch (ImportException fault) {
            throw new ImportException("in the sheet " + name + " " + fault.getMessage(), fault);
        }
    }

    private void addCable(Row row, Sheet sheet, int[] lengths, NumberReader numbers) {
        String a = row.text(sheet.column("Node A"));
        String z = row.text(sheet.column("Node Z"));
        for (String end : List.of(a, z)) {
            if (!cablesAt.containsKey(end)) {
                throw ImportException.at(row.line(), "the sheet " + NODES + " has no city " + Words.quote(end));
            }
        }
        if (a.equals(z)) {
            notes.add(Note.Kind.DROPPED, "Self-loops.", a + " (line " + row.line() + ")");
            return;
        }
        double[] stated = IntStream.of(lengths)
                .mapToDouble(column -> row.cell(column).isEmpty()
                        ? Double.NaN
                        : Units.kilometres(
                                numbers.read(row.cell(column), row.line()),
                                Units.ofLength(sheet.header().text(column))))
                .toArray();
        if (Double.isNaN(stated[0])) {
            notes.add(Note.Kind.WARNING, "Cables of no stated length are 80 km long, as in GNPy.", a + " – " + z);
        }
        double east = Double.isNaN(stated[0]) ? DEFAULT_LENGTH : stated[0];
        Cable cable =
                new Cable(a, z, east, stated.length < 2 || Double.isNaN(stated[1]) ? east : stated[1], row.line());
        cablesAt.get(a).add(cable);
        cablesAt.get(z).add(cable);
    }

    /** As in GNPy, a site between two cables is an amplifier unless it says otherwise, and any other is a ROADM. */
    private void addSite(Row row, Sheet sheet) {
        String city = row.text(sheet.column("City"));
        String type = row.text(sheet.column("Type")).toUpperCase(Locale.ROOT);
        boolean inLine = type.equals("ILA") || type.equals("FUSED");
        if (!type.equals("ROADM") && cablesAt.get(city).size() == 2) {
            if (inLine) {
                notes.add(Note.Kind.MERGED, "Sites that only amplify or splice are part of a link.", city);
            } else {
                notes.add(
                        Note.Kind.WARNING,
                        "Sites of no type between two cables are amplifiers, as in GNPy."
                                + " Write ROADM for a switch.",
                        city);
            }
            return;
        }
        if (inLine) {
            notes.add(
                    Note.Kind.WARNING,
                    "These sites are no ROADMs but do not have two cables, so they are switches.",
                    city);
        }
        roadms.add(city);
        draft.node(
                city,
                city,
                Draft.point(coordinate(row, sheet, "Longitude"), coordinate(row, sheet, "Latitude")),
                row.line());
    }

    /** No coordinate reaches a thousand, so a comma in one is a decimal mark. */
    private static Optional<Item> coordinate(Row row, Sheet sheet, String heading) {
        return Optional.of(row.cell(sheet.column(heading)))
                .filter(cell -> !cell.isBlank())
                .map(cell -> Item.of(heading, cell.text().replace(',', '.'), row.line()));
    }

    private void addLink(String roadm, Cable first, Set<Cable> used) {
        DoubleStream.Builder spans = DoubleStream.builder();
        String at = roadm;
        Cable cable = first;
        while (true) {
            used.add(cable);
            spans.add(cable.lengthFrom(at));
            at = cable.beyond(at);
            if (roadms.contains(at)) {
                break;
            }
            List<Cable> both = cablesAt.get(at);
            cable = both.get(both.get(0).equals(cable) ? 1 : 0);
        }
        draft.edge(
                Item.of("A", roadm, first.line()),
                Item.of("Z", at, first.line()),
                Direction.ONE_WAY,
                OptionalDouble.of(Draft.total(spans.build())),
                1);
    }
}
