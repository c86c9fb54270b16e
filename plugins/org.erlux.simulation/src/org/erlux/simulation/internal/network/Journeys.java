package org.erlux.simulation.internal.network;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.internal.scheduler.BurstScheduler;
import org.erlux.simulation.internal.statistics.Tally;

/**
 * The bursts of one replication that need a record, because a port on their way reserves, delays, trims or displaces.
 *
 * <p>A port with offsets decides when the control packet reaches it, and any other when the burst does, so the two
 * travel as separate events, each from one of its own ports to the next. A control packet cannot book ahead of a port
 * with delay lines that has yet to decide, since the burst's time is unknown until then.
 *
 * <p>Nothing is signalled forward: a burst that is displaced once it has begun to leave keeps the channels that it gets
 * further on. It is tallied for its demand once, when nothing more can happen to it.
 */
final class Journeys {

    // The tag of an event is the complement of the burst's number times four, plus one of these.
    private static final int CONTROL = 0;
    private static final int BURST = 1;
    private static final int END = 2;

    /** A trimmed burst starts as the one before it ends. So much later, relatively, rounding cannot make them meet. */
    private static final double ROUNDING = 0x1p-38;

    private final Flow[] flows;
    private final int demands;
    private final Port[] ports;
    private final FigureTable figures;
    private final double[] means;
    private final double rate;
    private final Schedulers schedulers;
    private final EventCalendar calendar;
    private final Tally tally;
    private final UniformRandomProvider random;

    private Burst[] bursts = new Burst[64];
    private int[] spare = new int[bursts.length];
    private int made;
    private int spareCount;

    Journeys(
            NetworkLayout layout,
            Schedulers schedulers,
            EventCalendar calendar,
            Tally tally,
            UniformRandomProvider random) {
        flows = layout.flows;
        demands = layout.network.demands().size();
        ports = layout.ports;
        figures = layout.figures;
        means = layout.network.classes().stream().mapToDouble(LengthLaw::mean).toArray();
        rate = layout.mix.rate();
        this.schedulers = schedulers;
        this.calendar = calendar;
        this.tally = tally;
        this.random = random;
    }

    /**
     * Sends a burst.
     *
     * @param settled whether the sources have settled; until then a burst may be the rest of an immense one
     */
    void setOut(int flowIndex, double now, double length, int wavelength, boolean settled) {
        Burst burst = spareCount > 0 ? bursts[spare[--spareCount]] : newBurst();
        Flow flow = flows[flowIndex];
        double processing = ports[flow.route()[0]].processingTime();
        burst.flowIndex = flowIndex;
        burst.flow = flow;
        burst.announcedLength = length;
        burst.length = length;
        burst.weight = settled ? length / means[flow.trafficClass()] : 1;
        burst.lostFraction = 0;
        burst.lastHop = flow.route().length - 1;
        burst.exposedUntil = 0;
        burst.controlHop = 0;
        burst.controlTime = now + processing;
        burst.lead = flow.lead() - processing;
        burst.burstHop = 0;
        burst.burstTime = now + flow.lead();
        burst.setOutOn(wavelength);
        moveControl(burst, false);
        moveBurst(burst, false);
        dispatch(burst, now);
    }

    /** Handles an event with a negative tag. */
    void handle(double now, long tag) {
        Burst burst = bursts[(int) (~tag >> 2)];
        int kind = (int) ~tag & 3;
        if (kind == END) {
            retire(burst);
            return;
        }
        if (kind == CONTROL) {
            burst.controlPending = false;
            double start = burst.controlTime + Math.max(0, burst.lead) + burst.waitBefore(burst.controlHop);
            offer(burst, burst.controlHop, now, Math.max(now, start), burst.announcedLength);
            moveControl(burst, true);
        } else {
            burst.burstPending = false;
            offer(burst, burst.burstHop, now, now, burst.length);
            moveBurst(burst, true);
        }
        dispatch(burst, now);
    }

    /** Reads what the event of a tag will need. */
    int prefetch(long tag) {
        Burst burst = bursts[(int) (~tag >> 2)];
        return burst.flow.route()[burst.lastHop];
    }

    /** Hears from a scheduler that a burst has lost its channel there. */
    void displaced(long tag, int trafficClass, boolean begun) {
        Burst burst = bursts[(int) (tag >> Integer.SIZE)];
        int hop = (int) tag;
        int link = burst.flow.route()[hop];
        tally.addAmount(figures.linkLoss(link, trafficClass), amount(link, trafficClass, burst.length));
        if (ports[link].hasDelayLines()) {
            tallyPassage(link, trafficClass, -1, burst.waitAt(hop), burst.length);
        }
        burst.lostFraction = 1;
        if (!begun) {
            burst.lastHop = Math.min(burst.lastHop, hop);
        }
    }

    private Burst newBurst() {
        if (made == bursts.length) {
            bursts = Arrays.copyOf(bursts, 2 * made);
            spare = new int[bursts.length];
        }
        bursts[made] = new Burst(made);
        return bursts[made++];
    }

    /** Takes the control packet to the next port that reserves, or past the last hop. */
    private void moveControl(Burst burst, boolean leaving) {
        int[] route = burst.flow.route();
        int hop = burst.controlHop;
        for (boolean onward = leaving; onward || !ports[route[hop]].reserves(); onward = false) {
            if (++hop > burst.lastHop) {
                break;
            }
            double processing = ports[route[hop]].processingTime();
            burst.controlTime += ports[route[hop - 1]].propagation() + processing;
            burst.lead -= processing;
        }
        burst.controlHop = hop;
    }

    /** Takes the burst to the next port that does not reserve, or past the last hop. */
    private void moveBurst(Burst burst, boolean leaving) {
        int[] route = burst.flow.route();
        int hop = burst.burstHop;
        for (boolean onward = leaving; onward || ports[route[hop]].reserves(); onward = false) {
            burst.burstTime += ports[route[hop]].propagation();
            if (++hop > burst.lastHop) {
                break;
            }
        }
        burst.burstHop = hop;
    }

    /** Sends on whichever of the two is free to go, or ends the journey if neither has a port left. */
    private void dispatch(Burst burst, double now) {
        if (!burst.controlPending && burst.controlHop <= burst.lastHop && !isHeld(burst)) {
            burst.controlPending = true;
            schedule(burst, CONTROL, Math.max(now, burst.controlTime));
        }
        if (!burst.burstPending && burst.burstHop <= burst.lastHop && burst.burstHop < burst.controlHop) {
            burst.burstPending = true;
            schedule(burst, BURST, Math.max(now, burst.burstTime + burst.waitBefore(burst.burstHop)));
        }
        if (burst.controlPending || burst.burstPending) {
            return;
        }
        if (burst.exposedUntil > now) {
            schedule(burst, END, burst.exposedUntil);
        } else {
            retire(burst);
        }
    }

    private boolean isHeld(Burst burst) {
        for (int hop = burst.burstHop; hop < burst.controlHop; hop++) {
            Port port = ports[burst.flow.route()[hop]];
            if (port.longestWait() > 0 && !port.reserves()) {
                return true;
            }
        }
        return false;
    }

    private void schedule(Burst burst, int kind, double time) {
        calendar.add(time, 0, ~((long) burst.number << 2 | kind));
    }

    /** Offers a burst to the port of a hop, unless it was lost on the way there. */
    private void offer(Burst burst, int hop, double now, double start, double length) {
        if (hop > burst.lastHop) {
            return;
        }
        int link = burst.flow.route()[hop];
        int trafficClass = burst.flow.trafficClass();
        int figure = figures.linkLoss(link, trafficClass);
        double amount = amount(link, trafficClass, length);
        tally.addBase(figure, amount);
        BurstScheduler scheduler = schedulers.of(link);
        int in = scheduler.heedsWavelength() ? wavelengthInto(burst, hop) : 0;
        int out = scheduler.offer(now, start, length, trafficClass, in, (long) burst.number << Integer.SIZE | hop);
        if (out == BurstScheduler.REFUSED) {
            tally.addAmount(figure, amount);
            burst.lastHop = hop;
            burst.lostFraction = 1;
            return;
        }
        burst.pass(hop, out, scheduler.delay());
        if (ports[link].hasDelayLines()) {
            tallyPassage(link, trafficClass, 1, scheduler.delay(), length - scheduler.head());
        }
        if (scheduler.displaces()) {
            burst.exposedUntil = Math.max(burst.exposedUntil, start + scheduler.delay() + length);
        }
        if (scheduler.head() > 0) {
            tally.addAmount(figure, scheduler.head() / means[trafficClass]);
            trim(burst, scheduler.head());
        }
    }

    private void trim(Burst burst, double head) {
        burst.lostFraction = Math.min(1, burst.lostFraction + head / burst.announcedLength);
        double cut = Math.min(burst.length, head + ROUNDING * (burst.burstTime + head));
        burst.burstTime += cut;
        burst.length -= cut;
    }

    private int wavelengthInto(Burst burst, int hop) {
        int[] route = burst.flow.route();
        Port port = ports[route[hop]];
        int own = hop == 0 || port.hasBandOf(ports[route[hop - 1]]) ? burst.wavelengthInto(hop) : Burst.UNKNOWN;
        return own == Burst.UNKNOWN ? random.nextInt(port.channels().wavelengths()) : own;
    }

    /** What a burst counts for in a link's loss. */
    private double amount(int link, int trafficClass, double length) {
        return ports[link].segments() ? length / means[trafficClass] : 1;
    }

    /** Counts a burst through a link's delay lines, or with -1 takes it back. */
    private void tallyPassage(int link, int trafficClass, int bursts, double wait, double length) {
        tallyWait(figures.linkWait(link, trafficClass), bursts, wait, ports[link].longestWait());
        tally.addAmount(figures.linkThroughput(link, trafficClass), bursts * length * rate);
    }

    private void tallyWait(int figure, int bursts, double wait, double longest) {
        tally.addBase(figure, bursts);
        tally.addAmount(figure, wait > 0 ? bursts * wait / longest : 0);
    }

    private void tallyLoss(int figure, double weight, Burst burst) {
        tally.addBase(figure, weight);
        tally.addAmount(figure, weight * burst.lostFraction);
    }

    private void retire(Burst burst) {
        Flow flow = burst.flow;
        tallyLoss(figures.flowLoss(burst.flowIndex), flow.byLength() ? burst.weight : 1, burst);
        if (flow.waits() && burst.flowIndex < demands) {
            tallyLoss(figures.lostLoad(flow.trafficClass()), burst.weight, burst);
            if (burst.lostFraction < 1) {
                tallyWait(
                        figures.flowWait(burst.flowIndex),
                        1,
                        burst.waitBefore(flow.route().length),
                        flow.longestWait());
            }
        }
        spare[spareCount++] = burst.number;
    }
}
