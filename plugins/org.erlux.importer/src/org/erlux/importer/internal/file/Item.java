package org.erlux.importer.internal.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.importer.ImportException;

/**
 * One node of a parsed file, with its line: an XML element or attribute, or a GML or JSON key. Names are in lower case.
 *
 * @param text tidied; empty if there is none
 */
public record Item(String name, String text, int line, List<Item> children) {
    /** An item with nothing in it but text. */
    public static Item of(String name, String text, int line) {
        return new Item(name, text, line, List.of());
    }

    /** The children of a name. */
    public List<Item> all(String child) {
        return children.stream().filter(item -> item.name.equals(child)).toList();
    }

    /** What lies at the end of a path of names. */
    public List<Item> all(String child, String... path) {
        List<Item> found = all(child);
        for (String step : path) {
            found = found.stream().flatMap(item -> item.all(step).stream()).toList();
        }
        return found;
    }

    /** This item and everything within it. */
    public Stream<Item> descendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Item::descendants));
    }

    /** The first child with some text, trying each of the names in turn. */
    public Optional<Item> find(String... names) {
        for (String wanted : names) {
            for (Item child : children) {
                if (child.name.equals(wanted) && !child.text.isEmpty()) {
                    return Optional.of(child);
                }
            }
        }
        return Optional.empty();
    }

    /** As {@link #find}, for a child that must be there. */
    public Item require(String... names) {
        return find(names).orElseThrow(() -> ImportException.at(line, "the " + name + " has no " + names[0]));
    }

    /** The text of the child that {@link #find} finds; empty if there is none. */
    public String textOf(String... names) {
        return find(names).map(Item::text).orElse("");
    }

    /** Whether a child says yes, as 1 or true. */
    public boolean says(String child) {
        return textOf(child).equals("1") || textOf(child).equalsIgnoreCase("true");
    }

    public double number() {
        return Words.number(text, name, line);
    }

    /** The text as a number that is not negative. */
    public double amount() {
        return Words.amount(text, name, line);
    }
}
