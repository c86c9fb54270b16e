package org.erlux.solver.lightpath;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.routing.Lightpaths;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.teletraffic.ClassLosses;
import org.erlux.teletraffic.KaufmanRoberts;

/** The Kaufman-Roberts recursion on each link, where no path has two. */
final class KaufmanRobertsMethod extends CircuitMethod {
    private static final String ANY_SLOTS =
            "It lets a request take any free slots, adjacent or not, so the fit has no effect.";

    /** The requests of one size of one demand, on their link. */
    private record Offer(int demand, int size, int width) {}

    @Override
    public String name() {
        return "kaufman-roberts";
    }

    @Override
    public String description() {
        return "The blocking of circuits of several widths on one link, if their slots did not have to be adjacent.";
    }

    /** Fragmentation can multiply the blocking, and one link is simulated in a moment. */
    @Override
    public boolean isOnRequestOnly() {
        return true;
    }

    @Override
    Applicability checkCircuits(NetworkSnapshot network) {
        return FormulaChecks.onwardLinks(network).length > 0
                ? new Applicability.Refused("it needs every path to be a single link")
                : FormulaChecks.applies(network, isExact(network));
    }

    private static boolean isExact(NetworkSnapshot network) {
        return FormulaChecks.commonWidth(network).equals(OptionalInt.of(1));
    }

    @Override
    Blocking find(Lightpaths lightpaths, Settings settings, Progress progress) {
        CircuitNetwork system = lightpaths.system();
        ComputedBlocking found =
                new ComputedBlocking(system, isExact(lightpaths.network()) ? Optional.empty() : Optional.of(ANY_SLOTS));
        Map<Integer, List<Offer>> offers = new TreeMap<>();
        for (int index = 0; index < system.demands().size(); index++) {
            CircuitNetwork.Demand demand = system.demands().get(index);
            int link = demand.paths().get(0).get(0);
            List<Double> sizes = system.classes().get(demand.trafficClass()).sizes();
            for (int size = 0; size < sizes.size(); size++) {
                OptionalInt width = system.sizing()
                        .width(sizes.get(size), system.links().get(link).length());
                if (width.isEmpty()) {
                    found.addOutOfReach(index, size);
                } else {
                    offers.computeIfAbsent(link, none -> new ArrayList<>())
                            .add(new Offer(index, size, width.getAsInt()));
                }
            }
        }
        offers.forEach((link, own) -> {
            progress.checkpoint((double) link / system.links().size());
            Map<Integer, Double> losses = lossByWidth(system, system.links().get(link), own);
            for (Offer offer : own) {
                double loss = losses.get(offer.width());
                found.add(offer.demand(), offer.size(), offer.width(), loss, 1 - loss);
            }
        });
        return found;
    }

    private static Map<Integer, Double> lossByWidth(
            CircuitNetwork system, CircuitNetwork.Link link, List<Offer> offers) {
        SortedMap<Integer, Double> loads = new TreeMap<>();
        offers.forEach(offer ->
                loads.merge(offer.width(), ComputedBlocking.load(system, offer.demand(), offer.size()), Double::sum));
        // A width whose load rounds to 0 has a loss too.
        List<KaufmanRoberts.Requests> classes = loads.entrySet().stream()
                .map(each -> new KaufmanRoberts.Requests(each.getKey(), Math.max(Double.MIN_VALUE, each.getValue())))
                .toList();
        ClassLosses losses = Computations.run(() -> new KaufmanRoberts(link.fibres() * link.slots(), classes).losses());
        Map<Integer, Double> byWidth = new HashMap<>();
        for (int index = 0; index < classes.size(); index++) {
            byWidth.put(classes.get(index).width(), losses.byClass().get(index).orElseThrow());
        }
        return byWidth;
    }
}
