package org.erlux.report.internal;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.model.text.Names;
import org.erlux.report.table.Cell;
import org.erlux.report.table.Table;
import org.erlux.report.table.Tone;

/** Writes a report as one HTML file that needs no other. It is well-formed XML too, which the PDF is made from. */
public final class Html {
    /** A table of no more rows than this is kept on one page. */
    private static final int SHORT_TABLE = 14;

    /** Only a word this long may be broken; if all could be, a narrow column would chop its header up. */
    private static final Pattern LONG_WORD = Pattern.compile("\\S{20}");

    /** Text no longer than this stays on one line. */
    private static final int SHORT_TEXT = 15;

    private Html() {}

    public static void write(Pages pages, OutputStream out) throws IOException {
        AtomicInteger drawings = new AtomicInteger();
        String page = fill(pages, false, drawing -> drawing.svg().apply("drawing" + drawings.incrementAndGet() + "-"));
        out.write(("<!DOCTYPE html>\n" + page).getBytes(StandardCharsets.UTF_8));
    }

    /**
     * The {@code <html>} element.
     *
     * @param print whether it is for paper rather than the screen
     * @param markup gives what stands for a drawing; it and the style sheets are all that is not escaped
     */
    public static String fill(Pages pages, boolean print, Function<Drawing, String> markup) throws IOException {
        List<Map<String, Object>> sections = pages.sections().stream()
                .map(section -> Map.<String, Object>of(
                        "title", section.title(),
                        "id", section.title().toLowerCase(Locale.ROOT).replace(' ', '-'),
                        "blocks",
                                section.blocks().stream()
                                        .map(block -> fields(block, markup))
                                        .toList()))
                .toList();
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .defaultValue("")
                .withEscaper(text -> Escapers.HTML.escape(Names.storable(text)))
                .compile(resource("report.mustache"))
                .execute(Map.of(
                        "title",
                        pages.title(),
                        "description",
                        pages.description(),
                        "style",
                        resource("report.css") + resource(print ? "print.css" : "screen.css"),
                        "print",
                        print,
                        "sections",
                        sections));
    }

    private static Map<String, Object> fields(Block block, Function<Drawing, String> markup) {
        if (block instanceof Block.Text text) {
            return Map.of("paragraph", text.text());
        }
        if (block instanceof Block.Counts summary) {
            List<Map<String, String>> counts = summary.counts().stream()
                    .map(count -> Map.of(
                            "number", String.format(Locale.ROOT, "%,d", count.number()),
                            "label", count.label(),
                            "class", classOf(count.tone())))
                    .toList();
            return Map.of("summary", Map.of("counts", counts));
        }
        if (block instanceof Block.Illustration figure) {
            return Map.of(
                    "figure",
                    Map.of(
                            "heading",
                            figure.title(),
                            "markup",
                            markup.apply(figure.drawing()),
                            "notes",
                            figure.notes()));
        }
        Table table = ((Block.Rows) block).table();
        List<Cell> headers =
                table.columns().stream().map(column -> Cell.of(column.header())).toList();
        return Map.of(
                "table",
                Map.of(
                        "heading", table.title(),
                        "short", table.rows().size() <= SHORT_TABLE,
                        "headers", cells(table, headers),
                        "rows",
                                table.rows().stream()
                                        .map(row -> Map.of("cells", cells(table, row)))
                                        .toList(),
                        "notes", table.notes()));
    }

    private static List<Map<String, String>> cells(Table table, List<Cell> row) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> Map.of(
                        "text", row.get(column).text(),
                        "class", classesOf(table.columns().get(column), row.get(column))))
                .toList();
    }

    private static String classesOf(Table.Column column, Cell cell) {
        String length = cell.text().length() <= SHORT_TEXT
                ? "short"
                : LONG_WORD.matcher(cell.text()).find() ? "long" : "";
        return Stream.of(column.numeric() ? "number" : length, classOf(cell.tone()))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String classOf(Tone tone) {
        return tone == Tone.PLAIN ? "" : tone.name().toLowerCase(Locale.ROOT);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Html.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
