package org.erlux.study.points;

import java.time.Duration;
import java.util.Optional;

/** The time that some work still needs, at its speed so far. */
public final class TimeLeft {
    private static final long SHORTEST_SAMPLE = Duration.ofSeconds(1).toNanos();

    /** Work often begins by preparing, so its first steps say little: wait for this part of it, or for this long. */
    private static final double TELLING_PART = 0.005;

    private static final long TELLING_TIME = Duration.ofMinutes(1).toNanos();

    // The speed is measured from the first report, which has all that an earlier run did.
    private long firstTime;
    private double firstFraction = Double.NaN;

    /** Takes the part that is done at a {@link System#nanoTime}, and gives such as "12 min left" if it can tell. */
    public Optional<String> at(long now, double fraction) {
        if (Double.isNaN(firstFraction)) {
            firstFraction = fraction;
            firstTime = now;
        }
        long elapsed = now - firstTime;
        double gained = fraction - firstFraction;
        boolean telling = elapsed >= (gained >= TELLING_PART * (1 - firstFraction) ? SHORTEST_SAMPLE : TELLING_TIME);
        return telling && gained > 0 && fraction < 1
                ? Optional.of(inWords(elapsed / 1e9 * (1 - fraction) / gained) + " left")
                : Optional.empty();
    }

    /** No finer than such an estimate deserves, so that the text stands still. */
    private static String inWords(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        long minutes = Math.round(seconds / 60);
        if (minutes < 60) {
            return minutes + " min";
        }
        long hours = Math.round(seconds / 3600);
        if (hours < 10) {
            long rounded = 5 * Math.round(seconds / 300);
            return rounded / 60 + " h" + (rounded % 60 == 0 ? "" : " " + rounded % 60 + " min");
        }
        long days = Math.round(seconds / 86_400);
        return hours < 48 ? hours + " h" : days < 1000 ? days + " days" : "years";
    }
}
