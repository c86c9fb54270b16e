package org.erlux.study.points;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** The names in a model. No figure depends on one, so a new name costs only the points whose notes have the old one. */
final class ElementNames {
    private record Named(String id, String name) {}

    private final List<Named> elements;
    private List<String> plainNames;

    ElementNames(Network network) {
        elements = Models.elements(network).stream()
                .filter(element -> !(element instanceof Study))
                .map(element -> new Named(String.valueOf(element.getId()), Names.of(element)))
                .toList();
    }

    /** A digest of the elements that some notes mention, with their names. */
    String digestOfThoseIn(Stream<String> notes) {
        String text = plain(notes.distinct().collect(Collectors.joining(" ")));
        Digest digest = new Digest();
        if (!text.isEmpty()) {
            List<String> names = plainNames();
            IntStream.range(0, names.size())
                    .filter(index -> mentions(text, names.get(index)))
                    .mapToObj(elements::get)
                    .forEach(element -> digest.add(element.id(), element.name()));
        }
        return digest.finish();
    }

    /** A large network has half a million names, and each kept point is held against them all. */
    private synchronized List<String> plainNames() {
        if (plainNames == null) {
            plainNames = elements.stream().map(element -> plain(element.name())).toList();
        }
        return plainNames;
    }

    /** A note may have a name capitalised, or put into one line. */
    private static String plain(String text) {
        boolean oneLine =
                text.chars().noneMatch(each -> each < ' ' || each == 0x85 || each == 0x2028 || each == 0x2029);
        return (oneLine ? text : Names.inOneLine(text)).strip().toLowerCase(Locale.ROOT);
    }

    private static boolean mentions(String text, String name) {
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            if (name.isEmpty() || !isInWord(text, at - 1) && !isInWord(text, at + name.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInWord(String text, int index) {
        return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
    }
}
