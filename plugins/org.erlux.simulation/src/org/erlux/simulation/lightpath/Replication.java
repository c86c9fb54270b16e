package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;

/** One replication with one allocator, whose every answer is checked. */
final class Replication {
    private static final int SHORTEST_BATCH = 1024;

    private final Layout layout;
    private final FigureTable table;
    private final Allocator allocator;
    private final boolean mayRefuse;
    private final Watchdog.Watch watch;
    private final int longestBatch;
    private final RequestStream requests;
    private final Spectrum spectrum;
    private final Departures departures;
    private final LongConsumer release;

    Replication(Layout layout, FigureTable table, Supplier<Allocator> maker, Watchdog.Watch watch, long seed) {
        this.layout = layout;
        this.table = table;
        this.watch = watch;
        allocator = watch.make(maker);
        mayRefuse = !Search.isBuiltIn(allocator);
        // A lightpath is looked at once in each batch that it outlasts, so a batch has more requests than are held.
        int intervals = (int) (Math.max(SHORTEST_BATCH, layout.load) / table.samplingInterval()) + 1;
        longestBatch = intervals * table.samplingInterval();
        requests = new RequestStream(layout, seed, longestBatch);
        spectrum = Spectrum.of(layout);
        release = spectrum::release;
        departures = new Departures(longestBatch);
    }

    /** Warms up, and then adds so many requests to a tally. */
    void run(long arrivals, Tally tally, StopSignal signal) {
        for (Request request : requests.inProgress()) {
            signal.check();
            place(request);
        }
        offer(layout.warmUp(), null, signal);
        offer(arrivals, tally, signal);
        table.addUp(tally);
    }

    List<Lightpath> snapshot() {
        List<Lightpath> lightpaths = new ArrayList<>();
        departures.forEachPending(tag -> lightpaths.add(spectrum.lightpath(tag)));
        return List.copyOf(lightpaths);
    }

    /** Offers so many requests, and counts them if there is a tally. */
    private void offer(long arrivals, Tally tally, StopSignal signal) {
        for (long left = arrivals; left > 0; left -= longestBatch) {
            int batch = (int) Math.min(left, longestBatch);
            requests.draw(batch, departures);
            for (int first = 0; first < batch; first += table.samplingInterval()) {
                signal.check();
                offer(first, Math.min(batch, first + table.samplingInterval()), tally);
            }
        }
    }

    private void offer(int first, int end, Tally tally) {
        for (int each = first; each < end; each++) {
            departures.releaseBeforeNext(release);
            if (each == first && tally != null) {
                // Poisson arrivals see time averages, so what some of them find gives the links' use.
                table.sampleUse(spectrum, tally);
            }
            Request request = requests.request(each);
            boolean placed = place(request);
            if (tally != null) {
                table.countOffered(request, tally);
                if (!placed) {
                    table.countBlocked(request, spectrum.causeOfBlocking(request, request.paths(), mayRefuse), tally);
                }
            }
        }
    }

    /** Sets up the lightpath that the allocator chooses, and tells whether there is one. */
    private boolean place(Request request) {
        List<Path> paths = request.paths();
        Allocation allocation = paths.isEmpty() ? Allocation.REFUSED : ask(request, paths);
        watch.answered();
        if (allocation == Allocation.REFUSED) {
            return false;
        }
        if (allocation == null) {
            throw AllocatorException.noAnswer(allocator, request);
        }
        Path path = allocation.path();
        if (path.rank() >= paths.size() || paths.get(path.rank()) != path) {
            throw AllocatorException.wrongPath(allocator, request, path);
        }
        if (path.converts()) {
            for (int each = 0; each < path.segments().size(); each++) {
                take(request, path.segments().get(each), allocation.slot(each));
            }
        } else {
            take(request, path, allocation.slot(0));
        }
        return true;
    }

    private void take(Request request, Path segment, int slot) {
        int width = request.width(segment);
        long tag = spectrum.take(segment, slot, width);
        if (tag == Spectrum.CLASH) {
            throw AllocatorException.clash(allocator, request, spectrum, segment, slot);
        }
        departures.add(request.time() + request.holdingTime(), tag);
    }

    private Allocation ask(Request request, List<Path> paths) {
        try {
            return allocator.allocate(request, paths, spectrum);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw AllocatorException.threw(allocator, request, thrown);
        }
    }
}
