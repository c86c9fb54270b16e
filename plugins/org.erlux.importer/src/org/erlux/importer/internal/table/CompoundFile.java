package org.erlux.importer.internal.table;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds a stream in a compound file, the container of the old Office formats. A damaged file throws whatever runtime
 * exception its reading runs into.
 */
final class CompoundFile {
    // The offsets of fields in the header.
    private static final int SECTOR_SHIFT = 30;
    private static final int TABLE_SECTORS = 44;
    private static final int DIRECTORY = 48;
    private static final int MINI_TABLE = 60;
    private static final int MORE_TABLE_SECTORS = 68;
    private static final int FIRST_TABLE_SECTORS = 76;
    private static final int HEADER_SIZE = 512;

    // The offsets of fields in an entry of the directory.
    private static final int NAME_SIZE = 64;
    private static final int LEFT = 68;
    private static final int RIGHT = 72;
    private static final int CHILD = 76;
    private static final int START = 116;
    private static final int SIZE = 120;
    private static final int ENTRY_SIZE = 128;

    /** A shorter stream lies in the small sectors of the root's own stream. */
    private static final int MINI_STREAM_LIMIT = 4096;

    private static final int MINI_SECTOR_SIZE = 64;

    private final ByteBuffer file;
    private final int sectorSize;
    private final ByteBuffer sectors;
    private final ByteBuffer table;

    CompoundFile(byte[] bytes) {
        file = littleEndian(bytes);
        sectorSize = 1 << file.getShort(SECTOR_SHIFT);
        require(sectorSize == 512 || sectorSize == 4096);
        // Some programs do not fill up the last sector.
        sectors = littleEndian(
                Arrays.copyOfRange(bytes, sectorSize, (bytes.length + sectorSize - 1) / sectorSize * sectorSize));
        table = allocationTable();
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("damaged compound file");
        }
    }

    /** The table that gives the next sector after each. The header lists its first sectors, and a chain the rest. */
    private ByteBuffer allocationTable() {
        int count = file.getInt(TABLE_SECTORS);
        require(count > 0 && count <= sectors.capacity() / sectorSize);
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        ByteBuffer list =
                file.duplicate().order(file.order()).limit(HEADER_SIZE).position(FIRST_TABLE_SECTORS);
        int more = file.getInt(MORE_TABLE_SECTORS);
        for (int index = 0; index < count; index++) {
            if (!list.hasRemaining()) {
                list = sectors.slice(Math.multiplyExact(more, sectorSize), sectorSize)
                        .order(file.order());
                more = list.getInt(sectorSize - Integer.BYTES);
                list.limit(sectorSize - Integer.BYTES);
            }
            joined.write(sectors.array(), Math.multiplyExact(list.getInt(), sectorSize), sectorSize);
        }
        return littleEndian(joined.toByteArray());
    }

    private static ByteBuffer chain(int first, ByteBuffer table, ByteBuffer sectors, int sectorSize) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (int sector = first; sector >= 0; sector = table.getInt(Math.multiplyExact(sector, Integer.BYTES))) {
            require(joined.size() < sectors.capacity());
            joined.write(sectors.array(), Math.multiplyExact(sector, sectorSize), sectorSize);
        }
        return littleEndian(joined.toByteArray());
    }

    private ByteBuffer chain(int first) {
        return chain(first, table, sectors, sectorSize);
    }

    /** The stream of a name at the top level; those of embedded documents lie deeper. */
    Optional<ByteBuffer> stream(String name) {
        ByteBuffer directory = chain(file.getInt(DIRECTORY));
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> entries = new ArrayDeque<>(List.of(directory.getInt(CHILD)));
        while (!entries.isEmpty()) {
            int entry = entries.pop();
            if (entry < 0 || !seen.add(entry)) {
                continue;
            }
            int at = Math.multiplyExact(entry, ENTRY_SIZE);
            String found = new String(
                    directory.array(), at, directory.getShort(at + NAME_SIZE) - 2, StandardCharsets.UTF_16LE);
            if (found.equalsIgnoreCase(name)) {
                int start = directory.getInt(at + START);
                int size = directory.getInt(at + SIZE);
                ByteBuffer content = size >= MINI_STREAM_LIMIT
                        ? chain(start)
                        : chain(
                                start,
                                chain(file.getInt(MINI_TABLE)),
                                chain(directory.getInt(START)),
                                MINI_SECTOR_SIZE);
                return Optional.of(content.limit(size));
            }
            entries.push(directory.getInt(at + LEFT));
            entries.push(directory.getInt(at + RIGHT));
        }
        return Optional.empty();
    }
}
