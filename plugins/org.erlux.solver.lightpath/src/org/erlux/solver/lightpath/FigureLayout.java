package org.erlux.solver.lightpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.runs.RunFigures;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.text.Names;
import org.erlux.routing.Lightpaths;

/** Gives each link, each demand and the whole network its figures, whichever method found them. */
final class FigureLayout {
    private static final List<String> MEASURES = List.of(Metrics.LOSS, Metrics.RATE_LOSS);

    private final Lightpaths lightpaths;
    private final NetworkSnapshot network;
    private final SortedSet<Integer> loadedRanks = new TreeSet<>();
    private final List<Figure> whole = new ArrayList<>();
    private final Map<Integer, List<Figure>> links = new TreeMap<>();
    private final Map<Integer, List<Figure>> demands = new TreeMap<>();

    FigureLayout(Lightpaths lightpaths) {
        this.lightpaths = lightpaths;
        network = lightpaths.network();
        lightpaths.origins().forEach(origin -> loadedRanks.add(origin.rank()));
    }

    void add(Blocking found) {
        for (int link = 0; link < network.links().size(); link++) {
            figuresOf(links, link).add(found.use(lightpaths.spectra().of(link)));
        }
        for (int index = 0; index < lightpaths.origins().size(); index++) {
            Lightpaths.Origin origin = lightpaths.origins().get(index);
            for (String metric : MEASURES) {
                figuresOf(origin.local() ? links : demands, origin.index())
                        .add(RunFigures.withRemark(
                                found.ofDemand(index, metric),
                                origin.local() ? "It is for the port's own sources." : ""));
            }
        }
        List<Figure> throughputs = new ArrayList<>();
        for (int rank : loadedRanks) {
            addMeasures(found, rank);
            throughputs.add(found.throughput(rank));
        }
        addMeasures(found, Figure.TOTAL);
        whole.addAll(found.causes());
        whole.addAll(throughputs);
        if (throughputs.stream().allMatch(figure -> figure.value().isPresent())) {
            whole.add(Totals.throughput(throughputs));
        }
    }

    private void addMeasures(Blocking found, int rank) {
        long unrouted = lightpaths.failedDemands().keySet().stream()
                .filter(demand ->
                        rank == Figure.TOTAL || network.demands().get(demand).rank() == rank)
                .count();
        String caveat = unrouted == 0 ? "" : "It leaves out " + Names.count(unrouted, "demand") + " with no route.";
        MEASURES.forEach(metric -> whole.add(RunFigures.withRemark(found.ofClass(rank, metric), caveat)));
    }

    /** The figures, with a word for whatever is set up but has no traffic. */
    NetworkFigures finish() {
        SortedSet<Integer> idleRanks = new TreeSet<>();
        for (int demand = 0; demand < network.demands().size(); demand++) {
            int rank = network.demands().get(demand).rank();
            idleRanks.add(rank);
            if (!lightpaths.failedDemands().containsKey(demand)) {
                demands.computeIfAbsent(demand, idle -> List.of(Figure.noTraffic(rank)));
            }
        }
        for (int link = 0; link < network.links().size(); link++) {
            for (int rank : network.links().get(link).port().carriedRanks()) {
                if (network.links().get(link).port().offeredLoad(rank) == 0) {
                    figuresOf(links, link).add(Figure.noTraffic(rank));
                }
            }
        }
        idleRanks.removeAll(loadedRanks);
        if (loadedRanks.isEmpty()) {
            idleRanks.add(Figure.TOTAL);
        }
        idleRanks.forEach(rank -> whole.add(Figure.noTraffic(rank)));
        return new NetworkFigures(whole, links, demands, Map.of(), lightpaths.failedDemands());
    }

    private static List<Figure> figuresOf(Map<Integer, List<Figure>> figures, int index) {
        return figures.computeIfAbsent(index, none -> new ArrayList<>());
    }
}
