package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;

/** One replication with one allocator, whose every answer is checked. */
final class Replication {
    private final Layout layout;
    private final FigureTable table;
    private final Allocator allocator;
    private final RequestStream requests;
    private final Spectrum spectrum;
    private final Departures departures;
    private final LongConsumer release = this::release;

    Replication(Layout layout, FigureTable table, Allocator allocator, long seed) {
        this.layout = layout;
        this.table = table;
        this.allocator = allocator;
        requests = new RequestStream(layout, seed, table.samplingInterval());
        spectrum = new Spectrum(layout);
        departures = new Departures(layout.rate, layout.memory);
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
        departures.forEachPending(tag -> {
            Path segment = layout.path(segment(tag));
            lightpaths.add(new Lightpath(segment.demand(), segment.links(), slot(tag), width(tag)));
        });
        return List.copyOf(lightpaths);
    }

    /** Offers so many requests, and counts them if there is a tally. */
    private void offer(long arrivals, Tally tally, StopSignal signal) {
        for (long left = arrivals; left > 0; left -= table.samplingInterval()) {
            signal.check();
            Request[] batch = requests.next((int) Math.min(left, table.samplingInterval()));
            if (tally != null) {
                table.countOffered(batch, tally);
                // Poisson arrivals see time averages, so what some of them find gives the links' use.
                departures.releaseUpTo(batch[0].time(), release);
                table.sampleUse(spectrum, tally);
            }
            offer(batch, tally);
        }
    }

    private void offer(Request[] batch, Tally tally) {
        for (Request request : batch) {
            departures.releaseUpTo(request.time(), release);
            if (!place(request) && tally != null) {
                table.countBlocked(request, spectrum.causeOfBlocking(request, request.paths()), tally);
            }
        }
    }

    /** Sets up the lightpath that the allocator chooses, and tells whether there is one. */
    private boolean place(Request request) {
        List<Path> paths = request.paths();
        Allocation allocation = paths.isEmpty() ? Allocation.REFUSED : ask(request, paths);
        if (allocation == Allocation.REFUSED) {
            return false;
        }
        if (allocation == null) {
            throw illegal(request, "returned null in place of Allocation.REFUSED");
        }
        Path path = allocation.path();
        if (path.rank() >= paths.size() || paths.get(path.rank()) != path) {
            throw illegal(request, "chose the " + path + ", which is not one of the request's paths");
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
        if (!spectrum.take(segment.id(), slot, width)) {
            throw illegal(request, clash(segment, slot, width));
        }
        departures.add(request.time() + request.holdingTime(), tag(segment, slot, width));
    }

    private Allocation ask(Request request, List<Path> paths) {
        try {
            return allocator.allocate(request, paths, spectrum);
        } catch (RuntimeException thrown) {
            throw new AllocatorException(allocator, request, "threw " + thrown, thrown);
        }
    }

    private String clash(Path segment, int first, int width) {
        long last = (long) first + width - 1;
        String choice = "chose slots " + first + " to " + last + " on the " + segment + ", but ";
        for (int link : segment.links()) {
            if (first < 0 || last >= spectrum.slots(link)) {
                return choice + "link " + link + " has only slots 0 to " + (spectrum.slots(link) - 1);
            }
            for (int slot = first; slot <= last; slot++) {
                if (!spectrum.isFree(link, slot)) {
                    return choice + "slot " + slot + " of link " + link + " is in use";
                }
            }
        }
        throw new IllegalStateException("Free slots could not be taken.");
    }

    private AllocatorException illegal(Request request, String fault) {
        return new AllocatorException(allocator, request, fault, null);
    }

    private void release(long tag) {
        spectrum.release(segment(tag), slot(tag), width(tag));
    }

    private static long tag(Path segment, int slot, int width) {
        return (long) segment.id() << Integer.SIZE | slot << Character.SIZE | width;
    }

    private static int segment(long tag) {
        return (int) (tag >>> Integer.SIZE);
    }

    private static int slot(long tag) {
        return (char) (tag >>> Character.SIZE);
    }

    private static int width(long tag) {
        return (char) tag;
    }
}
