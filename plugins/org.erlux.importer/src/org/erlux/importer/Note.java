package org.erlux.importer;

import java.util.List;
import java.util.Locale;
import org.erlux.model.text.Names;

/**
 * Something in which an imported model differs from its files.
 *
 * @param text a sentence
 * @param items every thing that it applies to; empty where the sentence says all
 */
public record Note(Note.Kind kind, String text, List<String> items) {
    private static final int FOLDED_ITEMS = 8;

    /** What was done. */
    public enum Kind {
        DROPPED,
        MERGED,
        RENAMED,
        /** The files do not say, so a choice was made. */
        ASSUMED,
        /** The model may not be what the user meant. */
        WARNING;

        public String label() {
            return Names.capitalised(name().toLowerCase(Locale.ROOT));
        }
    }

    public Note {
        items = List.copyOf(items);
    }

    /** The first items of a long list, or all of a short one. */
    public List<String> firstItems() {
        // "And 1 more" would be no shorter than the item.
        return items.size() <= FOLDED_ITEMS + 1 ? items : items.subList(0, FOLDED_ITEMS);
    }

    public boolean isWarning() {
        return kind == Kind.WARNING;
    }
}
