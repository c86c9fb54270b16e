package org.erlux.study.points;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.erlux.model.file.FileErrors;

/** A folder of points that stays within a size, by dropping those that have gone unused the longest. */
public final class PointCache implements PointStore {
    /** A file takes whole blocks of the disk, and most points are smaller than one. */
    private static final int BLOCK = 4096;

    /** A draft as old as this was left by a process that was killed while writing it. */
    private static final Duration ABANDONED = Duration.ofDays(1);

    private record Entry(Path file, long bytes, FileTime used) {}

    private final PointFolder folder;
    private final long mostBytes;
    private final Consumer<String> warnings;

    /** What may be written before the folder is measured again. */
    private long room;

    /** A cache in a folder that need not exist yet. The warnings are for the user, and come from any thread. */
    public PointCache(Path folder, long mostBytes, Consumer<String> warnings) {
        this.folder = new PointFolder(folder, warnings);
        this.mostBytes = mostBytes;
        this.warnings = warnings;
    }

    @Override
    public Optional<String> read(String key) {
        Optional<String> content = folder.read(key);
        // If this fails, the point is only dropped sooner.
        content.ifPresent(found -> folder.fileOf(key).toFile().setLastModified(System.currentTimeMillis()));
        return content;
    }

    @Override
    public boolean write(String key, String content) {
        boolean written = folder.write(key, content);
        if (written) {
            charge(folder.fileOf(key).toFile().length());
        }
        return written;
    }

    /** This cache for one run of a study. It notes under a label when the run first takes or keeps a point. */
    public PointStore labelled(String label) {
        AtomicBoolean noted = new AtomicBoolean();
        return new PointStore() {
            @Override
            public Optional<String> read(String key) {
                Optional<String> content = PointCache.this.read(key);
                content.ifPresent(found -> note());
                return content;
            }

            @Override
            public boolean write(String key, String content) {
                note();
                return PointCache.this.write(key, content);
            }

            private void note() {
                if (!noted.getAndSet(true)) {
                    PointCache.this.write(keyOf(label), Instant.now().toString());
                }
            }
        };
    }

    /** When the last run with a label began to use the cache. It tells cheaply whether points are worth looking for. */
    public Optional<Instant> lastUse(String label) {
        return read(keyOf(label)).map(Instant::parse);
    }

    private static String keyOf(String label) {
        return new Digest().add("label", label).finish();
    }

    private synchronized void charge(long bytes) {
        room -= onDisk(bytes);
        if (room < 0) {
            try {
                room = mostBytes - trim();
            } catch (IOException failure) {
                room = mostBytes;
                warnings.accept("Cannot drop old points from the cache: " + FileErrors.cause(failure) + ".");
            }
        }
    }

    /** Gives the size that is left. A full cache loses a quarter, so that it is not measured at every point. */
    private long trim() throws IOException {
        List<Entry> points = entries();
        long size = points.stream().mapToLong(Entry::bytes).sum();
        long wanted = size > mostBytes ? mostBytes / 4 * 3 : size;
        points.sort(Comparator.comparing(Entry::used));
        for (int oldest = 0; size > wanted; oldest++) {
            Files.deleteIfExists(points.get(oldest).file());
            size -= points.get(oldest).bytes();
        }
        return size;
    }

    private List<Entry> entries() throws IOException {
        List<Entry> points = new ArrayList<>();
        FileTime longAgo = FileTime.from(Instant.now().minus(ABANDONED));
        for (Path file : folder.files()) {
            try {
                BasicFileAttributes about =
                        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (about.isRegularFile() && PointFolder.isPoint(file)) {
                    points.add(new Entry(file, onDisk(about.size()), about.lastModifiedTime()));
                } else if (PointFolder.isDraft(file) && about.lastModifiedTime().compareTo(longAgo) < 0) {
                    Files.delete(file);
                }
            } catch (NoSuchFileException gone) {
                // Another writer has just renamed or dropped it.
            }
        }
        return points;
    }

    private static long onDisk(long bytes) {
        return (bytes / BLOCK + 1) * BLOCK;
    }
}
