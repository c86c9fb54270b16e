package org.erlux.importer.internal.file;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.erlux.importer.ImportException;

/** Reads JSON into {@link Item}s. The values of an array become children of one name, as XML would have them. */
public final class JsonParser {
    /** Below this key the keys are the ids of nodes, whose letter case counts. */
    private static final String KEYED_BY_ID = "demands";

    /** Gson does not tell its line, so it is given one line at a time. */
    private static final class Lines extends Reader {
        private final String text;
        private int position;
        private int line = 1;

        Lines(String text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int room) {
            if (position == text.length()) {
                return -1;
            }
            line += position > 0 && text.charAt(position - 1) == '\n' ? 1 : 0;
            int count = 0;
            while (count < room && position < text.length() && (count == 0 || buffer[offset + count - 1] != '\n')) {
                buffer[offset + count++] = text.charAt(position++);
            }
            return count;
        }

        @Override
        public void close() {
            position = text.length();
        }
    }

    private final Lines lines;
    private final JsonReader json;
    private int count;

    private JsonParser(String text) {
        lines = new Lines(text);
        json = new JsonReader(lines);
        // Python writes NaN and Infinity, which strict JSON lacks.
        json.setStrictness(Strictness.LENIENT);
    }

    /** The one object that a text holds. */
    public static Item parse(String text) {
        JsonParser parser = new JsonParser(text);
        try {
            if (parser.json.peek() != JsonToken.BEGIN_OBJECT) {
                throw new ImportException("it is a JSON list, where an object with nodes and links belongs");
            }
            List<Item> root = new ArrayList<>();
            parser.value("file", root, 1, false);
            if (parser.json.peek() != JsonToken.END_DOCUMENT) {
                throw ImportException.at(parser.lines.line, "there is more after the end of the JSON");
            }
            return root.get(0);
        } catch (IOException damaged) {
            throw ImportException.at(parser.lines.line, "the JSON is cut short or damaged");
        }
    }

    private void value(String name, List<Item> siblings, int depth, boolean keepCase) throws IOException {
        JsonToken token = json.peek();
        int line = lines.line;
        Limits.checkNesting(depth, line);
        Limits.checkItems(++count, "values");
        switch (token) {
            case BEGIN_ARRAY -> {
                json.beginArray();
                while (json.hasNext()) {
                    value(name, siblings, depth + 1, keepCase && json.peek() != JsonToken.BEGIN_OBJECT);
                }
                json.endArray();
            }
            case BEGIN_OBJECT -> siblings.add(new Item(name, "", line, members(depth, keepCase)));
            case NULL -> {
                json.nextNull();
                siblings.add(new Item(name, "", line, List.of()));
            }
            case BOOLEAN -> siblings.add(new Item(name, String.valueOf(json.nextBoolean()), line, List.of()));
            default -> siblings.add(new Item(name, Words.tidy(json.nextString()), line, List.of()));
        }
    }

    private List<Item> members(int depth, boolean keepCase) throws IOException {
        List<Item> members = new ArrayList<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = Words.tidy(json.nextName());
            String name = keepCase ? key : key.toLowerCase(Locale.ROOT);
            value(name, members, depth + 1, keepCase || name.equals(KEYED_BY_ID));
        }
        json.endObject();
        return List.copyOf(members);
    }
}
