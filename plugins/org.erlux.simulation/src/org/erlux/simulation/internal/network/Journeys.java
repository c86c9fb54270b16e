package org.erlux.simulation.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.BurstNetwork;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.internal.channels.ChannelPool;
import org.erlux.simulation.internal.run.Pulse;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.internal.traffic.EventQueue;
import org.erlux.simulation.internal.traffic.Traffic;

/**
 * One replication of a network. A port with offsets decides when the control packet reaches it, and any other when the
 * burst does, so the two travel as separate events, each from one of its own ports to the next.
 *
 * <p>Nothing is signalled forward: a burst that is preempted keeps the channels that it gets further on. It is counted
 * as lost once. A burst is tallied for its demand when its journey ends, which in the steady state loses none.
 */
final class Journeys {
    private final NetworkExperiment experiment;
    private final Tally tally;
    private final UniformRandomProvider random;
    private final Traffic traffic;
    private final double settlingTime;
    private final double[] means;
    private final Port[] ports;
    private final boolean[] reserves;
    private final double[] processingTimes;
    private final double[] propagationDelays;

    // An event is twice its burst's number, plus 1 for the control packet.
    private final EventQueue events = new EventQueue();
    private final List<Burst> bursts = new ArrayList<>();
    private final List<Burst> spare = new ArrayList<>();

    Journeys(NetworkExperiment experiment, Tally tally, UniformRandomProvider random) {
        this.experiment = experiment;
        this.tally = tally;
        this.random = random;
        settlingTime = experiment.settlingTime();
        traffic = new Traffic(experiment.mix(), settlingTime, random);
        means = experiment.network().classes().stream()
                .mapToDouble(LengthLaw::mean)
                .toArray();
        List<BurstNetwork.Link> links = experiment.network().links();
        ports = new Port[links.size()];
        reserves = new boolean[ports.length];
        for (int link = 0; link < ports.length; link++) {
            Channels channels = links.get(link).channels();
            ports[link] = new Port(channels, means, tally, experiment.linkFigure(link, 0), random);
            reserves[link] = channels.contention() == Contention.OFFSET;
        }
        processingTimes =
                links.stream().mapToDouble(BurstNetwork.Link::processingTime).toArray();
        propagationDelays =
                links.stream().mapToDouble(BurstNetwork.Link::propagationDelay).toArray();
    }

    /** Runs until so many more bursts have set out. */
    void send(long count, Pulse pulse) {
        for (long sent = 0; sent < count; sent++) {
            pulse.check();
            traffic.next();
            while (events.firstTime() <= traffic.time()) {
                handleFirstEvent();
            }
            setOut();
        }
    }

    private void setOut() {
        Burst burst = spare.isEmpty() ? newBurst() : spare.remove(spare.size() - 1);
        Flow flow = experiment.flow(traffic.source());
        int first = flow.route()[0];
        burst.flow = flow;
        burst.announcedLength = traffic.length();
        burst.length = traffic.length();
        // What is offered while the sources settle may be the rest of an immense burst.
        boolean weighed = flow.byLength() && traffic.time() > settlingTime;
        burst.weight = weighed ? traffic.length() / means[flow.trafficClass()] : 1;
        burst.lostFraction = 0;
        burst.lead = flow.lead() - processingTimes[first];
        burst.controlHop = 0;
        burst.burstHop = 0;
        burst.lastHop = flow.route().length - 1;
        burst.wavelength = traffic.drawWavelength(ports[first].channels().pools());
        burst.wavelengthHop = -1;
        burst.travelling = 0;
        launch(burst, 1, moveControl(burst, traffic.time() + processingTimes[first], false));
        launch(burst, 0, moveBurst(burst, traffic.time() + flow.lead(), false));
    }

    private Burst newBurst() {
        Burst burst = new Burst(bursts.size());
        bursts.add(burst);
        return burst;
    }

    private void launch(Burst burst, int control, double time) {
        if (time < Double.POSITIVE_INFINITY) {
            burst.travelling++;
            events.add(time, 2 * burst.number + control);
        }
    }

    private void handleFirstEvent() {
        double now = events.firstTime();
        Burst burst = bursts.get(events.first() >> 1);
        double next;
        if ((events.first() & 1) == 1) {
            offer(burst, burst.controlHop, now, now + Math.max(0, burst.lead), burst.announcedLength);
            next = moveControl(burst, now, true);
        } else {
            double head = offer(burst, burst.burstHop, now, now, burst.length);
            next = moveBurst(burst, now + head, true);
        }
        if (next < Double.POSITIVE_INFINITY) {
            events.postponeFirst(next);
            return;
        }
        events.removeFirst();
        if (--burst.travelling == 0) {
            arrive(burst);
        }
    }

    /** Takes the control packet to the next port that reserves, and returns when it is there, or infinity. */
    private double moveControl(Burst burst, double now, boolean leaving) {
        int[] route = burst.flow.route();
        double time = now;
        for (boolean onward = leaving; onward || !reserves[route[burst.controlHop]]; onward = false) {
            if (burst.controlHop >= burst.lastHop) {
                return Double.POSITIVE_INFINITY;
            }
            time += propagationDelays[route[burst.controlHop++]] + processingTimes[route[burst.controlHop]];
            burst.lead -= processingTimes[route[burst.controlHop]];
        }
        return time;
    }

    /** Takes the burst to the next port that does not reserve, and returns when it is there, or infinity. */
    private double moveBurst(Burst burst, double now, boolean leaving) {
        int[] route = burst.flow.route();
        double time = now;
        for (boolean onward = leaving; onward || reserves[route[burst.burstHop]]; onward = false) {
            if (burst.burstHop >= burst.lastHop) {
                return Double.POSITIVE_INFINITY;
            }
            time += propagationDelays[route[burst.burstHop++]];
        }
        return time;
    }

    /** Offers a burst to the port of a hop, unless it was dropped before, and returns the head that it loses there. */
    private double offer(Burst burst, int hop, double now, double start, double length) {
        if (hop > burst.lastHop) {
            return 0;
        }
        Port port = ports[burst.flow.route()[hop]];
        int channel = port.offer(pool(burst, hop, port.channels()), now, start, length, burst.flow.trafficClass());
        if (channel == ChannelPool.REFUSED) {
            burst.lastHop = hop;
            burst.lostFraction = 1;
            return 0;
        }
        burst.wavelength = channel % port.channels().wavelengths();
        burst.wavelengthHop = hop;
        if (port.preempts()) {
            burst.channelsHeld++;
            displace(port.handOver(channel, burst), port.hasPreempted());
        } else if (port.head() > 0) {
            burst.length -= port.head();
            burst.lostFraction = Math.min(1, burst.lostFraction + port.head() / burst.announcedLength);
        }
        return port.head();
    }

    /** A burst keeps its wavelength, unless the link before has another number of them or is yet to choose one. */
    private int pool(Burst burst, int hop, Channels channels) {
        if (channels.conversion()) {
            return 0;
        }
        boolean kept = hop == 0
                || burst.wavelengthHop == hop - 1
                        && ports[burst.flow.route()[hop - 1]].channels().wavelengths() == channels.wavelengths();
        return kept ? burst.wavelength : random.nextInt(channels.wavelengths());
    }

    private void displace(Burst before, boolean cutShort) {
        if (before == null) {
            return;
        }
        if (cutShort) {
            if (before.travelling == 0 && before.flow.figure() != Flow.LOCAL) {
                tally.addAmount(before.flow.figure(), before.weight * (1 - before.lostFraction));
            }
            before.lostFraction = 1;
        }
        before.channelsHeld--;
        recycleIfDone(before);
    }

    private void arrive(Burst burst) {
        if (burst.flow.figure() != Flow.LOCAL) {
            tally.addBase(burst.flow.figure(), burst.weight);
            tally.addAmount(burst.flow.figure(), burst.weight * burst.lostFraction);
        }
        recycleIfDone(burst);
    }

    private void recycleIfDone(Burst burst) {
        if (burst.travelling == 0 && burst.channelsHeld == 0) {
            spare.add(burst);
        }
    }
}
