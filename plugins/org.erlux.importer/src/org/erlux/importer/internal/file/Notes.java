package org.erlux.importer.internal.file;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.erlux.importer.Note;
import org.erlux.importer.TablePreview;

/** Collects the notes of one import, gathering the items that share a sentence. */
public final class Notes {
    private record Heading(Note.Kind kind, String text) {}

    private final Map<Heading, Set<String>> items = new LinkedHashMap<>();
    private final Consumer<TablePreview> tables;

    public Notes() {
        this(table -> {});
    }

    public Notes(Consumer<TablePreview> tables) {
        this.tables = tables;
    }

    /** Tells whoever listens what the columns of a list are taken for so far. */
    public void show(TablePreview table) {
        tables.accept(table);
    }

    public void add(Note.Kind kind, String text, String... more) {
        Collections.addAll(items.computeIfAbsent(new Heading(kind, text), heading -> new LinkedHashSet<>()), more);
    }

    /** The notes by kind, and within a kind as they arose. */
    public List<Note> list() {
        return items.entrySet().stream()
                .map(entry -> new Note(entry.getKey().kind(), entry.getKey().text(), List.copyOf(entry.getValue())))
                .sorted(Comparator.comparing(Note::kind))
                .toList();
    }
}
