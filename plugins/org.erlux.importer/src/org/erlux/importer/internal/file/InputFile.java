package org.erlux.importer.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.model.file.FileErrors;

/** The bytes of a file, and the one place where they become text. */
public final class InputFile {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final int HEAD = 512;
    private static final char REPLACEMENT = '\uFFFD';

    /** The code pages of Windows, and then those of DOS and the old Macintosh, in which spreadsheets save CSV. */
    private static final String CODE_PAGES = "windows-1252 windows-1250 windows-1251 windows-1253 windows-1254"
            + " windows-1255 windows-1256 windows-1257 windows-31j GBK Big5 x-windows-949 ISO-8859-2 KOI8-R"
            + " IBM850 IBM852 IBM866 x-MacRoman";

    private static final int NAMES_TRIED = 200;
    private static final int BYTES_TRIED = 1 << 16;

    private final Path path;
    private final byte[] bytes;
    private boolean encodingGuessed;

    private InputFile(Path path, byte[] bytes) {
        if (bytes.length > Limits.FILE_MEGABYTES * Limits.MEGABYTE) {
            throw new ImportException("it has more than " + Limits.FILE_MEGABYTES + " MB, which is the limit");
        }
        this.path = path;
        this.bytes = bytes;
    }

    /** Text from the clipboard. */
    public static InputFile of(String text) {
        // The mark keeps any text from passing for the start of a workbook.
        return new InputFile(null, ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8));
    }

    public static InputFile read(Path file) {
        if (Files.isDirectory(file)) {
            throw new ImportException("it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new InputFile(file, in.readNBytes(Limits.FILE_MEGABYTES * Limits.MEGABYTE + 1));
        } catch (IOException unreadable) {
            throw new ImportException(FileErrors.cause(unreadable), unreadable);
        }
    }

    /** Where a workbook is. */
    public Path path() {
        return path;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Whether it is a ZIP archive, as an XLSX workbook is. */
    public boolean isZip() {
        return startsWith('P', 'K', 3, 4);
    }

    /** Whether it is in the container of the old Office formats, as an XLS workbook or an encrypted one is. */
    public boolean isOldOffice() {
        return startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }

    /**
     * Gives a reader the text, with every line ended by a line feed. Its encoding is what a byte-order mark or the zero
     * bytes of UTF-16 show; else UTF-8 if it is valid as that; else what an XML declaration says; else the code page in
     * which it has the most of some names; else Windows-1252.
     */
    public <T> T read(List<String> names, Notes notes, Function<String, T> reader) {
        String text = text(names, notes);
        try {
            return reader.apply(text);
        } catch (ImportException fault) {
            boolean mayBeMisread = fault.getMessage().matches(".*(“[^”]*[^ -~”…][^”]*”|damaged).*");
            throw encodingGuessed && mayBeMisread
                    ? new ImportException(
                            fault.getMessage() + ". The file's encoding may be the cause: save it as UTF-8", fault)
                    : fault;
        }
    }

    private String text(List<String> names, Notes notes) {
        if (startsWith(0x1F, 0x8B)) {
            throw new ImportException("it is a compressed archive. Unpack it first");
        }
        String text = wideEncoding()
                .map(wide -> decode(wide)
                        .orElseThrow(
                                () -> new ImportException("it begins as " + wide + ", but is cut short or damaged")))
                .or(() -> decode(StandardCharsets.UTF_8))
                .orElseGet(() -> new String(bytes, legacyEncoding(names, notes)));
        // Old programs end a file with Ctrl-Z, and some pad it with zeros.
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) <= ' ') {
            end--;
        }
        text = text.substring(0, end)
                .replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        text = withoutFence(text);
        if (text.isBlank()) {
            throw new ImportException("it is empty");
        }
        if (text.indexOf(0) >= 0) {
            throw new ImportException("it is not a text file");
        }
        return text;
    }

    /** Text copied from a Markdown page may come between lines of backticks. Its lines keep their numbers. */
    private static String withoutFence(String text) {
        boolean fenced = text.startsWith("```") && text.endsWith("\n```");
        return fenced ? text.substring(text.indexOf('\n'), text.lastIndexOf('\n')) : text;
    }

    private Optional<Charset> wideEncoding() {
        if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        int head = Math.min(bytes.length, HEAD);
        for (int index = 0; index < head; index++) {
            zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= head / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private Charset legacyEncoding(List<String> names, Notes notes) {
        refuseMixedEncodings();
        Matcher declared = DECLARED_ENCODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1));
        if (declared.lookingAt() && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
            if (!Charset.isSupported(declared.group(1))) {
                throw ImportException.at(1, "the encoding " + Words.quote(declared.group(1)) + " is unknown");
            }
            Charset charset = Charset.forName(declared.group(1));
            return charset.equals(StandardCharsets.ISO_8859_1) ? WINDOWS_1252 : charset;
        }
        encodingGuessed = true;
        Optional<Charset> matching = codePageOf(names);
        if (matching.isPresent()) {
            notes.add(Note.Kind.ASSUMED, "The text is " + matching.get() + ", in which its names match the switches.");
        } else {
            notes.add(
                    Note.Kind.WARNING,
                    "The text is not UTF-8, and is read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
        return matching.orElse(WINDOWS_1252);
    }

    private Optional<Charset> codePageOf(List<String> names) {
        List<String> telling = names.stream()
                .filter(name -> name.chars().anyMatch(letter -> letter > '~'))
                .limit(NAMES_TRIED)
                .map(Words::fold)
                .toList();
        Optional<Charset> best = Optional.empty();
        long most = 0;
        for (String page : telling.isEmpty() ? new String[0] : CODE_PAGES.split(" ")) {
            if (Charset.isSupported(page)) {
                String text =
                        Words.fold(new String(bytes, 0, Math.min(bytes.length, BYTES_TRIED), Charset.forName(page)));
                long found = telling.stream().filter(text::contains).count();
                if (found > most) {
                    most = found;
                    best = Optional.of(Charset.forName(page));
                }
            }
        }
        return best;
    }

    /** Text in a code page is hardly ever valid UTF-8 by chance, so a file that mostly is has been pieced together. */
    private void refuseMixedEncodings() {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long invalid = text.chars().filter(letter -> letter == REPLACEMENT).count();
        long valid = text.chars().filter(letter -> letter > '~').count() - invalid;
        if (valid >= invalid || text.startsWith("\uFEFF")) {
            long line = 1
                    + text.chars()
                            .limit(text.indexOf(REPLACEMENT))
                            .filter(letter -> letter == '\n')
                            .count();
            throw ImportException.at((int) line, "the text is not UTF-8, though elsewhere it is. Save it all as UTF-8");
        }
    }

    private Optional<String> decode(Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException other) {
            return Optional.empty();
        }
    }

    private boolean startsWith(int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(index -> bytes[index] == (byte) mark[index]);
    }
}
