package org.erlux.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.erlux.study.points.TimeLeft;

/** One line of a terminal that shows how far long work is, and the time left. Short work shows nothing. */
public final class ProgressBar {
    private static final long QUIET = Duration.ofMillis(1500).toNanos();
    private static final long REDRAW = Duration.ofMillis(200).toNanos();
    private static final int CELLS = 24;

    private final PrintWriter err;
    private final LongSupplier nanoTime;
    private final TimeLeft timeLeft = new TimeLeft();
    private boolean enabled;
    private long nextDraw;
    private String shown = "";
    private double fraction;

    public ProgressBar(PrintWriter err, boolean enabled, LongSupplier nanoTime) {
        this.err = err;
        this.enabled = enabled;
        this.nanoTime = nanoTime;
        this.nextDraw = nanoTime.getAsLong() + QUIET;
    }

    /** Whether standard error is a terminal. Java itself tells only whether input and output both are. */
    static boolean isOnTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty|console).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasTerminalConsole();
        }
    }

    private static boolean hasTerminalConsole() {
        try {
            // From Java 22 there may be a console without a terminal.
            return System.console() != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(System.console());
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    public synchronized void report(double done) {
        if (!enabled || Double.isNaN(done)) {
            return;
        }
        long now = nanoTime.getAsLong();
        fraction = Math.min(1, Math.max(fraction, done));
        String left = timeLeft.at(now, fraction).map(words -> "  " + words).orElse("");
        if (now - nextDraw >= 0) {
            nextDraw = now + REDRAW;
            int full = (int) (CELLS * fraction);
            draw(String.format(
                    Locale.ROOT,
                    "[%s%s] %3d%%%s",
                    "#".repeat(full),
                    ".".repeat(CELLS - full),
                    (int) (100 * fraction),
                    left));
        }
    }

    /** Prints a line that stays, and then the bar again. */
    public synchronized void println(String line) {
        String bar = shown;
        draw("");
        err.println(line);
        draw(bar);
        err.flush();
    }

    /** Removes the bar for good. */
    public synchronized void close() {
        draw("");
        enabled = false;
    }

    /** It uses no escape sequence, as not every terminal knows them. */
    private void draw(String line) {
        if (!line.equals(shown)) {
            err.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length()))
                    + (line.isEmpty() ? "\r" : ""));
            err.flush();
            shown = line;
        }
    }
}
