package org.erlux.cli.start;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.erlux.cli.ExitStatus;
import org.erlux.cli.Main;

/** Runs the commands that scripts repeat. What they load goes into the {@link StartCache}. */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "calc priority --channels 4 --rates 1,1 --means 2,1 --format json --save port.erlux",
            "calc on-off --channels 2 --sources 4 --channel-load 0.5 --format csv",
            "calc converters --wavelengths 4 --converters 2 --load 2",
            "calc buffer --ports 4 --delay-lines 4 --channel-load 0.5",
            "calc delay-lines --delay-lines 2 --granularity 1 --load 0.5",
            "edit port.erlux --set target=0.01",
            "analyze port.erlux --method simulation --arrivals 10000",
            "recommend port.erlux --for wavelengths",
            "sweep port.erlux --vary wavelengths=1:2:1 --format csv",
            "import ring.gml --output ring.erlux --total-load 3",
            "analyze ring.erlux",
            "cuts ring.erlux");

    private static final List<String> FILES = List.of("port.erlux", "ring.gml", "ring.erlux");

    private static final String RING = """
            graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]
              edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 1 ] ]
            """;

    private Rehearsal() {}

    public static void main(String[] none) throws IOException {
        runIn(Path.of(""));
        // This one goes the whole way of a process, and ends it.
        Main.main("calc erlang --channels 2 --load 1".split(" "));
    }

    /** Runs the commands, and leaves the folder as it was. It throws if one fails. */
    public static void runIn(Path folder) throws IOException {
        Files.writeString(folder.resolve("ring.gml"), RING);
        for (String command : COMMANDS) {
            String[] words = Stream.of(command.split(" "))
                    .map(word -> FILES.contains(word) ? folder.resolve(word).toString() : word)
                    .toArray(String[]::new);
            StringWriter said = new StringWriter();
            if (Main.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(said), words) != ExitStatus.DONE) {
                throw new IllegalStateException(command + " failed: " + said);
            }
        }
        for (String file : FILES) {
            Files.delete(folder.resolve(file));
        }
    }
}
