package org.erlux.importer.internal.topology;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Tokens;
import org.erlux.importer.internal.file.Tokens.Token;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Direction;
import org.erlux.importer.internal.topology.Topology.Plane;
import org.erlux.importer.internal.topology.Topology.Point;

/** Reads SNDlib's native format: sections of entries, each an id and what brackets and numbers follow it. */
final class SndlibNativeReader {
    private static final Pattern HEADER = Pattern.compile("(?im)^\\h*+\\?SNDlib.*+");
    private static final Pattern TYPE = Pattern.compile("(?i)type\\h*+:\\h*+(\\w++)");

    private final Tokens tokens;
    private final Notes notes;
    private final Draft draft;
    private String unit = "";

    private SndlibNativeReader(Tokens tokens, Notes notes) {
        this.tokens = tokens;
        this.notes = notes;
        this.draft = new Draft(notes);
    }

    static Topology read(String text, Notes notes) {
        Matcher header = HEADER.matcher(text);
        if (header.find()) {
            TYPE.matcher(header.group()).results().forEach(type -> Sndlib.requireNetwork(type.group(1)));
        }
        return new SndlibNativeReader(new Tokens(header.replaceFirst(""), "()"), notes).sections();
    }

    private Topology sections() {
        while (!tokens.peek().isEnd()) {
            Token section = tokens.word("the name of a section");
            Runnable entry =
                    switch (section.text().toUpperCase(Locale.ROOT)) {
                        case "META" -> this::meta;
                        case "NODES" -> this::node;
                        case "LINKS" -> this::link;
                        case "DEMANDS" -> this::demand;
                        case "ADMISSIBLE_PATHS" -> this::paths;
                        default -> throw section.unexpected("META, NODES, LINKS, DEMANDS or ADMISSIBLE_PATHS");
                    };
            tokens.expect("(");
            while (!tokens.skip(")")) {
                entry.run();
            }
        }
        return draft.finish("SNDlib native", "", Sndlib.description(unit), List.of(), draft.degreesOr(Plane.SCREEN));
    }

    private void meta() {
        if (tokens.peek().is("(")) {
            skipList();
        } else if (tokens.word("“)”").text().equalsIgnoreCase("unit")
                && tokens.skip("=")
                && !tokens.peek().is(")")) {
            unit = item("the unit").text();
        }
    }

    private void node() {
        Item id = item("a node or “)”");
        Optional<Point> position = Optional.empty();
        if (tokens.skip("(") && !tokens.skip(")")) {
            position = Optional.of(new Point(
                    item("the longitude").number(), item("the latitude").number()));
            tokens.expect(")");
        }
        draft.node(id.text(), id.text(), position, id.line());
    }

    private void link() {
        item("a link or “)”");
        List<Item> ends = ends();
        draft.edge(ends.get(0), ends.get(1), Direction.BOTH_WAYS_MAYBE_LISTED_TWICE, Optional.empty());
        // The next link's id may be a number too, but it is on another line.
        while (tokens.peek().line() == ends.get(1).line()
                && Words.isDecimal(tokens.peek().text())) {
            tokens.next();
        }
        if (tokens.peek().is("(")) {
            skipList();
        }
        Sndlib.noteCapacities(notes);
    }

    private void demand() {
        String id = item("a demand or “)”").text();
        List<Item> ends = ends();
        item("the routing unit").number();
        draft.flow(id, ends.get(0), ends.get(1), item("the demand's value"));
        Item limit = item("the longest path");
        if (!limit.text().equalsIgnoreCase("UNLIMITED") && !Words.isDecimal(limit.text())) {
            throw new Token(limit.text(), limit.line())
                    .unexpected("the longest path of " + Words.quote(id) + " or UNLIMITED");
        }
        Sndlib.noteLongestPath(id, limit.text(), notes);
    }

    private void paths() {
        Sndlib.notePaths(item("a demand or “)”").text(), notes);
        skipList();
    }

    private List<Item> ends() {
        tokens.expect("(");
        List<Item> ends = List.of(item("the source"), item("the target"));
        tokens.expect(")");
        return ends;
    }

    private void skipList() {
        tokens.expect("(");
        int depth = 1;
        while (depth > 0) {
            if (tokens.skip("(")) {
                Limits.checkNesting(++depth, tokens.peek().line());
            } else if (tokens.skip(")")) {
                depth--;
            } else {
                tokens.word("“)”");
            }
        }
    }

    private Item item(String what) {
        Token token = tokens.word(what);
        return new Item(what, Words.tidy(token.text()), token.line(), List.of());
    }
}
