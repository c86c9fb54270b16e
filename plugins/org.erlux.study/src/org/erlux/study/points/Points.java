package org.erlux.study.points;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.erlux.analysis.Request;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.RunOptions;
import org.erlux.model.Network;

/**
 * The points of a study. It takes from a store those that are done, and solves the rest side by side.
 *
 * @param <T> what is found at a point
 */
public final class Points<T> {
    private final PointSolver<T> solver;
    private final PointFormat<T> format;
    private final int threads;
    private final AtomicReferenceArray<String> keys;

    /** Call it on the thread that owns the model, of which it takes the names. */
    public Points(PointSolver<T> solver, int count, int threads, Network model) {
        this.solver = solver;
        this.format = new PointFormat<>(solver, new ElementNames(model));
        this.threads = threads;
        this.keys = new AtomicReferenceArray<>(count);
    }

    /** A request for a point, which must come out the same on a slow machine, or on one that shares its time. */
    public static Request repeatable(Request request) {
        return new Request(request.solver(), request.method(), RunOptions.repeatable(request.settings()));
    }

    /** The number of points in a part. */
    public int count(Shard part) {
        return part.of(keys.length()).length;
    }

    /** How many of them a store has. The first call works out their keys, and a later one only reads their files. */
    public int kept(Shard part, PointStore store, Progress progress) {
        return (int) listOf(read(part, store, progress)).stream()
                .filter(Optional::isPresent)
                .count();
    }

    /** What a store has of each point. */
    public List<Optional<T>> readAll(PointStore store, Progress progress) {
        return listOf(read(Shard.WHOLE, store, progress));
    }

    /** A digest of all the keys in order: two studies that have the same are split in the same way. */
    public String digest() {
        Digest digest = new Digest();
        IntStream.range(0, keys.length()).forEach(point -> digest.add(key(point)));
        return digest.finish();
    }

    /** What is found at each point. After Cancel some are empty, and those that were cut short are not kept. */
    public List<Optional<T>> solveAll(PointStore store, Progress progress) {
        return listOf(solve(Shard.WHOLE, store, progress, (point, found) -> {
            if (store != PointStore.NONE && solver.fault(found).isEmpty()) {
                write(point, found, store);
            }
        }));
    }

    private List<Optional<T>> listOf(AtomicReferenceArray<T> all) {
        return IntStream.range(0, all.length())
                .mapToObj(point -> Optional.ofNullable(all.get(point)))
                .toList();
    }

    /**
     * Solves one part, only to keep it.
     *
     * @throws SolverException at once if the store fails, and at the end if a point must be tried again
     */
    public void solveInto(Shard part, PointStore store, Progress progress) {
        AtomicReference<String> fault = new AtomicReference<>();
        solve(part, store, progress, (point, found) -> {
            if (solver.fault(found).isPresent()) {
                fault.compareAndSet(null, solver.fault(found).get());
            } else if (!write(point, found, store)) {
                throw SolverException.failure("Part " + part + " has stopped, since its points cannot be kept.");
            }
        });
        if (fault.get() != null) {
            throw SolverException.failure("Part " + part + " lacks a point. " + fault.get());
        }
    }

    private AtomicReferenceArray<T> solve(
            Shard part, PointStore store, Progress progress, BiConsumer<Integer, T> whenSolved) {
        AtomicReferenceArray<T> all = read(part, store, progress);
        Workers workers = new Workers(threads, progress);
        int[] wanted = part.of(keys.length());
        int[] missing =
                IntStream.of(wanted).filter(point -> all.get(point) == null).toArray();
        SharedProgress shared = new SharedProgress(workers, wanted.length, wanted.length - missing.length);
        workers.forEach(missing, point -> {
            Progress own = shared.part();
            all.set(point, solver.solve(point, own));
            // A simulation that is cancelled gives what it has, which is not what a whole run would give.
            if (!own.isCancelled()) {
                whenSolved.accept(point, all.get(point));
            }
            own.report(1);
        });
        return all;
    }

    private AtomicReferenceArray<T> read(Shard part, PointStore store, Progress progress) {
        AtomicReferenceArray<T> all = new AtomicReferenceArray<>(keys.length());
        if (store != PointStore.NONE) {
            new Workers(threads, progress)
                    .forEach(
                            part.of(keys.length()),
                            point -> store.read(key(point))
                                    .flatMap(format::read)
                                    .ifPresent(found -> all.set(point, found)));
        }
        return all;
    }

    private boolean write(int point, T found, PointStore store) {
        return store.write(key(point), format.write(found));
    }

    private String key(int point) {
        if (keys.get(point) == null) {
            Digest key = new Digest();
            solver.describe(point, key);
            keys.set(point, key.finish());
        }
        return keys.get(point);
    }
}
