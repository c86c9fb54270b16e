package org.erlux.sirius.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.erlux.model.file.AtomicFile;
import org.erlux.model.file.ModelFiles;

/** The representations file beside a model, as it must be before Sirius reads it. */
final class DiagramsFile {
    private static final Pattern MODEL = Pattern.compile("<semanticResources>([^<]*)<");
    private static final String NOTHING = """
            <?xml version="1.0" encoding="UTF-8"?>
            <viewpoint:DAnalysis xmlns:viewpoint="http://www.eclipse.org/sirius/1.1.0" version="15.0.0.202201261500"/>
            """;

    private DiagramsFile() {}

    /** Sirius cannot create a file through a link. */
    static void createIfMissing(Path diagrams) throws IOException {
        if (Files.notExists(diagrams)) {
            Files.writeString(diagrams, NOTHING, StandardOpenOption.CREATE_NEW);
        }
    }

    /** Diagrams that were copied or renamed with their model still name the old one, which Sirius would open too. */
    static void pointAt(Path model, Path diagrams) throws IOException {
        // This encoding keeps every byte, even of a damaged file.
        String text = Files.readString(diagrams, StandardCharsets.ISO_8859_1);
        List<String> named =
                MODEL.matcher(text).results().map(found -> found.group(1)).toList();
        if (named.size() != 1 || !named.get(0).matches("[^/]+\\." + ModelFiles.EXTENSION)) {
            return;
        }
        String old = named.get(0);
        String own = referenceTo(model);
        if (!URI.decode(old).equals(URI.decode(own))) {
            byte[] pointed = text.replace("<semanticResources>" + old, "<semanticResources>" + own)
                    .replace("href=\"" + old + "#", "href=\"" + own + "#")
                    .getBytes(StandardCharsets.ISO_8859_1);
            AtomicFile.write(diagrams, out -> out.write(pointed));
        }
    }

    /** A file's name as Sirius writes it, one character for each byte. */
    private static String referenceTo(Path model) {
        String segment = URI.createPlatformResourceURI("/folder/" + model.getFileName(), true)
                .lastSegment();
        return new String(segment.replace("&", "&amp;").getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
}
