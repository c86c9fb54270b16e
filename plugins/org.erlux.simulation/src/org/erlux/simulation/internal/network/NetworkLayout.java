package org.erlux.simulation.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.erlux.simulation.BurstNetwork;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.Source;
import org.erlux.simulation.internal.random.AliasTable;
import org.erlux.simulation.internal.scheduler.BookingScheduler;
import org.erlux.simulation.internal.scheduler.BurstScheduler;
import org.erlux.simulation.internal.traffic.TrafficMix;

/** A network in flat tables, made once and read by all its replications. */
final class NetworkLayout {

    /** The first step of a flow whose bursts need a record. */
    static final int NOT_PLAIN = -1;

    final BurstNetwork network;
    final Port[] ports;

    /** The demands and then the local sources. */
    final Flow[] flows;

    final TrafficMix mix;
    final AliasTable[] flowsOfSource;
    final FigureTable figures;

    /**
     * The routes of the plain flows, end to end. A step is {@link FigureTable#linkLoss} of a link and the flow's class.
     * After the last comes the complement of {@link FigureTable#flowLoss}, which is negative.
     */
    final int[] steps;

    /** For each flow, where its steps begin, or {@link #NOT_PLAIN}. */
    final int[] firstSteps;

    private final List<Source> sources = new ArrayList<>();
    private final BitSet wavelengthMatters = new BitSet();
    private final boolean[] plain;

    NetworkLayout(BurstNetwork network) {
        this.network = network;
        ports = Port.of(network);
        flows = listFlows();
        FlowMix traffic = new FlowMix(network.classes(), sources);
        mix = traffic.mix();
        flowsOfSource = traffic.flowsOfSources();
        figures = new FigureTable(
                network.classes().size(),
                ports.length,
                network.sharedPools().size(),
                flows.length,
                Arrays.stream(ports).anyMatch(Port::hasDelayLines));
        traceWavelengths();
        plain = new boolean[ports.length];
        for (int link = 0; link < ports.length; link++) {
            Channels channels = ports[link].channels();
            if (!BurstScheduler.isBufferless(channels, ports[link].sharedPool() != Port.NO_POOL)) {
                BookingScheduler.requireWithinLimit(channels);
            }
            plain[link] = channels.contention() == Contention.DROP
                    && channels.poolSize() <= PlainPorts.LARGEST_POOL
                    && !ports[link].hasDelayLines()
                    && !ports[link].hasConverterPool()
                    && !(channels.conversion() && wavelengthMatters.get(link));
        }
        firstSteps = new int[flows.length];
        int stepCount = 0;
        for (int flow = 0; flow < flows.length; flow++) {
            boolean stepped = isPlain(flows[flow].route());
            firstSteps[flow] = stepped ? stepCount : NOT_PLAIN;
            stepCount += stepped ? flows[flow].route().length + 1 : 0;
        }
        steps = new int[stepCount];
        for (int flow = 0; flow < flows.length; flow++) {
            if (firstSteps[flow] != NOT_PLAIN) {
                writeSteps(flow);
            }
        }
    }

    double load(int flow) {
        return sources.get(flow).load();
    }

    /** A flow's bursts in a unit of time. */
    double rate(int flow) {
        return load(flow) / network.classes().get(flows[flow].trafficClass()).mean();
    }

    /**
     * Whether a port must be made to leave a burst on its wavelength where it can, for the sake of a later port. One
     * with delay lines or offsets has its own rule for the choice of a channel.
     */
    boolean mustKeepWavelength(int link) {
        return wavelengthMatters.get(link)
                && !ports[link].heedsWavelength()
                && ports[link].channels().poolSize() <= BookingScheduler.MOST_CHANNELS;
    }

    boolean heedsWavelengths() {
        return !wavelengthMatters.isEmpty();
    }

    /** Whether a link is one of the {@link PlainPorts}. */
    boolean isPlain(int link) {
        return plain[link];
    }

    /** Whether a burst needs no record: every port is plain, and none needs a new wavelength drawn for it. */
    private boolean isPlain(int[] route) {
        for (int hop = 0; hop < route.length; hop++) {
            Port port = ports[route[hop]];
            if (!plain[route[hop]] || hop > 0 && port.heedsWavelength() && !port.hasBandOf(ports[route[hop - 1]])) {
                return false;
            }
        }
        return true;
    }

    private Flow[] listFlows() {
        List<Flow> listed = new ArrayList<>();
        for (BurstNetwork.Demand demand : network.demands()) {
            listed.add(Flow.of(demand.traffic().trafficClass(), demand.route(), demand.offset(), 0, ports));
            sources.add(demand.traffic());
        }
        int senders = 0;
        for (int link = 0; link < ports.length; link++) {
            int firstSender = senders;
            for (BurstNetwork.LocalSource local : network.links().get(link).localSources()) {
                Source source = local.traffic();
                listed.add(Flow.of(source.trafficClass(), new int[] {link}, local.offset(), firstSender, ports));
                sources.add(source);
                senders += source instanceof Source.OnOff onOff && onOff.load() > 0 ? onOff.senders() : 0;
            }
        }
        return listed.toArray(Flow[]::new);
    }

    private void writeSteps(int flow) {
        int step = firstSteps[flow];
        for (int link : flows[flow].route()) {
            steps[step++] = figures.linkLoss(link, flows[flow].trafficClass());
        }
        steps[step] = ~figures.flowLoss(flow);
    }

    /** Marks the ports that heed wavelengths, and follows the routes back from them until no more are found. */
    private void traceWavelengths() {
        for (int link = 0; link < ports.length; link++) {
            wavelengthMatters.set(link, ports[link].heedsWavelength());
        }
        for (int known = 0; known < wavelengthMatters.cardinality(); ) {
            known = wavelengthMatters.cardinality();
            for (Flow flow : flows) {
                int[] route = flow.route();
                for (int hop = route.length - 1; hop > 0; hop--) {
                    Port before = ports[route[hop - 1]];
                    boolean passesOn = !before.reserves() && !before.hasDelayLines();
                    if (passesOn && wavelengthMatters.get(route[hop]) && ports[route[hop]].hasBandOf(before)) {
                        wavelengthMatters.set(route[hop - 1]);
                    }
                }
            }
        }
    }
}
