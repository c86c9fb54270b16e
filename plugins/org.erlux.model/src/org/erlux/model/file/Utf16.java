package org.erlux.model.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** An editor that saves a file as UTF-16 leaves it declaring UTF-8, so the byte order mark has the last word. */
final class Utf16 {
    private static final int BIG_ENDIAN = 0xfeff;
    private static final int LITTLE_ENDIAN = 0xfffe;

    private Utf16() {}

    /** The content as UTF-8 if it is marked as UTF-16, and otherwise as it is. The stream supports marks. */
    static InputStream undone(InputStream in) throws IOException {
        InputStream content = new BufferedInputStream(in);
        content.mark(2);
        int mark = content.read() << Byte.SIZE | content.read();
        content.reset();
        if (mark != BIG_ENDIAN && mark != LITTLE_ENDIAN) {
            return content;
        }
        try {
            String text = StandardCharsets.UTF_16
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content.readAllBytes()))
                    .toString();
            return new ByteArrayInputStream(
                    text.replaceFirst("^<\\?xml[^>\\r\\n]*\\?>", "").getBytes(StandardCharsets.UTF_8));
        } catch (CharacterCodingException damaged) {
            throw new ModelFileException("it begins as UTF-16 text, but is cut short or damaged", damaged);
        }
    }
}
