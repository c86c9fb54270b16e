package org.erlux.cli.network;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.cli.Csv;
import org.erlux.cli.FormatOption;
import org.erlux.cli.Json;
import org.erlux.importer.Note;
import picocli.CommandLine.Option;

/** Prints what an import changed, and apart from that its warnings. Long lists are folded. */
final class NotesPrinter {
    private static final int LINE_WIDTH = 100;
    private static final List<String> COLUMNS = List.of("kind", "note", "item");

    @Option(names = "--list-all", description = "Lists every item of a long list of changes.")
    boolean unfolded;

    /** The warnings come last, where the eye is when the command ends. */
    void print(PrintWriter out, List<Note> notes) {
        notes.stream().filter(note -> !note.isWarning()).forEach(note -> print(out, note));
        List<Note> warnings = notes.stream().filter(Note::isWarning).toList();
        if (!warnings.isEmpty()) {
            out.println();
            warnings.forEach(note -> print(out, note));
            out.println();
        }
    }

    private void print(PrintWriter out, Note note) {
        out.println(note.kind().label() + ": " + note.text());
        List<String> items = new ArrayList<>(shown(note));
        if (items.size() < note.items().size()) {
            items.add("and " + (note.items().size() - items.size()) + " more (--list-all)");
        }
        StringBuilder line = new StringBuilder();
        for (String item : items) {
            if (!line.isEmpty() && line.length() + item.length() > LINE_WIDTH) {
                out.println(line + ";");
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "    " : "; ").append(item);
        }
        if (!line.isEmpty()) {
            out.println(line);
        }
    }

    private List<String> shown(Note note) {
        return unfolded ? note.items() : note.firstItems();
    }

    /** CSV and JSON's {@code notes} have a row for every item. Scripts depend on them: add, but do not rename. */
    void printForScripts(PrintWriter out, List<Note> notes, FormatOption.Format format) throws IOException {
        if (format == FormatOption.Format.CSV) {
            Csv.print(out, COLUMNS, rows(notes));
        } else {
            Json.printLists(out, lists(notes));
        }
    }

    Map<String, Stream<JsonObject>> lists(List<Note> notes) {
        Map<String, Stream<JsonObject>> lists = new LinkedHashMap<>();
        lists.put("warnings", notes.stream().filter(Note::isWarning).map(this::folded));
        lists.put("changes", notes.stream().filter(note -> !note.isWarning()).map(this::folded));
        lists.put("notes", rows(notes).map(row -> object(COLUMNS, row)));
        return lists;
    }

    private static Stream<List<String>> rows(List<Note> notes) {
        return notes.stream()
                .flatMap(note -> (note.items().isEmpty() ? Stream.of("") : note.items().stream())
                        .map(item -> List.of(kind(note), note.text(), item)));
    }

    static JsonObject object(List<String> keys, List<String> values) {
        JsonObject object = new JsonObject();
        IntStream.range(0, keys.size()).forEach(key -> object.addProperty(keys.get(key), values.get(key)));
        return object;
    }

    private JsonObject folded(Note note) {
        JsonObject object = new JsonObject();
        object.addProperty("kind", kind(note));
        object.addProperty("note", note.text());
        object.addProperty("count", note.items().size());
        JsonArray items = new JsonArray();
        shown(note).forEach(items::add);
        object.add("items", items);
        return object;
    }

    private static String kind(Note note) {
        return note.kind().label().toLowerCase(Locale.ROOT);
    }
}
