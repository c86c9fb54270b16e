package org.erlux.acceptance;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.erlux.cli.Main;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("erlux.root"));
    static final Path DIFFSERV = ROOT.resolve("examples/diffserv-switch.erlux");

    /** Runs the words of a command, followed by some more arguments. */
    static Run of(String words, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of(words.split(" ")), Stream.of(more).map(Object::toString))
                .toArray(String[]::new);
        return new Run(Main.run(new PrintWriter(out), new PrintWriter(err), arguments), out.toString(), err.toString());
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".erlux"))
                    .sorted()
                    .toList();
        }
    }

    List<JsonObject> results() {
        return rows("results");
    }

    /** The rows of one list of the JSON output. */
    List<JsonObject> rows(String key) {
        return JsonParser.parseString(out).getAsJsonObject().getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** The rows that give the loss of a class. */
    List<JsonObject> losses() {
        return results().stream()
                .filter(row -> row.get("metric").getAsString().equals("loss")
                        && !row.get("class").isJsonNull())
                .toList();
    }
}
