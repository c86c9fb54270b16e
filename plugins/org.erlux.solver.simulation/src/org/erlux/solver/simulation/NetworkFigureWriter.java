package org.erlux.solver.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.runs.RunFigures;
import org.erlux.analysis.solver.runs.RunOptions;
import org.erlux.model.text.Names;
import org.erlux.routing.Propagation;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.NetworkResult;
import org.erlux.simulation.PortResult;

/** Lays out the figures of a simulated network: of its links, its demands and the whole. */
final class NetworkFigureWriter {
    private final RoutedNetwork routed;
    private final NetworkSnapshot network;
    private final boolean takesTime;
    private final List<Figure> whole = new ArrayList<>();
    private final Map<Integer, List<Figure>> links = new TreeMap<>();
    private final Map<Integer, List<Figure>> demands = new TreeMap<>();

    NetworkFigureWriter(RoutedNetwork routed) {
        this.routed = routed;
        network = routed.network();
        takesTime = Propagation.takesTime(network);
    }

    /** Adds what the simulation found. */
    void add(NetworkResult result, RunOptions options) {
        RunFigures writer = new RunFigures(result.run(), options, "");
        for (int link = 0; link < network.links().size(); link++) {
            if (routed.isSimulated(link)) {
                links.put(link, ofLink(link, result, writer));
            }
        }
        double[] loads = new double[network.classes().size()];
        for (int index = 0; index < routed.sending().size(); index++) {
            int demand = routed.sending().get(index);
            NetworkSnapshot.Flow flow = network.demands().get(demand);
            loads[flow.rank()] += flow.load();
            if (!routed.failedDemands().containsKey(demand)) {
                demands.put(demand, ofDemand(flow.rank(), result, index, writer));
            }
        }
        for (int rank = 0; rank < loads.length; rank++) {
            if (loads[rank] > 0) {
                addWhole(rank, loads[rank], result, writer);
            }
        }
        addWhole(Figure.TOTAL, Arrays.stream(loads).sum(), result, writer);
    }

    /** The figures, with a word for whatever has none. Their maps can be added to. */
    NetworkFigures finish() {
        BitSet ranksLeft = new BitSet();
        for (int demand = 0; demand < network.demands().size(); demand++) {
            int rank = network.demands().get(demand).rank();
            ranksLeft.set(rank);
            if (!routed.failedDemands().containsKey(demand)) {
                demands.computeIfAbsent(demand, idle -> List.of(Figure.noTraffic(rank)));
            }
        }
        whole.stream()
                .filter(figure -> figure.rank() != Figure.TOTAL)
                .forEach(figure -> ranksLeft.clear(figure.rank()));
        if (whole.isEmpty()) {
            whole.add(Figure.noTraffic(Figure.TOTAL));
        }
        ranksLeft.stream().forEach(rank -> whole.add(Figure.noTraffic(rank)));
        return new NetworkFigures(whole, links, demands, new TreeMap<>(routed.failedLinks()), routed.failedDemands());
    }

    private List<Figure> ofDemand(int rank, NetworkResult result, int index, RunFigures writer) {
        Figure loss = writer.incidentalLoss(rank, result.demands().get(index));
        return takesTime
                ? List.of(
                        loss,
                        writer.delivered(
                                rank, Metrics.DELAY, result.demandDelays().get(index), 1))
                : List.of(loss);
    }

    private List<Figure> ofLink(int link, NetworkResult result, RunFigures writer) {
        PortResult own = result.ports().get(link);
        ClassEstimates loss = own.loss();
        List<Figure> figures = new ArrayList<>();
        for (int rank = 0; rank < network.classes().size(); rank++) {
            if (routed.carries(link, rank)) {
                figures.add(writer.incidentalLoss(rank, loss.of(rank)));
            }
        }
        if (figures.size() > 1) {
            figures.add(writer.incidentalLoss(Figure.TOTAL, loss.total()));
        }
        writer.addBesideLosses(figures, network.links().get(link).port(), own);
        for (int rank : network.links().get(link).port().carriedRanks()) {
            if (!routed.carries(link, rank)) {
                figures.add(Figure.noTraffic(rank));
            } else if (routed.mixes(link, rank)) {
                figures.add(writer.incidentalLoss(
                        rank, Metrics.LOCAL_LOSS, result.localLosses().get(link).of(rank)));
            }
        }
        return figures;
    }

    private void addWhole(int rank, double load, NetworkResult result, RunFigures writer) {
        Optional<Estimate> loss = RunFigures.pick(result.loss(), rank);
        whole.add(RunFigures.withRemark(writer.loss(rank, loss), caveats(rank)));
        Optional<Estimate> delivered = RunFigures.pick(result.lostLoad(), rank)
                .map(lost -> new Estimate(1 - lost.value(), 1 - lost.high(), 1 - lost.low()));
        whole.add(writer.delivered(rank, Metrics.THROUGHPUT, delivered, load));
        if (takesTime) {
            whole.add(RunFigures.withRemark(
                    writer.delivered(rank, Metrics.DELAY, RunFigures.pick(result.delay(), rank), 1),
                    routed.failedLinks().isEmpty() ? "" : "Links that cannot be simulated are taken to add no delay."));
        }
    }

    private String caveats(int rank) {
        List<String> caveats = new ArrayList<>();
        Set<Integer> sending = Set.copyOf(routed.sending());
        long silent = routed.failedDemands().keySet().stream()
                .filter(demand -> !sending.contains(demand))
                .filter(demand ->
                        rank == Figure.TOTAL || network.demands().get(demand).rank() == rank)
                .count();
        if (silent > 0) {
            caveats.add("It leaves out " + Names.count(silent, "demand") + " with no figure.");
        }
        if (!routed.failedLinks().isEmpty()) {
            caveats.add("Ports that cannot be simulated are taken to lose nothing.");
        }
        caveats.add(routed.delayRemark());
        if (rank != Figure.TOTAL) {
            caveats.add(routed.offsetRemark(rank));
        }
        caveats.removeIf(String::isEmpty);
        return String.join(" ", caveats);
    }
}
