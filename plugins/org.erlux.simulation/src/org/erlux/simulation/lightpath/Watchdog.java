package org.erlux.simulation.lightpath;

import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.erlux.simulation.RunMonitor;

/** Ends a run whose allocator does not answer. */
final class Watchdog {
    static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The most that a pause between two looks counts for, since the whole machine may have slept through it. */
    private static final long LONGEST_PAUSE_NANOS = 200_000_000;

    private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
    private final Duration patience;
    private long lastLook = System.nanoTime();

    Watchdog(Duration patience) {
        this.patience = patience;
    }

    /** Starts to watch the calling thread's replication. */
    Watch watch() {
        Watch watch = new Watch();
        watches.add(watch);
        return watch;
    }

    /** A monitor that also throws an {@link AllocatorException} when an answer is overdue. */
    RunMonitor around(RunMonitor monitor) {
        return fractionDone -> {
            long now = System.nanoTime();
            long pause = Math.min(LONGEST_PAUSE_NANOS, now - lastLook);
            lastLook = now;
            watches.forEach(watch -> watch.look(pause));
            return monitor.proceed(fractionDone);
        };
    }

    /** The signs of life of one replication. */
    final class Watch implements AutoCloseable {
        private final Thread thread = Thread.currentThread();
        private final AtomicInteger answers = new AtomicInteger();
        private volatile Allocator allocator;

        // The watchdog's own.
        private int answersSeen;
        private long silence;

        /** Makes the replication's allocator, which may hang or fail too. */
        Allocator make(Supplier<Allocator> maker) {
            try {
                allocator = Objects.requireNonNull(maker.get(), "there is none");
                return allocator;
            } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
                throw AllocatorException.notMade(thrown);
            }
        }

        /** Is called for every request, and so takes no lock and waits for no other processor. */
        void answered() {
            answers.setOpaque(answers.getPlain() + 1);
        }

        private void look(long pause) {
            int now = answers.getOpaque();
            silence = now == answersSeen ? silence + pause : 0;
            answersSeen = now;
            if (silence > patience.toNanos()) {
                throw AllocatorException.stuck(allocator, patience.toSeconds(), thread.getStackTrace());
            }
        }

        @Override
        public void close() {
            watches.remove(this);
        }
    }
}
