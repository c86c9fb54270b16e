package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.lightpath.CircuitNetwork.Demand;
import org.erlux.simulation.lightpath.LightpathResult.Blocking;
import org.erlux.simulation.lightpath.LightpathResult.Cause;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;

/**
 * One allocator's figures in a tally. From {@link #first} on: request blocking for each demand, each class and the
 * network; bit-rate blocking likewise; the causes; and each link's use.
 */
final class FigureTable {
    private static final List<Cause> CAUSES = List.of(Cause.values());

    private final Layout layout;
    private final int first;
    private final int demands;
    private final int classes;
    private final int links;
    private final int samplingInterval;

    /** For each class its largest size. A request counts as a part of that, so a base is never above the requests. */
    private final double[] largest;

    private final double[] scaleOfDemand;

    FigureTable(Layout layout, int first) {
        this.layout = layout;
        this.first = first;
        CircuitNetwork network = layout.network;
        demands = network.demands().size();
        classes = network.classes().size();
        links = network.links().size();
        // Often enough to miss little, and seldom enough to cost little.
        samplingInterval = (int) Math.min(StopSignal.STEPS, Math.max(4L * links, layout.memory / 2) + 16);
        largest = network.classes().stream()
                .mapToDouble(mix -> Collections.max(mix.sizes()))
                .toArray();
        scaleOfDemand = network.demands().stream()
                .mapToDouble(demand -> 1 / largest[demand.trafficClass()])
                .toArray();
    }

    /** The requests between two looks at the links. */
    int samplingInterval() {
        return samplingInterval;
    }

    /** The number of figures of one measure of blocking. */
    int groups() {
        return demands + classes + 1;
    }

    int first() {
        return first;
    }

    private int cause(int ordinal) {
        return first + 2 * groups() + ordinal;
    }

    private int use(int link) {
        return cause(CAUSES.size()) + link;
    }

    List<Figure> figures() {
        // Blocking comes in runs. On a full link of n slots their variance ÷ mean is about √n, or less.
        int slots = layout.network.links().stream()
                .mapToInt(link -> link.fibres() * link.slots())
                .max()
                .orElse(0);
        double clump = 1 + 2 * Math.sqrt(slots);
        double[] linkLoads = new double[links];
        boolean[] offered = new boolean[classes];
        for (Demand demand : layout.network.demands()) {
            offered[demand.trafficClass()] |= demand.load() > 0;
            firstPath(demand).forEach(link -> linkLoads[link] += demand.load());
        }
        List<Figure> figures = new ArrayList<>();
        for (Demand demand : layout.network.demands()) {
            // A demand has only its share of each run.
            double share = firstPath(demand).stream()
                    .mapToDouble(link -> demand.load() > 0 ? demand.load() / linkLoads[link] : 0)
                    .max()
                    .orElse(0);
            figures.add(new Figure(1 + (clump - 1) * share, false));
        }
        for (boolean steers : offered) {
            figures.add(new Figure(clump, steers));
        }
        figures.add(new Figure(clump, false));
        figures.addAll(
                figures.stream().map(each -> new Figure(each.clump(), false)).toList());
        figures.addAll(Collections.nCopies(CAUSES.size(), new Figure(clump, false)));
        figures.addAll(Collections.nCopies(links, new Figure(1 + 2 * layout.memory / samplingInterval, false)));
        return figures;
    }

    private static List<Integer> firstPath(Demand demand) {
        return demand.paths().isEmpty() ? List.of() : demand.paths().get(0);
    }

    void countOffered(Request request, Tally tally) {
        int demand = request.demand();
        tally.addBase(first + demand, 1);
        tally.addBase(first + groups() + demand, request.size() * scaleOfDemand[demand]);
    }

    void countBlocked(Request request, Cause cause, Tally tally) {
        int demand = request.demand();
        tally.addAmount(first + demand, 1);
        tally.addAmount(first + groups() + demand, request.size() * scaleOfDemand[demand]);
        tally.addAmount(cause(cause.ordinal()), 1);
    }

    void sampleUse(Spectrum spectrum, Tally tally) {
        for (int link = 0; link < links; link++) {
            tally.addAmount(
                    use(link), 1 - (double) spectrum.freeSlots(link) / (spectrum.fibres(link) * spectrum.slots(link)));
            tally.addBase(use(link), 1);
        }
    }

    /** Adds the demands up to classes, and those to the network. */
    void addUp(Tally tally) {
        int byRate = first + groups();
        for (int demand = 0; demand < demands; demand++) {
            int group = demands + layout.flows[demand].demand().trafficClass();
            tally.addToTotal(first + group, first + demand, 1);
            tally.addToTotal(byRate + group, byRate + demand, 1);
        }
        int network = groups() - 1;
        double largestOfAll = IntStream.range(0, demands)
                .mapToDouble(demand -> 1 / scaleOfDemand[demand])
                .max()
                .orElseThrow();
        for (int each = 0; each < classes; each++) {
            tally.addToTotal(first + network, first + demands + each, 1);
            tally.addToTotal(byRate + network, byRate + demands + each, largest[each] / largestOfAll);
        }
        for (Cause cause : CAUSES) {
            tally.addBase(cause(cause.ordinal()), tally.base(first + network));
        }
    }

    LightpathResult result(Estimates estimates, List<Lightpath> snapshot, RunSummary run) {
        Map<Cause, Estimate> causes = new EnumMap<>(Cause.class);
        for (Cause cause : CAUSES) {
            estimates.of(cause(cause.ordinal())).ifPresent(estimate -> causes.put(cause, estimate));
        }
        return new LightpathResult(
                blocking(first, estimates::of),
                blocking(first + groups(), estimates::of),
                Collections.unmodifiableMap(causes),
                range(use(0), links, estimates::of),
                snapshot,
                run);
    }

    /** One measure of blocking, whose figures start at a given one. */
    Blocking blocking(int start, IntFunction<Optional<Estimate>> estimate) {
        return new Blocking(
                new ClassEstimates(range(start + demands, classes, estimate), estimate.apply(start + groups() - 1)),
                range(start, demands, estimate));
    }

    private static List<Optional<Estimate>> range(int start, int count, IntFunction<Optional<Estimate>> estimate) {
        return IntStream.range(start, start + count).mapToObj(estimate).toList();
    }
}
