package org.erlux.report.internal.font;

import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;

/** Lets Java draw text on a system that has no fonts, where it would refuse even a font that it is handed. */
final class FallbackFont {
    private static final List<String> FAMILIES = List.of("serif", "sansserif", "monospaced", "dialog", "dialoginput");
    private static final List<String> STYLES = List.of("plain", "bold", "italic", "bolditalic");

    private FallbackFont() {}

    /** If the system has no font, makes a TrueType font stand for all of Java's logical ones. */
    static void installIfNeeded(Supplier<InputStream> font) {
        try {
            new Font(Font.DIALOG, Font.PLAIN, 1).getNumGlyphs();
        } catch (RuntimeException | InternalError noFonts) {
            try (InputStream in = font.get()) {
                System.setProperty("sun.awt.fontconfig", configurationFor(in).toString());
            } catch (IOException noRoom) {
                throw new UncheckedIOException(noRoom);
            }
        }
    }

    /** Writes a font configuration file, which Java reads when it next tries to set up its fonts. */
    private static Path configurationFor(InputStream font) throws IOException {
        Path outlines = temporary(".ttf");
        Files.write(outlines, font.readAllBytes());
        Properties settings = new Properties();
        settings.setProperty("version", "1");
        settings.setProperty("sequence.allfonts", "default");
        settings.setProperty("filename.fallback", outlines.toString());
        for (String family : FAMILIES) {
            STYLES.forEach(style -> settings.setProperty(family + "." + style + ".default", "fallback"));
        }
        Path configuration = temporary(".properties");
        try (OutputStream out = Files.newOutputStream(configuration)) {
            settings.store(out, null);
        }
        return configuration;
    }

    private static Path temporary(String extension) throws IOException {
        Path file = Files.createTempFile("erlux-font", extension);
        file.toFile().deleteOnExit();
        return file;
    }
}
