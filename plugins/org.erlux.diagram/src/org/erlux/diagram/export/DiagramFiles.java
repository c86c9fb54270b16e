package org.erlux.diagram.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.erlux.diagram.Diagram;
import org.erlux.model.file.AtomicFile;

/** Saves a diagram as a picture. */
public final class DiagramFiles {
    private DiagramFiles() {}

    /** Writes SVG or PNG, as the file's extension says, whole or not at all. */
    public static void write(Diagram diagram, Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".svg")) {
            AtomicFile.write(file, out -> out.write(Svg.of(diagram).getBytes(StandardCharsets.UTF_8)));
        } else if (name.endsWith(".png")) {
            AtomicFile.write(file, out -> {
                try (ImageOutputStream image = new MemoryCacheImageOutputStream(out)) {
                    ImageIO.write(Java2d.imageOf(diagram), "png", image);
                }
            });
        } else {
            throw new IOException("Cannot write " + file + ": a diagram's name must end in .svg or .png.");
        }
    }
}
