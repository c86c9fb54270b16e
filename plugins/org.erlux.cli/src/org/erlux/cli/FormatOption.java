package org.erlux.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The {@code --format} option. */
public final class FormatOption {
    /** How a verb prints. */
    public enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "The output; table by default. CSV and JSON keep every digit.")
    Format format = Format.TABLE;

    public Format format() {
        return format;
    }

    /** Prints plain records, all with the same keys, in the chosen format; in JSON, as a list under {@code key}. */
    public void print(PrintWriter out, String key, List<String> columns, List<List<String>> rows) throws IOException {
        if (format == Format.TABLE) {
            TextTable.print(out, columns, rows);
        } else if (format == Format.CSV) {
            Csv.print(out, columns, rows.stream());
        } else {
            Json.printLists(out, Map.of(key, rows.stream().map(row -> {
                JsonObject object = new JsonObject();
                IntStream.range(0, row.size())
                        .forEach(column -> object.addProperty(columns.get(column), row.get(column)));
                return object;
            })));
        }
    }
}
