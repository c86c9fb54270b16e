package org.erlux.ui.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.text.Names;
import org.erlux.ui.Background;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps a draft of a model while it has unsaved changes, and offers back the drafts that a crash has left. A draft's
 * name begins with its process, so that one workbench leaves another's alone.
 */
public final class Recovery {
    private static final int PAUSE_MILLIS = 1000;
    private static final String ORIGIN = ".origin";

    /** Divides an origin: the file's path, the version of it that the draft was made from, and the editor. */
    private static final String STAMP = "\0";

    private static final String SIRIUS = "sirius";
    private static final Set<Path> OFFERED = new HashSet<>();
    private static final AtomicInteger COUNTER = new AtomicInteger();

    /** One thread, so that a draft is never written after it has been discarded. */
    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor();

    private final EditedFile document;
    private final boolean inSirius;
    private final Path draft =
            folder().resolve(tagOf(ProcessHandle.current()) + COUNTER.incrementAndGet() + "." + ModelFiles.EXTENSION);
    private final Runnable update = this::update;

    public Recovery(EditedFile document, boolean inSirius) {
        this.inSirius = inSirius;
        this.document = document;
    }

    /** Brings the draft up to date once the user pauses. */
    public void schedule() {
        Display.getCurrent().timerExec(document.isDirty() ? PAUSE_MILLIS : 0, update);
    }

    /** Removes the draft, and waits for that, since the workbench may be about to exit. */
    public void discard() {
        Display.getCurrent().timerExec(-1, update);
        CompletableFuture.runAsync(() -> remove(draft), WRITER).join();
    }

    private void update() {
        if (!document.isDirty()) {
            WRITER.execute(() -> remove(draft));
            return;
        }
        Network copy = document.model().findings().copy();
        String origin = document.file()
                .map(file -> file + STAMP + document.stamp() + (inSirius ? STAMP + SIRIUS : ""))
                .orElse("");
        WRITER.execute(() -> {
            try {
                Files.createDirectories(draft.getParent());
                Files.writeString(originOf(draft), origin);
                ModelFiles.save(copy, draft);
            } catch (IOException unwritable) {
                Background.onUiThread(
                        () -> StatusLine.show("No draft is being kept against a crash. " + unwritable.getMessage()));
            }
        });
    }

    /**
     * Asks, once in a run, about each draft whose workbench is gone.
     *
     * @param wanted chooses drafts by their file, which may be null
     * @param restore takes a draft back into an editor, and tells whether it could
     */
    public static void offer(Predicate<Path> wanted, Predicate<Draft> restore) {
        for (Path orphan : orphans()) {
            try {
                // A draft of an earlier release has no stamp, and so counts as of another version.
                String[] origin = ((Files.exists(originOf(orphan)) ? Files.readString(originOf(orphan)) : "")
                                + STAMP
                                + STAMP)
                        .split(STAMP, -1);
                Path file = origin[0].isEmpty() ? null : Path.of(origin[0]);
                if (wanted.test(file) && OFFERED.add(orphan)) {
                    ask(orphan, new Draft(ModelFiles.load(orphan), file, origin[1], origin[2].equals(SIRIUS)), restore);
                }
            } catch (IOException unreadable) {
                Dialogs.error("Unsaved Work", unreadable.getMessage());
            }
        }
    }

    private static void ask(Path orphan, Draft draft, Predicate<Draft> restore) {
        int answer = Dialogs.ask(
                "Unsaved Work",
                "Erlux ended before the changes to “"
                        + (draft.file() == null ? Names.of(draft.network()) : draft.file())
                        + "” were saved."
                        + (draft.stamp().equals(EditedFile.stampOf(draft.file()))
                                ? ""
                                : "\n\nThe file has been changed on disk since then."),
                "Restore",
                "Discard",
                "Ask Next Time");
        if (answer == 0 && restore.test(draft)) {
            // The restored model has a draft of its own by then.
            Display.getCurrent().timerExec(2 * PAUSE_MILLIS, () -> WRITER.execute(() -> remove(orphan)));
        } else if (answer == 1) {
            remove(orphan);
        }
    }

    private static List<Path> orphans() {
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(file -> file.getFileName().toString().matches("\\d{1,18}-.*\\." + ModelFiles.EXTENSION))
                    .filter(Recovery::isOrphan)
                    .sorted()
                    .toList();
        } catch (IOException noDrafts) {
            return List.of();
        }
    }

    private static boolean isOrphan(Path draft) {
        String name = draft.getFileName().toString();
        return ProcessHandle.of(Long.parseLong(name.split("-")[0]))
                .filter(process -> name.startsWith(tagOf(process)))
                .isEmpty();
    }

    /** A process id is used again, but not with the same start. */
    private static String tagOf(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) / 10 + "-";
    }

    private static void remove(Path draft) {
        try {
            Files.deleteIfExists(draft);
            Files.deleteIfExists(originOf(draft));
        } catch (IOException stuck) {
            ILog.get().warn("A draft could not be removed", stuck);
        }
    }

    private static Path originOf(Path draft) {
        return draft.resolveSibling(draft.getFileName() + ORIGIN);
    }

    /** The built-in editor's folder, where earlier releases have left their drafts. */
    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolveSibling("org.erlux.editor")
                .resolve("drafts");
    }
}
