package org.erlux.report.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/** Writes a table as CSV: a header, then numbers with every digit and a decimal point. */
public final class Csv {

    private Csv() {}

    /** Writes UTF-8. Text beyond ASCII is led by a byte order mark, without which Excel would garble it. */
    public static void write(Table table, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        if (Stream.concat(
                        table.columns().stream().map(Table.Column::headerWithUnit),
                        table.rows().stream().flatMap(List::stream).map(Csv::field))
                .anyMatch(text -> text.chars().anyMatch(character -> character > Byte.MAX_VALUE))) {
            writer.write('\uFEFF');
        }
        print(table, writer);
        writer.flush();
    }

    /** Writes to a stream of characters, and leaves it open. */
    @SuppressWarnings("resource")
    public static void print(Table table, Appendable out) throws IOException {
        CSVPrinter printer = new CSVPrinter(
                out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        printer.printRecord(table.columns().stream().map(column -> Names.inert(column.headerWithUnit())));
        for (List<Cell> row : table.rows()) {
            printer.printRecord(row.stream().map(Csv::field));
        }
    }

    private static String field(Cell cell) {
        return cell.number().isPresent() ? Numbers.exact(cell.number().getAsDouble()) : Names.inert(cell.text());
    }
}
