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
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.NetworkResult;

/** Lays out the figures of a simulated network: of its links, its demands and the whole. */
final class NetworkFigureWriter {
    private final RoutedNetwork routed;
    private final NetworkSnapshot network;
    private final List<Figure> whole = new ArrayList<>();
    private final Map<Integer, List<Figure>> links = new TreeMap<>();
    private final Map<Integer, List<Figure>> demands = new TreeMap<>();

    NetworkFigureWriter(RoutedNetwork routed) {
        this.routed = routed;
        network = routed.network();
    }

    /** Adds what the simulation found. */
    void add(NetworkResult result, RunOptions options) {
        RunFigures writer = new RunFigures(result.run(), options, "");
        for (int link = 0; link < network.links().size(); link++) {
            if (routed.isUsed(link) && !routed.failedLinks().containsKey(link)) {
                links.put(link, ofLink(link, result.links().get(link), writer));
            }
        }
        double[] loads = new double[network.classes().size()];
        for (int index = 0; index < routed.sending().size(); index++) {
            int demand = routed.sending().get(index);
            NetworkSnapshot.Flow flow = network.demands().get(demand);
            loads[flow.rank()] += flow.load();
            if (!routed.failedDemands().containsKey(demand)) {
                demands.put(
                        demand,
                        List.of(writer.incidentalLoss(
                                flow.rank(), result.demands().get(index))));
            }
        }
        for (int rank = 0; rank < loads.length; rank++) {
            if (loads[rank] > 0) {
                addWhole(
                        rank, loads[rank], result.loss().of(rank), result.loss().of(rank), writer);
            }
        }
        addWhole(Figure.TOTAL, Arrays.stream(loads).sum(), result.loss().total(), result.lostLoad(), writer);
    }

    /** The figures, with a word for whatever has none. Their maps can be added to. */
    NetworkFigures finish() {
        BitSet ranksLeft = new BitSet();
        for (int demand = 0; demand < network.demands().size(); demand++) {
            int rank = network.demands().get(demand).rank();
            ranksLeft.set(rank);
            if (!routed.failedDemands().containsKey(demand)) {
                demands.computeIfAbsent(demand, idle -> List.of(noTraffic(rank)));
            }
        }
        whole.stream()
                .filter(figure -> figure.rank() != Figure.TOTAL)
                .forEach(figure -> ranksLeft.clear(figure.rank()));
        if (whole.isEmpty()) {
            whole.add(noTraffic(Figure.TOTAL));
        }
        ranksLeft.stream().forEach(rank -> whole.add(noTraffic(rank)));
        return new NetworkFigures(whole, links, demands, new TreeMap<>(routed.failedLinks()), routed.failedDemands());
    }

    private List<Figure> ofLink(int link, ClassEstimates loss, RunFigures writer) {
        List<Figure> figures = new ArrayList<>();
        for (int rank = 0; rank < network.classes().size(); rank++) {
            if (routed.carries(link, rank)) {
                figures.add(writer.incidentalLoss(rank, loss.of(rank)));
            }
        }
        if (figures.size() > 1) {
            figures.add(writer.incidentalLoss(Figure.TOTAL, loss.total()));
        }
        for (int rank : network.links().get(link).port().carriedRanks()) {
            if (!routed.carries(link, rank)) {
                figures.add(noTraffic(rank));
            }
        }
        return figures;
    }

    private void addWhole(
            int rank, double load, Optional<Estimate> loss, Optional<Estimate> lostLoad, RunFigures writer) {
        whole.add(RunFigures.withRemark(writer.loss(rank, loss), caveats(rank)));
        Optional<Estimate> delivered =
                lostLoad.map(lost -> new Estimate(1 - lost.value(), 1 - lost.high(), 1 - lost.low()));
        whole.add(writer.delivered(rank, Metrics.THROUGHPUT, delivered, load));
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
        if (routed.delayFactor() < 1) {
            caveats.add("Propagation delays were divided by " + Numbers.rounded(1 / routed.delayFactor(), 3)
                    + ", which leaves them long beside the bursts.");
        }
        if (rank != Figure.TOTAL) {
            caveats.add(routed.offsetRemark(rank));
        }
        return String.join(" ", caveats).strip();
    }

    private static Figure noTraffic(int rank) {
        return Figure.missing(rank, Metrics.LOSS, "There is no traffic here, and so no loss figure.");
    }
}
