package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.importer.TopologyOptions;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Tokens;
import org.erlux.importer.internal.file.Tokens.Token;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Topology.Direction;

/** Reads GML, the Graph Modelling Language, as the Topology Zoo, NetworkX, igraph and yEd write it. */
final class GmlReader {
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.:-]*+");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|(\\w{2,8}));");

    private GmlReader() {}

    static Topology read(String text, TopologyOptions options, Notes notes) {
        Tokens tokens = new Tokens(text, "[]");
        Item file = new Item("file", "", 1, pairs(tokens, 0));
        if (!tokens.peek().isEnd()) {
            throw tokens.peek().unexpected("a key");
        }
        Item graph = AttributedGraph.first(file.all("graph"), notes);
        boolean byYed = file.textOf("creator").contains("yFiles");
        Set<String> linked = graph.all("edge").stream()
                .flatMap(edge -> Stream.of(edge.textOf("source"), edge.textOf("target")))
                .collect(Collectors.toSet());
        List<Item> parts = new ArrayList<>();
        for (Item part : graph.children()) {
            if (part.says("isgroup") && !linked.contains(part.textOf("id"))) {
                AttributedGraph.noteGroup(part, notes);
            } else {
                parts.add(withGraphics(part, byYed));
            }
        }
        return new AttributedGraph(new Item("graph", "", graph.line(), parts), options, notes)
                .read("GML", Direction.BOTH_WAYS);
    }

    /** Brings up what the drawing says: a node's place, and an edge's arrowheads, which yEd leaves out if none. */
    private static Item withGraphics(Item element, boolean byYed) {
        List<Item> attributes = new ArrayList<>(element.children());
        for (Item graphics : element.all("graphics")) {
            attributes.addAll(AttributedGraph.drawnAt(graphics));
            graphics.find(AttributedGraph.ARROW).ifPresent(attributes::add);
            Predicate<String> drawn = end -> graphics.find(end)
                    .filter(kind -> !kind.text().equals("none"))
                    .isPresent();
            if (byYed && element.name().equals("edge")) {
                attributes.add(
                        AttributedGraph.arrow(drawn.test("sourcearrow"), drawn.test("targetarrow"), graphics.line()));
            }
        }
        return new Item(element.name(), element.text(), element.line(), attributes);
    }

    private static List<Item> pairs(Tokens tokens, int depth) {
        Limits.checkNesting(depth, tokens.peek().line());
        List<Item> items = new ArrayList<>();
        while (!tokens.peek().isEnd() && !tokens.peek().is("]")) {
            Token key = tokens.next();
            if (!KEY.matcher(key.text()).matches()) {
                throw key.unexpected("a key");
            }
            String name = key.text().toLowerCase(Locale.ROOT);
            if (tokens.skip("[")) {
                items.add(new Item(name, "", key.line(), pairs(tokens, depth + 1)));
                tokens.expect("]");
            } else {
                Token value = tokens.word("the value of " + Words.quote(key.text()));
                items.add(new Item(name, Words.tidy(unquoted(value.text())), key.line(), List.of()));
            }
        }
        return items;
    }

    private static String unquoted(String value) {
        return value.startsWith("\"")
                ? ENTITY.matcher(value.substring(1, value.length() - 1))
                        .replaceAll(entity -> Matcher.quoteReplacement(meaning(entity)))
                : value;
    }

    // Its successor is in Commons Text, which would be one more library for one call.
    @SuppressWarnings("deprecation")
    private static String meaning(MatchResult entity) {
        if (entity.group(3) != null) {
            return entity.group(3).equals("apos")
                    ? "'"
                    : org.apache.commons.lang3.StringEscapeUtils.unescapeHtml4(entity.group());
        }
        int code = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }
}
