package org.erlux.importer.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.erlux.importer.ImportException;
import org.erlux.importer.internal.file.Limits;

/** Reads text whose cells are parted by a delimiter, or by runs of spaces. */
public final class DelimitedText {
    /** Chooses a delimiter, given how the start of the text reads under any of them. */
    public interface Choice {
        char delimiter(Function<Character, Table> sample);
    }

    /** The line by which Excel is told the delimiter. */
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\\n])\"?(?=\\n)");

    private static final Pattern RUNS_OF_SPACES = Pattern.compile("(?m)^ ++|(?<= |^#) ++");
    private static final Pattern COMMENT = Pattern.compile("(?m)^#.*+");
    private static final int SAMPLE_LENGTH = 1 << 16;

    private DelimitedText() {}

    public static Table read(String whole, Choice choice) {
        // A lone quotation mark in a comment would swallow the rows below it.
        String text = COMMENT.matcher(whole)
                .replaceAll(comment -> Matcher.quoteReplacement(
                        comment.group().chars().filter(letter -> letter == '"').count() % 2 == 0
                                ? comment.group()
                                : comment.group().replace('"', '\'')));
        Matcher stated = SEP_LINE.matcher(text);
        if (stated.lookingAt()) {
            return parse(text.substring(stated.end()), stated.group(1).charAt(0), false);
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        return parse(text, choice.delimiter(delimiter -> parse(sample, delimiter, true)), false);
    }

    private static Table parse(String text, char delimiter, boolean trial) {
        // The parser holds a whole row at once, so a row of millions of cells must not reach it.
        Limits.checkItems(
                text.chars()
                        .filter(letter -> letter == delimiter || letter == '\n' || letter == '\t')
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
        String cells = delimiter == ' '
                ? RUNS_OF_SPACES.matcher(text.replace('\t', ' ')).replaceAll("")
                : text;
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
