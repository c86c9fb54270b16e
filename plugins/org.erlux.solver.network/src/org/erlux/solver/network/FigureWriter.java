package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.routing.Propagation;
import org.erlux.solver.network.traffic.Attenuation;
import org.erlux.solver.network.traffic.ClassTraffic;
import org.erlux.solver.network.traffic.NetworkTraffic;

/** Puts a solved network into figures, each with the trust that it has earned. */
final class FigureWriter {
    private static final String UNSOLVED = "Some of this traffic crosses a port that could not be solved.";

    private final SolvedNetwork solved;
    private final NetworkTraffic traffic;
    private final NetworkSnapshot network;
    private final Map<Integer, List<Figure>> links = new LinkedHashMap<>();
    private final List<List<Figure>> demands;
    private final SortedMap<Integer, String> failedDemands;

    /** What the figures that come of more than one link assume. */
    private final String assumption;

    FigureWriter(SolvedNetwork solved) {
        this.solved = solved;
        traffic = solved.traffic();
        network = traffic.network();
        demands = new ArrayList<>(Collections.nCopies(network.demands().size(), null));
        failedDemands = new TreeMap<>(traffic.stranded());
        assumption = solved.failedLinks().isEmpty() ? "" : " Ports that could not be solved are taken to lose nothing.";
    }

    NetworkFigures write() {
        Map<Integer, PortMethod> portMethods = new HashMap<>();
        BitSet inTransit = new BitSet();
        IntStream.range(0, traffic.classCount())
                .forEach(rank -> inTransit.or(traffic.of(rank).linksInTransit()));
        for (int link = 0; link < traffic.linkCount(); link++) {
            if (solved.ports()[link] != null) {
                links.put(link, LinkFigures.of(solved, link, inTransit.get(link), assumption));
                portMethods.put(link, solved.ports()[link].method());
            }
        }
        List<Tally> tallies = IntStream.range(0, traffic.classCount())
                .mapToObj(this::writeDemands)
                .toList();
        Map<Integer, List<Figure>> byDemand = new LinkedHashMap<>();
        for (int demand = 0; demand < demands.size(); demand++) {
            if (demands.get(demand) != null) {
                byDemand.put(demand, demands.get(demand));
            } else if (!failedDemands.containsKey(demand)) {
                int rank = network.demands().get(demand).rank();
                byDemand.put(
                        demand,
                        List.of(Figure.missing(rank, Metrics.LOSS, "The demand has no load, and so no loss figure.")));
            }
        }
        return new NetworkFigures(
                ofNetwork(tallies), links, byDemand, solved.failedLinks(), failedDemands, portMethods);
    }

    private Tally writeDemands(int rank) {
        ClassTraffic own = traffic.of(rank);
        double[] attenuations = own.attenuations(solved.state().losses(rank));
        double[] failedLinks = traffic.sumsOverLinks(
                rank,
                IntStream.range(0, traffic.linkCount())
                        .mapToDouble(link -> solved.failedLinks().containsKey(link) ? 1 : 0)
                        .toArray());
        RouteDelays delays = Propagation.takesTime(network) ? new RouteDelays(traffic, rank, links) : null;
        String note = Tally.INDEPENDENT + assumption;
        Tally tally = new Tally();
        for (int index = 0; index < attenuations.length; index++) {
            int demand = own.demands()[index];
            if (failedLinks[index] > 0) {
                failedDemands.put(demand, crossing(demand));
                tally.assume(UNSOLVED);
                continue;
            }
            int hops = traffic.routes().hops(demand);
            double load = network.demands().get(demand).load();
            double delivered = Math.exp(-attenuations[index]);
            double lost = Attenuation.toLoss(attenuations[index]);
            List<Figure> figures = new ArrayList<>(2);
            figures.add(
                    hops == 1
                            ? lossOfOneHop(traffic.routes().links(demand)[0], rank, lost)
                            : Figure.approximate(rank, Metrics.LOSS, lost, note));
            tally.add(load, figures.get(0), delivered);
            if (delays != null) {
                figures.add(delays.of(index, hops));
                tally.addDelay(load * delivered, figures.get(1));
            }
            double offset = traffic.offsets().of(demand).orElse(0);
            if (offset > 0) {
                figures.add(Figure.exact(rank, Metrics.OFFSET, offset));
            }
            demands.set(demand, figures);
        }
        return tally;
    }

    /** Among streams, the bursts that start at a link lose more than its mean. */
    private Figure lossOfOneHop(int link, int rank, double lost) {
        Figure ofLink = links.get(link).stream()
                .filter(figure -> figure.rank() == rank && figure.metric().equals(Metrics.LOSS))
                .findFirst()
                .orElseThrow();
        return solved.state().lossesOfStreams(link).isPresent()
                ? Figure.approximate(rank, Metrics.LOSS, lost, ofLink.note())
                : ofLink;
    }

    private String crossing(int demand) {
        int link = IntStream.of(traffic.routes().links(demand))
                .filter(solved.failedLinks()::containsKey)
                .findFirst()
                .orElseThrow();
        return "Its route leaves by " + network.links().get(link).portName() + ", which could not be solved.";
    }

    private List<Figure> ofNetwork(List<Tally> tallies) {
        int[] leftOut = new int[tallies.size()];
        failedDemands
                .keySet()
                .forEach(demand -> leftOut[network.demands().get(demand).rank()]++);
        BitSet asked = new BitSet();
        network.demands().forEach(demand -> asked.set(demand.rank()));
        List<Figure> figures = new ArrayList<>();
        Tally total = new Tally();
        asked.stream().forEach(rank -> {
            figures.addAll(tallies.get(rank).figures(rank, leftOut[rank]));
            total.add(tallies.get(rank), network.classes().get(rank));
        });
        figures.addAll(total.figures(Figure.TOTAL, failedDemands.size()));
        return figures;
    }
}
