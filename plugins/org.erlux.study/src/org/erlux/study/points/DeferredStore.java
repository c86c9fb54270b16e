package org.erlux.study.points;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Keeps the points of one run only once that has proved slow, since a quick one is solved sooner than written. */
public final class DeferredStore implements PointStore {
    private static final Duration SLOW = Duration.ofSeconds(1);

    private final PointStore store;
    private final InstantSource clock;
    private final Instant due;
    private final Map<String, String> held = new HashMap<>();

    /** Whether the run builds on an earlier one, which was slow. */
    private volatile boolean resumed;

    /** Make it as the run starts. */
    public DeferredStore(PointStore store) {
        this(store, InstantSource.system());
    }

    DeferredStore(PointStore store, InstantSource clock) {
        this.store = store;
        this.clock = clock;
        this.due = clock.instant().plus(SLOW);
    }

    @Override
    public Optional<String> read(String key) {
        Optional<String> content = store.read(key);
        content.ifPresent(found -> resumed = true);
        return content;
    }

    @Override
    public boolean write(String key, String content) {
        Map<String, String> ready;
        synchronized (held) {
            held.put(key, content);
            if (!resumed && clock.instant().isBefore(due)) {
                return false;
            }
            ready = Map.copyOf(held);
            held.clear();
        }
        return ready.entrySet().stream().allMatch(point -> store.write(point.getKey(), point.getValue()));
    }
}
