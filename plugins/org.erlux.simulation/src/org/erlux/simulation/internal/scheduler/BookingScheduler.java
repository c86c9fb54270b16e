package org.erlux.simulation.internal.scheduler;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.DelayLines;
import org.erlux.simulation.SlottedBuffer.Policy;
import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.channels.Booking;
import org.erlux.simulation.internal.channels.Delays;
import org.erlux.simulation.internal.channels.Timetables;

/**
 * Schedules any port, by a timetable for each channel. A burst takes the shortest delay at which it fits, on the
 * channel that leaves the smallest gap before it. If it fits nowhere, the port's rule preempts, segments or drops.
 *
 * <p>Channels are numbered wavelength by wavelength, so those that a burst can reach are a run of numbers.
 */
public final class BookingScheduler implements BurstScheduler {
    public static final int MOST_CHANNELS = 10_000;

    /** Of a step: a slotted packet has exactly its threshold to wait, which rounding must not make less. */
    private static final double SLACK = 1e-5;

    /** Hears of each burst that loses its place. */
    @FunctionalInterface
    public interface Victims {
        void displaced(Booking lost, boolean begun);
    }

    private final int fibres;
    private final int wavelengths;
    private final int range;
    private final Contention contention;
    private final DelayLines lines;
    private final Delays[] delays;
    private final boolean overwrites;
    private final boolean displaces;
    private final boolean triesOwnFirst;
    private final boolean picksAtRandom;
    private final boolean heedsWavelength;

    private final Timetables timetables;
    private final Converters converters;
    private final Request request = new Request();
    private final Displacement overwriting;
    private final Displacement preemption;
    private final UniformRandomProvider random;
    private final Victims victims;
    private final int[] freeChannels;
    private double head;

    /**
     * Creates a scheduler with nothing booked.
     *
     * @param shared the pool of the port's switch, or null if it has none
     */
    public BookingScheduler(
            Channels channels, int classes, ConverterPool shared, UniformRandomProvider random, Victims victims) {
        requireWithinLimit(channels);
        this.random = random;
        this.victims = victims;
        fibres = channels.fibres();
        wavelengths = channels.wavelengths();
        range = rangeOf(channels);
        contention = channels.contention();
        lines = channels.delayLines();
        delays = new Delays[classes];
        Arrays.setAll(delays, trafficClass -> delaysOf(channels, trafficClass));
        overwrites = classes > 1 && lines.policy() == Policy.PBSO;
        displaces = overwrites || classes > 1 && contention == Contention.PREEMPT;
        timetables = new Timetables(fibres * wavelengths);
        converters = new Converters(channels, shared);
        boolean booksAhead = lines.count() > 1 || contention == Contention.OFFSET;
        picksAtRandom = !booksAhead
                && range > 0
                && (converters.areLimited() || channels.tuningRange().isPresent());
        triesOwnFirst = picksAtRandom || converters.areLimited();
        heedsWavelength = wavelengths > 1 && (triesOwnFirst || range < wavelengths - 1);
        freeChannels = new int[picksAtRandom ? wavelengths : 0];
        overwriting = new Displacement(
                timetables,
                converters,
                request,
                random,
                other -> isLower(other) && other.exposedUntil() >= request.now);
        preemption = new Displacement(timetables, converters, request, random, this::isLower);
    }

    /** Refuses a port that is too large to search channel by channel. */
    public static void requireWithinLimit(Channels channels) {
        int count = channels.fibres() * channels.wavelengths();
        Require.that(
                count <= MOST_CHANNELS,
                "A port of %,d channels is past the simulation's limit of %,d with delay lines or limited conversion.",
                count,
                MOST_CHANNELS);
    }

    /** How many wavelengths up or down a burst can move. */
    public static int rangeOf(Channels channels) {
        int most = channels.wavelengths() - 1;
        return channels.conversion() ? Math.min(most, channels.tuningRange().orElse(most)) : 0;
    }

    private static Delays delaysOf(Channels channels, int trafficClass) {
        DelayLines lines = channels.delayLines();
        return new Delays(
                lines.policy() == Policy.PBS ? lines.threshold(trafficClass) : lines.count(),
                lines.count() > 1 ? lines.granularity() : 1,
                channels.contention() == Contention.OFFSET
                        || lines.count() > 1 && lines.scheduler() == DelayLines.Scheduler.VOID_FILLING);
    }

    @Override
    public int offer(double now, double start, double length, int trafficClass, int wavelength, long tag) {
        describe(now, start, length, trafficClass, wavelength);
        head = 0;
        if (fits()) {
            return book(request.exit(request.line), start, tag);
        }
        if (contention == Contention.PREEMPT && displaces && preempts()) {
            return book(request.exit(request.line), start, tag);
        }
        return contention == Contention.SEGMENT && request.delays.lines() > 0 ? segment(tag) : REFUSED;
    }

    /** Whether a burst would find no room on its own wavelength, at any delay. */
    public boolean collides(double start, double length, int trafficClass, int wavelength) {
        Delays open = delays[trafficClass];
        return timetables.fit(wavelength * fibres, (wavelength + 1) * fibres, start, length, open) >= open.lines();
    }

    /** Whether a burst could have a converter. */
    public boolean hasConverter(double start, double length) {
        return converters.find(start, start + length);
    }

    /** Takes on the bookings of another scheduler of the same port, except those of the switch's pool. */
    public void copy(BookingScheduler other) {
        timetables.copy(other.timetables);
        converters.own().copy(other.converters.own());
    }

    /** The port's own converters; none if it has no pool. */
    public ConverterPool ownPool() {
        return converters.own();
    }

    public int wavelengths() {
        return wavelengths;
    }

    /** The delay line of the last burst that got a channel. */
    public int line() {
        return request.line;
    }

    @Override
    public double delay() {
        return request.line * lines.granularity();
    }

    @Override
    public double head() {
        return head;
    }

    @Override
    public double ownConverterTime() {
        return ownPool().busyTime();
    }

    @Override
    public boolean heedsWavelength() {
        return heedsWavelength;
    }

    @Override
    public boolean displaces() {
        return displaces;
    }

    private void describe(double now, double start, double length, int trafficClass, int wavelength) {
        int own = heedsWavelength ? wavelength : 0;
        request.now = now;
        request.arrival = start;
        request.length = length;
        request.trafficClass = trafficClass;
        // Storing a reference costs a write barrier.
        if (request.delays != delays[trafficClass]) {
            request.delays = delays[trafficClass];
        }
        request.ownFrom = own * fibres;
        request.ownTo = request.ownFrom + fibres;
        request.reachFrom = Math.max(0, own - range) * fibres;
        request.reachTo = Math.min(wavelengths, own + range + 1) * fibres;
    }

    private boolean fits() {
        if (!triesOwnFirst) {
            return fits(request.reachFrom, request.reachTo);
        }
        return fits(request.ownFrom, request.ownTo)
                || range > 0 && hasConverter() && fits(request.reachFrom, request.reachTo);
    }

    private boolean fits(int from, int to) {
        int line = timetables.fit(from, to, request.arrival, request.length, request.delays);
        if (overwrites && line > 0 && overwriting.find(from, to, line, true)) {
            displace(overwriting);
            return true;
        }
        if (line >= request.delays.lines()) {
            return false;
        }
        request.line = line;
        request.channel = picksAtRandom && to - from > fibres ? onRandomFreeWavelength(from, to) : timetables.fitted();
        return true;
    }

    private int onRandomFreeWavelength(int from, int to) {
        int count = 0;
        for (int first = from; first < to; first += fibres) {
            int channel = timetables.firstFreed(first, first + fibres, 0, false);
            freeChannels[count] = channel;
            count += timetables.horizon(channel) <= request.arrival ? 1 : 0;
        }
        return freeChannels[random.nextInt(count)];
    }

    private boolean preempts() {
        boolean found = preemption.find(request.reachFrom, request.reachTo, request.delays.lines(), hasConverter());
        if (found) {
            displace(preemption);
            // A victim may have given up a converter of the port's own pool, which comes first.
            hasConverter();
        }
        return found;
    }

    private void displace(Displacement search) {
        for (Booking lost : search.collectVictims(request.channel, request.line)) {
            timetables.cancel(request.channel, request.now, lost);
            converters.cancel(request.now, lost);
            victims.displaced(lost, lost.exit() <= request.now);
        }
    }

    /** At the longest delay, the head is lost until a channel is free, and on another wavelength a converter too. */
    private int segment(long tag) {
        boolean fillsVoids = request.delays.fillsVoids();
        request.line = request.delays.lines() - 1;
        double exit = request.exit(request.line);
        double end = exit + request.length;
        int own = timetables.firstFreed(request.ownFrom, request.ownTo, end, fillsVoids);
        int any = timetables.firstFreed(request.reachFrom, request.reachTo, end, fillsVoids);
        double ownFree = timetables.freeUpTo(own, end, fillsVoids);
        double converterFree = converters.freeUpTo(request.arrival + request.length);
        double anyFree = Math.max(timetables.freeUpTo(any, end, fillsVoids), exit + (converterFree - request.arrival));
        double free = Math.max(exit, Math.min(ownFree, anyFree));
        if (free >= end) {
            return REFUSED;
        }
        request.channel = ownFree <= anyFree ? own : any;
        head = free - exit;
        double converted = Math.max(converterFree, request.arrival + head);
        boolean served = request.isOwn(request.channel) || converters.find(converted, request.arrival + request.length);
        return served ? book(free, converted, tag) : REFUSED;
    }

    /** Enters the request at its place. If that is on another wavelength, a converter has been found for it. */
    private int book(double exit, double convertedFrom, long tag) {
        boolean converted = converters.areLimited() && !request.isOwn(request.channel);
        Booking booking = displaces ? booking(exit, converted, tag) : null;
        timetables.reserve(request.channel, request.now, exit, request.exit(request.line) + request.length, booking);
        if (converted) {
            converters.reserve(request.now, convertedFrom, request.arrival + request.length, booking);
        }
        return fibres == 1 ? request.channel : request.channel / fibres;
    }

    private Booking booking(double exit, boolean converted, long tag) {
        int beyond = request.line - lines.threshold(request.trafficClass);
        return new Booking(
                tag,
                request.trafficClass,
                request.line,
                request.length - head,
                exit,
                beyond >= 0 ? request.exit(beyond) + SLACK * lines.granularity() : Double.NEGATIVE_INFINITY,
                converted ? converters.found() : Timetables.NONE,
                converters.foundShared());
    }

    private boolean hasConverter() {
        return hasConverter(request.arrival, request.length);
    }

    private boolean isLower(Booking other) {
        return other.trafficClass() > request.trafficClass;
    }
}
