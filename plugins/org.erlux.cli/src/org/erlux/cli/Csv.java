package org.erlux.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.erlux.model.text.Names;

/** Prints CSV in which numbers keep every digit and text stays text. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private Csv() {}

    /** Prints a header and rows of strings, numbers and nulls. */
    public static void print(PrintWriter out, List<String> header, Stream<? extends List<?>> rows) throws IOException {
        FORMAT.printRecord(out, header.stream().map(Names::inert).toArray());
        for (Iterator<? extends List<?>> each = rows.iterator(); each.hasNext(); ) {
            FORMAT.printRecord(
                    out,
                    each.next().stream()
                            .map(cell -> cell instanceof String text ? Names.inert(text) : cell)
                            .toArray());
        }
    }
}
