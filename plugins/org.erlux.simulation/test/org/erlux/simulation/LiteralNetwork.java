package org.erlux.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * A slow network simulator that does what the manual says, one event for each hop, and shares no code with the real
 * one. It takes exponential lengths and Poisson sources. Its delay lines are FIFO, under drop or offset.
 */
final class LiteralNetwork {
    private static final int BATCHES = 20;
    private static final double STUDENT = 2.093;

    private record Event(double time, long order, Runnable action) {}

    private record Booking(double start, double end, Burst burst) {}

    /** A place for a burst: a channel, a delay and the time since which the channel is free. */
    private record Place(int channel, double delay, double freeSince) {}

    private final class Burst {
        final int demand;
        final int trafficClass;
        final int[] route;
        final double born = now;
        final double announced;
        final double[] waits;
        final int[] wavelengths;
        double length;
        double lost;
        int lastHop;
        Runnable heldControl;

        Burst(int demand, int trafficClass, int[] route) {
            this.demand = demand;
            this.trafficClass = trafficClass;
            this.route = route;
            announced = mean(trafficClass) * random.nextExponential();
            length = announced;
            waits = new double[route.length];
            wavelengths = new int[route.length];
            Arrays.fill(wavelengths, -1);
            lastHop = route.length - 1;
        }
    }

    private final BurstNetwork network;
    private final double warmUp;
    private final double duration;
    private final SplittableRandom random = new SplittableRandom(1);
    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingDouble(Event::time).thenComparingLong(Event::order));
    private final Map<Integer, List<Booking>> bookingsOfChannel = new HashMap<>();
    private final Map<Object, List<Booking>> bookingsOfPool = new HashMap<>();
    private final List<Burst> sent = new ArrayList<>();
    private final Map<String, double[][]> sums = new HashMap<>();
    private double now;
    private long order;

    /** Runs a network, and counts the bursts that set out in some time after a warm-up. */
    LiteralNetwork(BurstNetwork network, double warmUp, double duration) {
        this.network = network;
        this.warmUp = warmUp;
        this.duration = duration;
        for (int index = 0; index < network.demands().size(); index++) {
            BurstNetwork.Demand demand = network.demands().get(index);
            send(index, demand.traffic(), demand.route(), demand.offset());
        }
        for (int link = 0; link < network.links().size(); link++) {
            for (BurstNetwork.LocalSource local : link(link).localSources()) {
                send(-1, local.traffic(), new int[] {link}, local.offset());
            }
        }
        while (now < 2 * warmUp + duration) {
            Event event = events.remove();
            now = event.time();
            event.action().run();
        }
        sent.forEach(this::tallyJourney);
    }

    /** A figure by its name, such as "loss of demand 2", with an interval from batch means. */
    Optional<Estimate> figure(String name) {
        double[][] batches = sums.get(name);
        double base = Arrays.stream(batches).mapToDouble(batch -> batch[1]).sum();
        double value = Arrays.stream(batches).mapToDouble(batch -> batch[0]).sum() / base;
        double squares = Arrays.stream(batches)
                .mapToDouble(batch -> Math.pow(batch[0] - value * batch[1], 2))
                .sum();
        double half = STUDENT * Math.sqrt(squares * BATCHES / (BATCHES - 1)) / base;
        return Optional.of(new Estimate(value, value - half, value + half));
    }

    private void at(double time, Runnable action) {
        events.add(new Event(time, order++, action));
    }

    private void send(int demand, Source source, int[] route, double offset) {
        at(now + random.nextExponential() * mean(source.trafficClass()) / source.load(), () -> {
            Burst burst = new Burst(demand, source.trafficClass(), route);
            sent.add(burst);
            double processing = Arrays.stream(route)
                    .mapToDouble(link -> link(link).processingTime())
                    .sum();
            double arrival = now + offset + processing;
            double controlTime = now + link(route[0]).processingTime();
            at(controlTime, () -> controlAt(burst, 0, controlTime, arrival));
            at(arrival, () -> burstAt(burst, 0));
            send(demand, source, route, offset);
        });
    }

    /** The times are those of a control packet that is never held, and of a burst that never waits. */
    private void controlAt(Burst burst, int hop, double time, double arrival) {
        if (hop > burst.lastHop) {
            return;
        }
        BurstNetwork.Link link = link(burst.route[hop]);
        if (link.channels().contention() == Contention.OFFSET) {
            for (int before = 0; before < hop; before++) {
                if (link(burst.route[before]).channels().delayLines().count() > 1 && burst.wavelengths[before] < 0) {
                    burst.heldControl = () -> controlAt(burst, hop, time, arrival);
                    return;
                }
            }
            offer(burst, hop, Math.max(now, arrival + Arrays.stream(burst.waits).sum()), burst.announced);
        }
        if (hop + 1 < burst.route.length) {
            double next =
                    time + link.propagationDelay() + link(burst.route[hop + 1]).processingTime();
            at(Math.max(now, next), () -> controlAt(burst, hop + 1, next, arrival + link.propagationDelay()));
        }
    }

    private void burstAt(Burst burst, int hop) {
        if (hop > burst.lastHop) {
            return;
        }
        BurstNetwork.Link link = link(burst.route[hop]);
        double before = burst.length;
        if (link.channels().contention() != Contention.OFFSET) {
            offer(burst, hop, now, burst.length);
            Runnable control = burst.heldControl;
            burst.heldControl = null;
            Optional.ofNullable(control).ifPresent(Runnable::run);
        }
        at(now + burst.waits[hop] + (before - burst.length) + link.propagationDelay(), () -> burstAt(burst, hop + 1));
    }

    private void offer(Burst burst, int hop, double start, double length) {
        int link = burst.route[hop];
        Channels channels = link(link).channels();
        boolean comesOnItsOwn = hop > 0
                && burst.wavelengths[hop - 1] >= 0
                && link(burst.route[hop - 1]).channels().wavelengths() == channels.wavelengths();
        int own = comesOnItsOwn ? burst.wavelengths[hop - 1] : random.nextInt(channels.wavelengths());
        List<Object> pools = poolsOf(link);
        Optional<Object> converter =
                pools.stream().filter(pool -> hasFree(pool, start, length)).findFirst();
        int range = channels.conversion() && (pools.isEmpty() || converter.isPresent())
                ? channels.tuningRange().orElse(channels.wavelengths())
                : 0;
        Predicate<Integer> reached = channel -> Math.abs(channel / channels.fibres() - own) <= range;
        boolean booksAhead = channels.delayLines().count() > 1 || channels.contention() == Contention.OFFSET;
        Place place = booksAhead && pools.isEmpty()
                ? null
                : find(link, channel -> channel / channels.fibres() == own, start, length, booksAhead);
        place = place == null ? find(link, reached, start, length, booksAhead) : place;
        place = place == null ? contend(link, reached, burst) : place;
        boolean segments = channels.contention() == Contention.SEGMENT;
        double amount = segments ? length : 1;
        if (place == null) {
            tally("loss of link " + link, now, amount, amount);
            burst.lost = 1;
            burst.lastHop = hop;
            return;
        }
        double head = Math.max(0, place.freeSince() - start - place.delay());
        tally("loss of link " + link, now, head, amount);
        tally("wait at link " + link, now, place.delay(), 1);
        burst.length -= head;
        burst.lost = Math.min(1, burst.lost + head / burst.announced);
        burst.waits[hop] = place.delay();
        burst.wavelengths[hop] = place.channel() / channels.fibres();
        double exit = start + place.delay();
        bookings(link, place.channel()).add(new Booking(exit + head, exit + length, burst));
        if (burst.wavelengths[hop] != own && converter.isPresent()) {
            bookingsOfPool.get(converter.get()).add(new Booking(start, start + length, burst));
        }
    }

    /** The shortest delay at which a burst fits, and there the smallest gap or else a random channel. */
    private Place find(int link, Predicate<Integer> allowed, double start, double length, boolean booksAhead) {
        Channels channels = link(link).channels();
        DelayLines lines = channels.delayLines();
        boolean fillsVoids =
                channels.contention() == Contention.OFFSET || lines.scheduler() == DelayLines.Scheduler.VOID_FILLING;
        for (int line = 0; line < lines.count(); line++) {
            double exit = start + line * lines.granularity();
            List<Place> free = new ArrayList<>();
            for (int channel = 0; channel < channels.fibres() * channels.wavelengths(); channel++) {
                boolean fits = allowed.test(channel);
                double since = 0;
                for (Booking other : bookings(link, channel)) {
                    // A trimmed burst follows the one before it with no gap but that of rounding.
                    boolean isOver = other.end() <= exit + 1e-9;
                    fits &= isOver || fillsVoids && other.start() >= exit + length;
                    since = isOver ? Math.max(since, Math.min(exit, other.end())) : since;
                }
                if (fits) {
                    free.add(new Place(channel, line * lines.granularity(), since));
                }
            }
            if (!free.isEmpty()) {
                free.sort(Comparator.comparingDouble(Place::freeSince));
                return free.get(booksAhead ? free.size() - 1 : random.nextInt(free.size()));
            }
        }
        return null;
    }

    /** Preemption and segmentation, at a port without delay lines on which every channel in reach is busy. */
    private Place contend(int link, Predicate<Integer> reached, Burst burst) {
        Channels channels = link(link).channels();
        List<Place> places = new ArrayList<>();
        int lowest = burst.trafficClass + 1;
        for (int channel = 0; channel < channels.fibres() * channels.wavelengths(); channel++) {
            List<Booking> booked = bookings(link, channel);
            if (reached.test(channel) && !booked.isEmpty()) {
                Booking last = booked.get(booked.size() - 1);
                if (channels.contention() == Contention.SEGMENT && last.end() < now + burst.length) {
                    places.add(new Place(channel, 0, last.end()));
                } else if (channels.contention() == Contention.PREEMPT && last.burst().trafficClass >= lowest) {
                    if (last.burst().trafficClass > lowest) {
                        places.clear();
                    }
                    lowest = last.burst().trafficClass;
                    places.add(new Place(channel, 0, 0));
                }
            }
        }
        if (places.isEmpty() || channels.contention() == Contention.SEGMENT) {
            return places.stream()
                    .min(Comparator.comparingDouble(Place::freeSince))
                    .orElse(null);
        }
        Place place = places.get(random.nextInt(places.size()));
        List<Booking> booked = bookings(link, place.channel());
        booked.remove(booked.size() - 1).burst().lost = 1;
        tally("loss of link " + link, now, 1, 0);
        return place;
    }

    /** A port's own pool is named by its link, and comes before its switch's. */
    private List<Object> poolsOf(int link) {
        List<Object> pools = new ArrayList<>();
        link(link).channels().converters().ifPresent(count -> pools.add(link));
        network.sharedPools().stream()
                .filter(pool -> pool.links().contains(link))
                .forEach(pools::add);
        return pools;
    }

    private boolean hasFree(Object pool, double start, double length) {
        int size = pool instanceof BurstNetwork.SharedPool shared
                ? shared.converters()
                : link((Integer) pool).channels().converters().orElseThrow();
        List<Booking> booked = bookingsOfPool.computeIfAbsent(pool, none -> new ArrayList<>());
        booked.removeIf(other -> other.end() <= now);
        long busy = booked.stream()
                .filter(other -> other.end() > start && other.start() < start + length)
                .count();
        return busy < size;
    }

    /** What is over is forgotten, but for the last, which tells since when the channel is free. */
    private List<Booking> bookings(int link, int channel) {
        List<Booking> booked = bookingsOfChannel.computeIfAbsent(link << 16 | channel, none -> new ArrayList<>());
        booked.sort(Comparator.comparingDouble(Booking::end));
        while (booked.size() > 1 && booked.get(1).end() <= now) {
            booked.remove(0);
        }
        return booked;
    }

    private void tallyJourney(Burst burst) {
        boolean byLength = Arrays.stream(burst.route)
                .anyMatch(link -> link(link).channels().contention() == Contention.SEGMENT);
        double weight = byLength ? burst.announced : 1;
        tally("loss of demand " + burst.demand, burst.born, weight * burst.lost, weight);
        if (burst.lost < 1 && burst.demand >= 0) {
            double delay = Arrays.stream(burst.waits).sum()
                    + Arrays.stream(burst.route)
                            .mapToDouble(link -> link(link).propagationDelay())
                            .sum();
            tally("delay of demand " + burst.demand, burst.born, delay, 1);
            tally("delay", burst.born, delay, 1);
        }
    }

    private void tally(String name, double time, double amount, double base) {
        if (time >= warmUp && time < warmUp + duration) {
            double[][] batches = sums.computeIfAbsent(name, none -> new double[BATCHES][2]);
            double[] batch = batches[(int) ((time - warmUp) / duration * BATCHES)];
            batch[0] += amount;
            batch[1] += base;
        }
    }

    private BurstNetwork.Link link(int link) {
        return network.links().get(link);
    }

    private double mean(int trafficClass) {
        return network.classes().get(trafficClass).mean();
    }
}
