package org.erlux.solver.network.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.model.text.Names;
import org.erlux.solver.network.traffic.NetworkTraffic;
import org.erlux.study.cuts.Severance;

/** What the cuts do to a network that has been sized for them. */
final class CutOutlook {
    /** The note goes with each link's row in CSV and JSON, so it must not grow with the network. */
    private static final int MOST_NAMED = 10;

    private record Break(Severance cut, long demands) {}

    private final List<Severance> cuts;
    private final List<Scenario> scenarios;
    private final List<Break> breaks = new ArrayList<>();

    /** Takes the intact network's scenario first, and then one for each cut. */
    CutOutlook(List<Severance> cuts, List<Scenario> scenarios) {
        this.cuts = cuts;
        this.scenarios = scenarios;
        NetworkTraffic intact = scenarios.get(0).solved().traffic();
        for (int cut = 0; cut < cuts.size(); cut++) {
            long cutOff = scenarios.get(cut + 1).solved().traffic().stranded().keySet().stream()
                    .filter(demand -> !intact.stranded().containsKey(demand)
                            && intact.network().demands().get(demand).load() > 0)
                    .count();
            if (cutOff > 0) {
                breaks.add(new Break(cuts.get(cut), cutOff));
            }
        }
        breaks.sort(Comparator.comparingLong(each -> -each.demands()));
    }

    /** Whether every cut leaves every demand a route. */
    boolean keepsAllDemands() {
        return breaks.isEmpty();
    }

    /** Sentences, each after a space; empty if there are no cuts. */
    String describe() {
        if (cuts.isEmpty()) {
            return "";
        }
        int tightest = IntStream.range(0, cuts.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        cut -> scenarios.get(cut + 1).slack().margin()))
                .orElseThrow();
        String held = " After any single cut, every demand " + (breaks.isEmpty() ? "" : "that still has a route ")
                + "meets its target. The tightest cut is " + cuts.get(tightest).name() + ".";
        if (breaks.isEmpty()) {
            return held;
        }
        String named = breaks.stream()
                .limit(MOST_NAMED)
                .map(each -> each.cut().name() + " (" + Names.count(each.demands(), "demand") + ")")
                .collect(Collectors.joining(", "));
        return held + " But " + Names.count(breaks.size(), "cut")
                + (breaks.size() == 1 ? " disconnects" : " disconnect")
                + " demands, and no wavelengths can help those: " + named
                + (breaks.size() > MOST_NAMED ? ", and more that the ranking of cuts lists." : ".");
    }
}
