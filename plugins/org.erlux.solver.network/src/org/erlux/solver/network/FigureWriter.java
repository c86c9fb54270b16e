package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;

/** Puts a solved network into figures, each with the trust that it has earned. */
final class FigureWriter {
    private static final String INDEPENDENT = "Links are taken as independent.";
    private static final String POISSON = "Traffic from other links is taken as Poisson.";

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
        BitSet inTransit = new BitSet();
        IntStream.range(0, traffic.classCount())
                .forEach(rank -> inTransit.or(traffic.of(rank).linksInTransit()));
        for (int link = 0; link < traffic.linkCount(); link++) {
            if (solved.ports()[link] != null) {
                links.put(link, ofLink(link, inTransit.get(link)));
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
        return new NetworkFigures(ofNetwork(tallies), links, byDemand, solved.failedLinks(), failedDemands);
    }

    /** A link's offsets are left out, since in a network they belong to its demands. */
    private List<Figure> ofLink(int link, boolean inTransit) {
        LinkPort port = solved.ports()[link];
        double[] loads = solved.state().loads()[link];
        List<Figure> figures = new ArrayList<>();
        Offsets offsets = traffic.offsets().at(link, port.loaded(loads));
        for (Figure found : port.figures(loads, Progress.NONE)) {
            Figure figure = found.metric().equals(Metrics.LOSS) ? offsets.qualify(found) : found;
            if (!figure.metric().equals(Metrics.OFFSET)) {
                figures.add(
                        !inTransit || figure.value().isEmpty()
                                ? figure
                                : Figure.approximate(
                                        figure.rank(),
                                        figure.metric(),
                                        figure.value().getAsDouble(),
                                        (POISSON + assumption + " " + figure.note()).strip()));
            }
        }
        for (int rank : port.port().carriedRanks()) {
            if (loads[rank] == 0 && port.port().offeredLoad(rank) == 0) {
                figures.add(
                        Figure.missing(rank, Metrics.LOSS, "The class has no traffic here, and so no loss figure."));
            }
        }
        return figures;
    }

    private Tally writeDemands(int rank) {
        ClassTraffic own = traffic.of(rank);
        double[] attenuations = own.attenuations(solved.state().losses()[rank]);
        double[] failedLinks = own.sums(IntStream.range(0, traffic.linkCount())
                .mapToDouble(link -> solved.failedLinks().containsKey(link) ? 1 : 0)
                .toArray());
        String note = INDEPENDENT + assumption;
        Tally tally = new Tally();
        for (int index = 0; index < attenuations.length; index++) {
            int demand = own.demands()[index];
            if (failedLinks[index] > 0) {
                failedDemands.put(demand, crossing(demand));
                tally.assumptions.add(UNSOLVED);
                continue;
            }
            Figure loss = traffic.routes().hops(demand) == 1
                    ? lossOfLink(traffic.routes().links(demand)[0], rank)
                    : Figure.approximate(rank, Metrics.LOSS, Attenuation.toLoss(attenuations[index]), note);
            double offset = traffic.offsets().of(demand).orElse(0);
            demands.set(demand, offset > 0 ? List.of(loss, Figure.exact(rank, Metrics.OFFSET, offset)) : List.of(loss));
            tally.add(network.demands().get(demand).load(), loss, Math.exp(-attenuations[index]));
        }
        return tally;
    }

    private Figure lossOfLink(int link, int rank) {
        return links.get(link).stream()
                .filter(figure -> figure.rank() == rank && figure.metric().equals(Metrics.LOSS))
                .findFirst()
                .orElseThrow();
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

    /** The traffic of some demands, with what is lost summed apart from what is delivered. */
    private static final class Tally {
        private double offered;
        private double lost;
        private double delivered;
        private final Set<String> assumptions = new LinkedHashSet<>();

        void add(double load, Figure loss, double deliveredShare) {
            offered += load;
            lost += load * loss.value().orElseThrow();
            delivered += load * deliveredShare;
            if (loss.trust() != Trust.EXACT) {
                assumptions.add(loss.note());
            }
        }

        /** Adds a class. */
        void add(Tally other, ClassSnapshot trafficClass) {
            offered += Totals.weight(trafficClass, other.offered);
            lost += Totals.weight(trafficClass, other.lost);
            delivered += other.delivered;
            assumptions.addAll(other.assumptions);
        }

        List<Figure> figures(int rank, int leftOut) {
            String gap = leftOut == 0 ? "" : " It leaves out " + Names.count(leftOut, "demand") + " with no figure.";
            if (offered == 0) {
                return List.of(
                        Figure.missing(rank, Metrics.LOSS, "No traffic is carried, so there is no loss figure." + gap));
            }
            return List.of(
                    figure(rank, Metrics.LOSS, lost / offered, gap), figure(rank, Metrics.THROUGHPUT, delivered, gap));
        }

        private Figure figure(int rank, String metric, double value, String gap) {
            if (assumptions.isEmpty()) {
                return Figure.exact(rank, metric, value).withNote(gap.strip());
            }
            String chief = assumptions.stream()
                    .filter(note -> note.startsWith(INDEPENDENT))
                    .findFirst()
                    .orElse(assumptions.iterator().next());
            return Figure.approximate(rank, metric, value, chief + gap);
        }
    }
}
