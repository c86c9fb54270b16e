package org.erlux.study.points;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.erlux.analysis.solver.Progress;

/** Threads that work through points. It is also their progress, which is cancelled as soon as one of them fails. */
final class Workers implements Progress {
    private final int threads;
    private final Progress watcher;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Workers(int threads, Progress watcher) {
        this.threads = threads;
        this.watcher = watcher;
    }

    /** Returns when every point is done or the work is cancelled, and throws the first failure. */
    void forEach(int[] points, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        List<Thread> started = new ArrayList<>();
        while (started.size() < Math.min(threads, points.length)) {
            Thread thread = new Thread(() -> workThrough(points, next, work), "Erlux study");
            thread.setUncaughtExceptionHandler((failed, thrown) -> failure.compareAndSet(null, thrown));
            thread.start();
            started.add(thread);
        }
        try {
            for (Thread thread : started) {
                thread.join();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            failure.compareAndSet(null, new CancellationException());
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() != null) {
            throw failure.get() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure.get());
        }
    }

    private void workThrough(int[] points, AtomicInteger next, IntConsumer work) {
        try {
            for (int at = next.getAndIncrement(); at < points.length && !isCancelled(); at = next.getAndIncrement()) {
                work.accept(points[at]);
            }
        } catch (CancellationException cancelled) {
            if (!isCancelled()) {
                throw cancelled;
            }
        }
    }

    @Override
    public void report(double fraction) {
        watcher.report(fraction);
    }

    @Override
    public boolean isCancelled() {
        return failure.get() != null || watcher.isCancelled();
    }
}
