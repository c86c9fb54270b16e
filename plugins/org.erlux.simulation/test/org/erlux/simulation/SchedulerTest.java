package org.erlux.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.erlux.simulation.LiteralPort.Burst;
import org.erlux.simulation.LiteralPort.Place;
import org.erlux.simulation.internal.random.RandomStreams;
import org.erlux.simulation.internal.scheduler.BookingScheduler;
import org.erlux.simulation.internal.scheduler.BurstScheduler;
import org.erlux.simulation.internal.scheduler.ConverterPool;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds every decision of the scheduler to the literal rules, on random pairs of ports that may share converters. */
class SchedulerTest {
    private static final int CLASSES = 3;
    private static final int SWITCHES = 60;
    private static final int BURSTS = 120;

    private final Set<Long> displaced = new HashSet<>();
    private final Set<String> seen = new HashSet<>();

    @ParameterizedTest
    @EnumSource
    void decidesAsTheRulesSay(Contention rule) {
        for (int seed = 0; seed < SWITCHES; seed++) {
            Random random = new Random(new RandomStreams(seed).next().nextLong() + rule.ordinal());
            Contention other = Contention.values()[random.nextInt(Contention.values().length)];
            play(List.of(randomPort(rule, random), randomPort(other, random)), random);
        }
        assertEquals(Set.of("lost", "delayed", "converted", "displacing", "trimmed"), seen);
    }

    private static Channels randomPort(Contention rule, Random random) {
        int lines = 1 + random.nextInt(3) * random.nextInt(1, 4);
        int second = random.nextInt(lines + 1);
        DelayLines buffer = new DelayLines(
                lines,
                random.nextDouble(0.2, 1.5),
                DelayLines.Scheduler.values()[random.nextInt(2)],
                SlottedBuffer.Policy.values()[random.nextInt(3)],
                List.of(second, random.nextInt(second + 1)));
        // A scheduler does not tell the fibre, which is in doubt only where a burst passes lower ones and hits none.
        boolean mayPass = buffer.scheduler() == DelayLines.Scheduler.HORIZON
                && lines > 1
                && (rule == Contention.PREEMPT || buffer.policy() == SlottedBuffer.Policy.PBSO);
        Channels port = new Channels(
                        mayPass ? 1 : random.nextInt(1, 3), random.nextInt(1, 6), random.nextInt(5) > 0, rule)
                .withDelayLines(buffer);
        port = random.nextBoolean() ? port.withConverters(random.nextInt(3)) : port;
        return random.nextInt(3) == 0 ? port.withTuningRange(random.nextInt(3)) : port;
    }

    private void play(List<Channels> ports, Random random) {
        int sharedConverters = random.nextInt(-3, 3);
        ConverterPool pool = sharedConverters < 0 ? null : new ConverterPool(sharedConverters);
        var literalPool = Optional.ofNullable(pool).map(any -> LiteralPort.resources(sharedConverters));
        List<BookingScheduler> schedulers = new ArrayList<>();
        List<LiteralPort> literals = new ArrayList<>();
        for (Channels port : ports) {
            schedulers.add(new BookingScheduler(
                    port, CLASSES, pool, new RandomStreams(1).next(), (lost, begun) -> displaced.add(lost.tag())));
            literals.add(new LiteralPort(port, literalPool));
        }
        double now = 0;
        for (int tag = 0; tag < BURSTS; tag++) {
            int index = random.nextInt(4) / 3;
            Channels port = ports.get(index);
            now += random.nextExponential() / (1.5 * port.fibres() * port.wavelengths());
            int trafficClass = random.nextInt(CLASSES);
            double offset = port.contention() == Contention.OFFSET ? 0.7 * (CLASSES - 1 - trafficClass) : 0;
            Burst burst = new Burst(
                    tag, now, now + offset, random.nextExponential(), trafficClass, random.nextInt(port.wavelengths()));
            compare(burst, schedulers.get(index), literals.get(index), port);
        }
    }

    private void compare(Burst burst, BookingScheduler scheduler, LiteralPort literal, Channels port) {
        displaced.clear();
        List<Place> allowed = literal.places(burst);
        int wavelength = scheduler.offer(
                burst.now(), burst.arrival(), burst.length(), burst.trafficClass(), burst.wavelength(), burst.tag());
        if (wavelength == BurstScheduler.REFUSED) {
            assertEquals(List.of(), allowed, () -> burst + " was refused at " + port);
            seen.add("lost");
            return;
        }
        Optional<Place> taken = allowed.stream()
                .filter(place -> literal.wavelength(place) == wavelength
                        && place.line() == scheduler.line()
                        && Math.abs(place.head() - scheduler.head()) < 1e-9
                        && displaced.equals(place.victims().stream()
                                .map(victim -> victim.burst().tag())
                                .collect(Collectors.toSet())))
                .findFirst();
        assertTrue(
                taken.isPresent(),
                () -> burst + " left " + port + " on " + wavelength + " by line " + scheduler.line() + ", not by "
                        + allowed);
        literal.take(burst, taken.get());
        note("delayed", scheduler.delay() > 0);
        note("converted", wavelength != burst.wavelength());
        note("displacing", !displaced.isEmpty());
        note("trimmed", scheduler.head() > 0);
    }

    private void note(String outcome, boolean happened) {
        if (happened) {
            seen.add(outcome);
        }
    }
}
