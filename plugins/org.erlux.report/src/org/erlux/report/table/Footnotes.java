package org.erlux.report.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Numbers the notes of a table, so that one which many rows share is printed once. */
public final class Footnotes {
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** Takes the notes in the order of their rows; empty ones are left out. */
    public Footnotes(Stream<String> notes) {
        notes.filter(note -> !note.isEmpty()).forEach(note -> numbers.putIfAbsent(note, numbers.size() + 1));
    }

    /** " [2]", or nothing for an empty note. */
    public String mark(String note) {
        return note.isEmpty() ? "" : " [" + numbers.get(note) + "]";
    }

    public List<String> lines() {
        return numbers.keySet().stream()
                .map(note -> mark(note).strip() + " " + note)
                .toList();
    }
}
