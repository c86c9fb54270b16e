package org.erlux.ui.study.sweep;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.erlux.study.points.PointStore;

/** A store that has the chart drawn now and then as points come in, so that a slow study is seen to grow. */
final class Previews implements PointStore {
    private static final long PAUSE = Duration.ofSeconds(2).toNanos();

    /** Drawing reads every point, and may take no more than one part in so many of a thread's time. */
    private static final int THRIFT = 20;

    private final PointStore store;
    private final Runnable draw;
    private final AtomicBoolean drawing = new AtomicBoolean();
    private volatile long due = System.nanoTime() + PAUSE;

    /** {@code draw} is called on the thread that has finished a point. */
    Previews(PointStore store, Runnable draw) {
        this.store = store;
        this.draw = draw;
    }

    @Override
    public Optional<String> read(String key) {
        return store.read(key);
    }

    @Override
    public boolean write(String key, String content) {
        boolean kept = store.write(key, content);
        long start = System.nanoTime();
        if (kept && start - due >= 0 && drawing.compareAndSet(false, true)) {
            draw.run();
            long end = System.nanoTime();
            due = end + Math.max(PAUSE, THRIFT * (end - start));
            drawing.set(false);
        }
        return kept;
    }
}
