package org.erlux.importer.internal.table;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Steps through the records of an XLS workbook, and reads their fields. A long record goes on in the next. */
final class XlsRecords {
    private static final int CONTINUATION = 0x3C;
    private static final int WIDE = 1;
    private static final int PHONETIC = 4;
    private static final int RICH = 8;

    private final ByteBuffer stream;
    private int end;

    XlsRecords(ByteBuffer stream, int start) {
        this.stream = stream.duplicate().order(stream.order());
        end = start;
    }

    /** Goes to the next record, and gives its type. */
    int next() {
        int type = Short.toUnsignedInt(stream.position(end).getShort());
        int size = Short.toUnsignedInt(stream.getShort());
        end = stream.position() + size;
        return type;
    }

    /** The bytes left in this record. */
    int remaining() {
        return end - stream.position();
    }

    private void goOn() {
        if (next() != CONTINUATION) {
            throw new BufferUnderflowException();
        }
    }

    int unsignedByte() {
        if (remaining() == 0) {
            goOn();
        }
        return Byte.toUnsignedInt(stream.get());
    }

    int unsignedShort() {
        return unsignedByte() | unsignedByte() << Byte.SIZE;
    }

    int integer() {
        return unsignedShort() | unsignedShort() << Short.SIZE;
    }

    long bits() {
        return Integer.toUnsignedLong(integer()) | (long) integer() << Integer.SIZE;
    }

    /** A text of so many characters. Each record that holds a part of it says anew whether they take two bytes. */
    String text(int length) {
        int flags = unsignedByte();
        long trailer = ((flags & RICH) == 0 ? 0 : 4L * unsignedShort()) + ((flags & PHONETIC) == 0 ? 0 : integer());
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            if (remaining() == 0) {
                flags = unsignedByte();
            }
            text.append((char) ((flags & WIDE) == 0 ? unsignedByte() : unsignedShort()));
        }
        for (long skipped = 0; skipped < trailer; skipped++) {
            unsignedByte();
        }
        return text.toString();
    }
}
