package org.erlux.simulation.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.BurstNetwork;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.NetworkResult;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.internal.channels.Clumps;
import org.erlux.simulation.internal.port.PortExperiment;
import org.erlux.simulation.internal.run.Experiment;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;

/** The simulation of a network, with the figures of a {@link FigureTable}. */
public final class NetworkExperiment implements Experiment<NetworkResult> {

    /** Some seconds of work, in offers to a plain port. */
    private static final double DEFAULT_WORK = 2e8;

    private static final double REPLICATION_WORK = 2e6;

    private final NetworkLayout layout;
    private final FigureTable table;
    private final Workload workload;
    private final int classes;

    /** For each demand, the true delay of the links of its route. */
    private final double[] propagations;

    public NetworkExperiment(BurstNetwork network) {
        layout = new NetworkLayout(network);
        table = layout.figures;
        workload = Workload.of(layout);
        classes = table.classes();
        double[] ofLink = network.links().stream()
                .mapToDouble(BurstNetwork.Link::propagationDelay)
                .toArray();
        propagations = new double[network.demands().size()];
        for (int demand = 0; demand < propagations.length; demand++) {
            for (int link : layout.flows[demand].route()) {
                propagations[demand] += ofLink[link];
            }
        }
    }

    @Override
    public List<Figure> figures() {
        Figure[] figures = new Figure[table.size()];
        Arrays.fill(figures, Figure.MEAN);
        double[] linkLoads = new double[table.links()];
        boolean[] demanded = new boolean[classes + 1];
        for (int flow = 0; flow < table.flows(); flow++) {
            for (int link : layout.flows[flow].route()) {
                linkLoads[link] += layout.load(flow);
            }
            demanded[layout.flows[flow].trafficClass()] |= flow < propagations.length && layout.load(flow) > 0;
        }
        double[] clumps = new double[linkLoads.length];
        for (int link = 0; link < clumps.length; link++) {
            clumps[link] = Clumps.of(layout.ports[link].channels(), linkLoads[link], layout.mix);
            Figure ofLink = new Figure(clumps[link], false);
            Arrays.fill(figures, table.linkLoss(link, 0), table.linkLoss(link + 1, 0), ofLink);
            Arrays.fill(figures, table.linkWait(link, 0), table.linkWait(link + 1, 0), ofLink);
            Arrays.fill(figures, table.localLoss(link, 0), table.localLoss(link + 1, 0), ofLink);
        }
        double worst = Arrays.stream(clumps).max().orElseThrow();
        for (int trafficClass = 0; trafficClass <= classes; trafficClass++) {
            figures[table.loss(trafficClass)] = new Figure(worst, demanded[trafficClass]);
            figures[table.lostLoad(trafficClass)] = new Figure(worst, false);
        }
        for (int demand = 0; demand < propagations.length; demand++) {
            // A demand has only its share of each clump.
            double load = layout.load(demand);
            double excess = 0;
            for (int link : layout.flows[demand].route()) {
                excess = Math.max(excess, load > 0 ? (clumps[link] - 1) * load / linkLoads[link] : 0);
            }
            figures[table.flowLoss(demand)] = new Figure(1 + excess, false);
            if (table.waits()) {
                figures[table.flowWait(demand)] = figures[table.flowLoss(demand)];
            }
        }
        return Arrays.asList(figures);
    }

    @Override
    public long replicationLength() {
        // A run takes twenty replications or more, so only short ones can afford to be many times their warm-up.
        long warmUp = workload.warmUp();
        long affordable = (long) (REPLICATION_WORK / workload.workPerBurst());
        return Math.max(Math.max(1 << 16, 4L * table.flows()), Math.max(4 * warmUp, Math.min(16 * warmUp, affordable)));
    }

    @Override
    public long defaultArrivals() {
        return Math.max((long) (DEFAULT_WORK / workload.workPerBurst()), 10 * workload.warmUp());
    }

    @Override
    public Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal) {
        Tally tally = new NetworkReplication(layout, workload, random).run(workload.warmUp(), arrivals, signal);
        for (int demand = 0; demand < propagations.length; demand++) {
            addToClass(demand, tally);
        }
        for (int local = propagations.length; local < table.flows(); local++) {
            Flow flow = layout.flows[local];
            tally.addToTotal(table.localLoss(flow.route()[0], flow.trafficClass()), table.flowLoss(local), 1);
        }
        for (int trafficClass = 0; trafficClass < classes; trafficClass++) {
            addToTotals(trafficClass, tally);
        }
        return tally;
    }

    private void addToClass(int demand, Tally tally) {
        Flow flow = layout.flows[demand];
        int loss = table.flowLoss(demand);
        int delay = table.delay(flow.trafficClass());
        tally.addToTotal(table.loss(flow.trafficClass()), loss, 1);
        double delivered;
        if (flow.waits()) {
            delivered = tally.base(table.flowWait(demand));
            tally.addAmount(delay, tally.amount(table.flowWait(demand)) * flow.longestWait());
        } else {
            tally.addToTotal(table.lostLoad(flow.trafficClass()), loss, 1);
            delivered = tally.base(loss) - tally.amount(loss);
        }
        tally.addBase(delay, delivered);
        tally.addAmount(delay, delivered * propagations[demand]);
    }

    private void addToTotals(int trafficClass, Tally tally) {
        tally.addToTotal(table.loss(classes), table.loss(trafficClass), 1);
        tally.addToTotal(
                table.lostLoad(classes), table.lostLoad(trafficClass), layout.mix.relativeLength(trafficClass));
        tally.addToTotal(table.delay(classes), table.delay(trafficClass), 1);
        for (int link = 0; link < table.links(); link++) {
            double weight = PortExperiment.weightInTotal(layout.ports[link].channels(), layout.mix, trafficClass);
            tally.addToTotal(table.linkLoss(link, classes), table.linkLoss(link, trafficClass), weight);
            tally.addToTotal(table.linkWait(link, classes), table.linkWait(link, trafficClass), 1);
            tally.addAmount(
                    table.linkThroughput(link, classes), tally.amount(table.linkThroughput(link, trafficClass)));
        }
    }

    @Override
    public NetworkResult result(Estimates estimates, RunSummary run) {
        List<PortResult> ports = list(table.links(), link -> port(link, estimates, run));
        return new NetworkResult(
                estimates.ofClasses(table.loss(0), classes),
                ports.stream().map(PortResult::loss).toList(),
                list(propagations.length, demand -> estimates.of(table.flowLoss(demand))),
                run,
                estimates.ofClasses(table.lostLoad(0), classes),
                estimates.ofClasses(table.delay(0), classes),
                list(propagations.length, demand -> delay(demand, estimates)),
                ports,
                list(table.links(), link -> estimates.ofClasses(table.localLoss(link, 0), classes)));
    }

    private PortResult port(int link, Estimates estimates, RunSummary run) {
        int pool = layout.ports[link].sharedPool();
        IntFunction<Optional<Estimate>> wait =
                each -> time(0, layout.ports[link].longestWait(), estimates.of(table.linkWait(link, each)));
        return new PortResult(
                estimates.ofClasses(table.linkLoss(link, 0), classes),
                estimates.ofClasses(table.linkThroughput(link, 0), classes),
                new ClassEstimates(list(classes, wait), wait.apply(classes)),
                estimates.of(table.converterUse(link)),
                pool == Port.NO_POOL ? Optional.empty() : estimates.of(table.poolUse(pool)),
                run);
    }

    private Optional<Estimate> delay(int demand, Estimates estimates) {
        Flow flow = layout.flows[demand];
        double least = propagations[demand];
        return flow.waits()
                ? time(least, flow.longestWait(), estimates.of(table.flowWait(demand)))
                : Optional.of(new Estimate(least, least, least));
    }

    /** A constant and a part of the longest wait. */
    private static Optional<Estimate> time(double least, double longestWait, Optional<Estimate> part) {
        return part.map(known -> new Estimate(
                least + longestWait * known.value(),
                least + longestWait * known.low(),
                least + longestWait * known.high()));
    }

    private static <T> List<T> list(int size, IntFunction<T> element) {
        return IntStream.range(0, size).mapToObj(element).toList();
    }
}
