package org.erlux.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;

/** Prints rows in aligned columns. */
public final class TextTable {
    private static final int GAP = 2;

    private TextTable() {}

    /** Prints a header and rows, leaving out any column that is empty throughout. */
    public static void print(PrintWriter out, List<String> header, List<List<String>> rows) {
        int[] widths = new int[header.size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        Arrays.setAll(
                widths,
                column -> widths[column] == 0
                        ? 0
                        : Math.max(widths[column], header.get(column).length()) + GAP);
        if (!rows.isEmpty()) {
            printRow(out, header, widths);
            rows.forEach(row -> printRow(out, row, widths));
        }
    }

    private static void printRow(PrintWriter out, List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            if (widths[column] > 0) {
                // A name must not be able to move the cursor or break the row.
                for (char character : cells.get(column).toCharArray()) {
                    line.append(Character.isISOControl(character) ? ' ' : character);
                }
                line.append(" ".repeat(widths[column] - cells.get(column).length()));
            }
        }
        out.println(line.toString().stripTrailing());
    }
}
