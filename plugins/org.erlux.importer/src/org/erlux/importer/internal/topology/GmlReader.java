package org.erlux.importer.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.importer.internal.file.Item;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Tokens;
import org.erlux.importer.internal.file.Tokens.Token;
import org.erlux.importer.internal.file.Words;

/** Reads GML, the Graph Modelling Language, as the Topology Zoo, NetworkX, igraph and yEd write it. */
final class GmlReader {
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.:-]*+");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|(\\w{2,4}));");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private GmlReader() {}

    static Topology read(String text, Notes notes) {
        Tokens tokens = new Tokens(text, "[]");
        List<Item> graphs = new Item("file", "", 1, pairs(tokens, 0)).all("graph");
        if (!tokens.peek().isEnd()) {
            throw tokens.peek().unexpected("a key");
        }
        return AttributedGraph.read("GML", AttributedGraph.first(graphs, notes), notes);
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
                Item list = new Item(name, "", key.line(), pairs(tokens, depth + 1));
                tokens.expect("]");
                items.add(list);
                if (name.equals("graphics")) {
                    Stream.of("x", "y")
                            .flatMap(axis -> list.find(axis).stream())
                            .forEach(items::add);
                }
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

    private static String meaning(MatchResult entity) {
        if (entity.group(3) != null) {
            return NAMED.getOrDefault(entity.group(3), entity.group());
        }
        int code = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }
}
