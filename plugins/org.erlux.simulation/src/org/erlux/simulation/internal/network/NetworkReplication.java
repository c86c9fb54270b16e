package org.erlux.simulation.internal.network;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.internal.random.AliasTable;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.internal.traffic.Traffic;

/**
 * One replication of a network. A burst of a plain flow is no more than its event: a time, a length, and a tag of its
 * wavelength and its place in {@link NetworkLayout#steps}. The others are left to {@link Journeys}, on the same ports
 * and the same calendar. A burst is tallied for its demand when its journey ends, which in the steady state loses none.
 *
 * <p>The tables of a large network outgrow the cache, so they are read for many bursts in a row where possible.
 */
final class NetworkReplication {
    private static final int BATCH = 256;
    private static final int DELIVERIES = 256;

    private final NetworkLayout layout;
    private final int[] steps;
    private final UniformRandomProvider random;
    private final Tally tally;
    private final Traffic traffic;
    private final double settlingTime;
    private final EventCalendar calendar;
    private final PlainPorts plainPorts;
    private final Schedulers schedulers;
    private final Journeys journeys;

    // By step, so that a hop needs no other lookup.
    private final int[] poolOfStep;
    private final int[] wavelengthMaskOfStep;
    private final double[] propagationOfStep;

    // A batch of bursts that have yet to set out.
    private final double[] times = new double[BATCH];
    private final double[] lengths = new double[BATCH];
    private final int[] flows = new int[BATCH];
    private final int[] wavelengths = new int[BATCH];
    private final int[] places = new int[BATCH];
    private final long[] firstSteps = new long[BATCH];

    // The figures of the flows whose bursts have been delivered, and have yet to be tallied.
    private final int[] delivered = new int[DELIVERIES];
    private int deliveredCount;

    NetworkReplication(NetworkLayout layout, Workload workload, UniformRandomProvider random) {
        this.layout = layout;
        this.random = random;
        steps = layout.steps;
        tally = new Tally(layout.figures.size());
        settlingTime = workload.settlingTime();
        traffic = new Traffic(layout.mix, settlingTime, random);
        calendar = new EventCalendar(workload.hopRate(), workload.longestHop(), this::lookUp);
        plainPorts = new PlainPorts(layout);
        schedulers = new Schedulers(layout, plainPorts, random, this::displaced);
        journeys = new Journeys(layout, schedulers, calendar, tally, random);
        int stepsOfLink = layout.figures.linkLoss(1, 0);
        poolOfStep = new int[layout.ports.length * stepsOfLink];
        wavelengthMaskOfStep = new int[poolOfStep.length];
        propagationOfStep = new double[poolOfStep.length];
        Arrays.setAll(poolOfStep, step -> plainPorts.firstPool(step / stepsOfLink));
        Arrays.setAll(wavelengthMaskOfStep, step -> layout.ports[step / stepsOfLink].heedsWavelength() ? -1 : 0);
        Arrays.setAll(propagationOfStep, step -> layout.ports[step / stepsOfLink].propagation());
    }

    /** Warms up, and then tallies the links and flows while so many bursts set out. */
    Tally run(long warmUp, long arrivals, StopSignal signal) {
        send(warmUp, signal);
        double start = traffic.time();
        tally.clear();
        schedulers.tallyConverters(tally, -1);
        send(arrivals, signal);
        schedulers.tallyConverters(tally, 1);
        schedulers.tallyDuration(tally, traffic.time() - start);
        return tally;
    }

    private void send(long bursts, StopSignal signal) {
        for (long left = bursts; left > 0; left -= BATCH) {
            signal.check();
            int count = (int) Math.min(left, BATCH);
            draw(count);
            setOut(count);
        }
        tallyDelivered();
    }

    private void draw(int count) {
        AliasTable[] flowsOfSource = layout.flowsOfSource;
        boolean heeded = layout.heedsWavelengths();
        for (int burst = 0; burst < count; burst++) {
            traffic.next();
            times[burst] = traffic.time();
            lengths[burst] = traffic.length();
            flows[burst] = flowsOfSource[traffic.source()].pick(random.nextLong());
            if (heeded) {
                wavelengths[burst] = drawWavelength(layout.flows[flows[burst]]);
            }
        }
    }

    /** The senders of all ports are numbered in one run, but each port deals its own from the first wavelength. */
    private int drawWavelength(Flow flow) {
        int drawn = traffic.drawWavelength(flow.wavelengths());
        return flow.firstSender() == 0 ? drawn : Math.floorMod(drawn - flow.firstSender(), flow.wavelengths());
    }

    private void setOut(int count) {
        for (int burst = 0; burst < count; burst++) {
            places[burst] = layout.firstSteps[flows[burst]];
            firstSteps[burst] = places[burst] == NetworkLayout.NOT_PLAIN ? 0 : lookUp(places[burst]);
        }
        for (int burst = 0; burst < count; burst++) {
            double now = times[burst];
            handleEventsUntil(now);
            if (places[burst] == NetworkLayout.NOT_PLAIN) {
                journeys.setOut(flows[burst], now, lengths[burst], wavelengths[burst], now > settlingTime);
            } else {
                cross(
                        now,
                        lengths[burst],
                        (long) wavelengths[burst] << Integer.SIZE | places[burst],
                        firstSteps[burst]);
            }
        }
    }

    private void handleEventsUntil(double time) {
        while (calendar.next(time)) {
            long tag = calendar.tag();
            if (tag >= 0) {
                cross(calendar.time(), calendar.number(), tag, calendar.detail());
            } else {
                journeys.handle(calendar.time(), tag);
            }
        }
    }

    /** Takes a plain burst through a port, and through those that follow it with no time between. */
    private void cross(double now, double length, long firstTag, long firstSteps) {
        int wavelength = (int) (firstTag >> Integer.SIZE);
        int step = (int) firstSteps;
        int next = (int) (firstSteps >> Integer.SIZE);
        for (long tag = firstTag + 1; ; next = steps[(int) ++tag]) {
            tally.addBase(step, 1);
            if (!plainPorts.take(poolOfStep[step] + (wavelength & wavelengthMaskOfStep[step]), now, now + length)) {
                drop(step, (int) tag);
                return;
            }
            // Whether this is the last hop cannot be predicted, so both things are written and one is kept.
            int isLast = next >>> 31;
            delivered[deliveredCount] = ~next;
            deliveredCount += isLast;
            if (deliveredCount == DELIVERIES) {
                tallyDelivered();
            }
            double propagation = propagationOfStep[step];
            if (propagation > 0) {
                calendar.add(now + propagation, length, tag, 1 - isLast);
                return;
            }
            if (next < 0) {
                return;
            }
            step = next;
        }
    }

    private void drop(int step, int nextPlace) {
        int end = nextPlace;
        while (steps[end] >= 0) {
            end++;
        }
        tally.addAmount(step, 1);
        tally.addBase(~steps[end], 1);
        tally.addAmount(~steps[end], 1);
    }

    private void tallyDelivered() {
        for (int burst = 0; burst < deliveredCount; burst++) {
            tally.addBase(delivered[burst], 1);
        }
        deliveredCount = 0;
    }

    /** The step of a plain burst and the one after it. */
    private long lookUp(long tag) {
        return tag >= 0 ? (long) steps[(int) tag + 1] << Integer.SIZE | steps[(int) tag] : journeys.prefetch(tag);
    }

    private void displaced(long tag, int trafficClass, boolean begun) {
        journeys.displaced(tag, trafficClass, begun);
    }
}
