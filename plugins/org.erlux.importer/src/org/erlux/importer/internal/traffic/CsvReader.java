package org.erlux.importer.internal.traffic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.erlux.importer.ImportException;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.topology.SwitchNames;

/** Reads delimited text. The delimiter is the one under which the most cells make sense as switches and loads. */
final class CsvReader {
    private static final String DELIMITERS = "\t;,| ";

    /** The line by which Excel is told the delimiter. */
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\\n])\"?(?=\\n)");

    private static final Pattern RUNS_OF_SPACES = Pattern.compile("(?m)^ ++|(?<= |^#) ++");
    private static final int SAMPLE_LENGTH = 1 << 16;

    private CsvReader() {}

    static Table read(String text, SwitchNames names) {
        Matcher stated = SEP_LINE.matcher(text);
        if (stated.lookingAt()) {
            return parse(text.substring(stated.end()), stated.group(1).charAt(0), false);
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        char best = ',';
        long mostSense = 0;
        for (char delimiter : DELIMITERS.toCharArray()) {
            long sense = parse(sample, delimiter, true)
                    .count(cell -> cell.looksLikeNumber()
                            || names.knows(cell.text())
                            || Column.named(cell.text()).isPresent());
            if (sense > mostSense) {
                mostSense = sense;
                best = delimiter;
            }
        }
        return parse(text, best, false);
    }

    private static Table parse(String text, char delimiter, boolean trial) {
        // The parser holds a whole row at once, so a row of millions of cells must not reach it.
        Limits.checkItems(
                text.chars()
                        .filter(letter -> letter == delimiter || letter == '\n')
                        .count(),
                "cells");
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(trial)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        String cells = delimiter == ' ' ? RUNS_OF_SPACES.matcher(text).replaceAll("") : text;
        try (CSVParser parser = CSVParser.parse(cells, format)) {
            for (CSVRecord record : parser) {
                Row.of(line, record.stream().map(Row.Cell::of).toList()).ifPresent(rows::add);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw ImportException.at(line, "a quotation mark is never closed");
        }
        return new Table(rows, delimiter);
    }
}
