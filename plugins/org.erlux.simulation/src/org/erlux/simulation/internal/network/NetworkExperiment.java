package org.erlux.simulation.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.BurstNetwork;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.NetworkResult;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.Source;
import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.channels.Clumps;
import org.erlux.simulation.internal.port.PortExperiment;
import org.erlux.simulation.internal.run.Experiment;
import org.erlux.simulation.internal.run.Pulse;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.internal.traffic.TrafficMix;

/**
 * The simulation of a network. Its figures are the end-to-end loss by class and in total, the same for each link, each
 * demand's loss, and the part of the load that is lost.
 */
public final class NetworkExperiment implements Experiment<NetworkResult> {
    private static final int WARM_UP_MEMORIES = 20;
    private static final double MOST_IN_FLIGHT = 2e6;

    private final BurstNetwork network;
    private final int classes;
    private final List<Flow> flows = new ArrayList<>();
    private final TrafficMix mix;
    private final double[] linkLoads;
    private final double[] demandLoads;
    private final long warmUp;
    private final double workPerBurst;

    public NetworkExperiment(BurstNetwork network) {
        this.network = network;
        classes = network.classes().size();
        List<Source> sources = new ArrayList<>();
        demandLoads = new double[classes];
        for (BurstNetwork.Demand demand : network.demands()) {
            addFlow(demand.traffic(), demand.route(), demand.offset(), demandFigure(flows.size()));
            sources.add(demand.traffic());
            demandLoads[demand.traffic().trafficClass()] += demand.traffic().load();
        }
        for (int link = 0; link < network.links().size(); link++) {
            for (BurstNetwork.LocalSource local : network.links().get(link).localSources()) {
                addFlow(local.traffic(), new int[] {link}, local.offset(), Flow.LOCAL);
                sources.add(local.traffic());
            }
        }
        mix = new TrafficMix(network.classes().stream().map(BurstClass::new).toList(), sources);
        linkLoads = new double[network.links().size()];
        double longestJourney = 0;
        double inFlight = 0;
        double work = 0;
        for (int index = 0; index < flows.size(); index++) {
            Flow flow = flows.get(index);
            double load = sources.get(index).load();
            double rate = load / network.classes().get(flow.trafficClass()).mean();
            double journey = load > 0 ? journeyTime(flow) : 0;
            longestJourney = Math.max(longestJourney, journey);
            inFlight += rate * journey;
            for (int link : flow.route()) {
                linkLoads[link] += load;
                work += rate
                        * (channels(link).contention() == Contention.OFFSET
                                ? 1 + channels(link).poolSize() / 16.0
                                : 1);
            }
        }
        Require.that(
                inFlight <= MOST_IN_FLIGHT,
                "About %,.0f bursts would be in flight at once, past the simulation's limit of %,.0f."
                        + " Shorter links or longer bursts would bring it down.",
                inFlight,
                MOST_IN_FLIGHT);
        warmUp = mix.arrivalsIn(2 * (settlingTime() + longestJourney)) + 100;
        workPerBurst = work / mix.rate();
    }

    private void addFlow(Source source, int[] route, double offset, int figure) {
        double processing = 0;
        boolean reserves = false;
        boolean segments = false;
        for (int link : route) {
            processing += network.links().get(link).processingTime();
            reserves |= channels(link).contention() == Contention.OFFSET;
            segments |= channels(link).contention() == Contention.SEGMENT;
        }
        // With no reservation on the way, an offset would only delay a steady stream.
        flows.add(new Flow(source.trafficClass(), route, reserves ? offset + processing : 0, figure, segments));
    }

    private double journeyTime(Flow flow) {
        return flow.lead()
                + Arrays.stream(flow.route(), 0, flow.route().length - 1)
                        .mapToDouble(link -> network.links().get(link).propagationDelay())
                        .sum();
    }

    @Override
    public List<Figure> figures() {
        double[] linkClumps = IntStream.range(0, linkLoads.length)
                .mapToDouble(link -> Clumps.of(channels(link), linkLoads[link], mix))
                .toArray();
        double worst = Arrays.stream(linkClumps).max().orElseThrow();
        List<Figure> figures = new ArrayList<>();
        for (int figure = 0; figure <= classes; figure++) {
            figures.add(new Figure(worst, figure < classes && demandLoads[figure] > 0));
        }
        for (double clump : linkClumps) {
            figures.addAll(Collections.nCopies(classes + 1, new Figure(clump, false)));
        }
        for (int demand = 0; demand < network.demands().size(); demand++) {
            // A demand has only its share of each clump.
            double load = network.demands().get(demand).traffic().load();
            double excess = Arrays.stream(flows.get(demand).route())
                    .mapToDouble(link -> load > 0 ? (linkClumps[link] - 1) * load / linkLoads[link] : 0)
                    .max()
                    .orElseThrow();
            figures.add(new Figure(1 + excess, false));
        }
        figures.add(new Figure(worst, false));
        return figures;
    }

    @Override
    public long replicationLength() {
        return Math.max(1 << 16, Math.max(2 * warmUp, 4L * flows.size()));
    }

    @Override
    public long defaultArrivals() {
        return Math.max((long) (5e7 / workPerBurst), 10 * warmUp);
    }

    @Override
    public Tally replicate(UniformRandomProvider random, long arrivals, Pulse pulse) {
        Tally tally = new Tally(lostLoadFigure() + 1);
        Journeys journeys = new Journeys(this, tally, random);
        journeys.send(warmUp, pulse);
        tally.clear();
        journeys.send(arrivals, pulse);
        for (int demand = 0; demand < network.demands().size(); demand++) {
            int trafficClass = flows.get(demand).trafficClass();
            tally.addToTotal(trafficClass, demandFigure(demand), 1);
        }
        for (int trafficClass = 0; trafficClass < classes; trafficClass++) {
            tally.addToTotal(classes, trafficClass, 1);
            tally.addToTotal(lostLoadFigure(), trafficClass, mix.relativeLength(trafficClass));
            for (int link = 0; link < linkLoads.length; link++) {
                double weight = PortExperiment.weightInTotal(channels(link), mix, trafficClass);
                tally.addToTotal(linkFigure(link, classes), linkFigure(link, trafficClass), weight);
            }
        }
        return tally;
    }

    @Override
    public NetworkResult result(Estimates estimates, RunSummary run) {
        return new NetworkResult(
                estimates.ofClasses(0, classes),
                IntStream.range(0, linkLoads.length)
                        .mapToObj(link -> estimates.ofClasses(linkFigure(link, 0), classes))
                        .toList(),
                IntStream.range(0, network.demands().size())
                        .mapToObj(demand -> estimates.of(demandFigure(demand)))
                        .toList(),
                run,
                estimates.of(lostLoadFigure()));
    }

    BurstNetwork network() {
        return network;
    }

    TrafficMix mix() {
        return mix;
    }

    /** The flow of a source of the mix. */
    Flow flow(int source) {
        return flows.get(source);
    }

    double settlingTime() {
        return WARM_UP_MEMORIES * mix.memory() / 2;
    }

    int linkFigure(int link, int trafficClass) {
        return (link + 1) * (classes + 1) + trafficClass;
    }

    private int demandFigure(int demand) {
        return linkFigure(network.links().size(), demand);
    }

    private int lostLoadFigure() {
        return demandFigure(network.demands().size());
    }

    private Channels channels(int link) {
        return network.links().get(link).channels();
    }
}
