package org.erlux.cli.study;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.util.stream.Stream;
import org.erlux.cli.TextTable;
import org.erlux.report.table.Cell;
import org.erlux.report.table.Table;

/** Prints the tables that reports are made of. */
final class Tables {
    private Tables() {}

    /** In aligned columns, between the title and the notes. */
    static void print(PrintWriter out, Table table) {
        out.println(printable(table.title()));
        TextTable.print(
                out,
                table.columns().stream().map(Table.Column::header).toList(),
                table.rows().stream()
                        .map(row -> row.stream().map(Cell::text).toList())
                        .toList());
        table.notes().forEach(note -> out.println(printable(note)));
    }

    /** A name must not be able to move the cursor. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Each row as an object keyed by the headers, with null for an empty cell. */
    static Stream<JsonObject> toJson(Table table) {
        return table.rows().stream().map(row -> {
            JsonObject object = new JsonObject();
            for (int column = 0; column < row.size(); column++) {
                Cell cell = row.get(column);
                JsonElement text = cell.text().isEmpty() ? JsonNull.INSTANCE : new JsonPrimitive(cell.text());
                object.add(
                        table.columns().get(column).header(),
                        cell.number().isPresent() ? number(cell.number().getAsDouble()) : text);
            }
            return object;
        });
    }

    /** A whole number is written without a decimal point, as scripts expect of a count. */
    static JsonPrimitive number(double value) {
        return value == (int) value ? new JsonPrimitive((int) value) : new JsonPrimitive(value);
    }
}
