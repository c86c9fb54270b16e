package org.erlux.solver.lightpath;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.model.Conversion;
import org.erlux.model.Fit;
import org.erlux.routing.Lightpaths;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.teletraffic.ErlangFixedPoint;

/**
 * Erlang's two-way fixed point, for requests of one width. Most fits then keep them on a grid of that width, so a fibre
 * is ⌊slots ÷ width⌋ channels.
 */
final class FixedPointMethod extends CircuitMethod {
    private static final String INDEPENDENT = "It takes the links of a path to block independently.";

    @Override
    public String name() {
        return "fixed-point";
    }

    @Override
    public String description() {
        return "Erlang's two-way fixed point, for circuits of one width on one path each, with full conversion.";
    }

    @Override
    Applicability checkCircuits(NetworkSnapshot network) {
        OptionalInt width = FormulaChecks.commonWidth(network);
        if (width.isEmpty()) {
            return new Applicability.Refused("it needs every request to have the same width");
        }
        Fit fit = network.circuits().orElseThrow().fit();
        if (leavesTheGrid(fit, width.getAsInt(), network)) {
            return new Applicability.Refused(
                    "it does not allow for the gaps that a " + fit.getLiteral() + " fit leaves");
        }
        int[] onward = FormulaChecks.onwardLinks(network);
        for (int link : onward) {
            NetworkSnapshot.Hop hop = network.links().get(link);
            if (hop.port().conversion() != Conversion.FULL) {
                return new Applicability.Refused(
                        "it needs conversion wherever a path goes on, and " + hop.portName() + " has none");
            }
        }
        return FormulaChecks.applies(network, onward.length == 0);
    }

    private static boolean leavesTheGrid(Fit fit, int width, NetworkSnapshot network) {
        if (fit != Fit.MOST_USED) {
            return fit == Fit.RANDOM && width > 1;
        }
        // Slots left over at the top of a band attract a request if a wider band has a channel there.
        int[] bands = network.links().stream()
                .mapToInt(link -> link.port().wavelengths())
                .toArray();
        int mostChannels = IntStream.of(bands).max().orElse(0) / width;
        return IntStream.of(bands).anyMatch(slots -> slots % width > 0 && slots / width < mostChannels);
    }

    @Override
    Blocking find(Lightpaths lightpaths, Settings settings, Progress progress) {
        CircuitNetwork system = lightpaths.system();
        int width = FormulaChecks.commonWidth(lightpaths.network()).orElseThrow();
        List<Integer> channels = system.links().stream()
                .map(link -> link.fibres() * (link.slots() / width))
                .toList();
        // A request that is too wide for one of its links loads none of them.
        ErlangFixedPoint.Solution solution = Computations.run(() -> new ErlangFixedPoint(
                        channels.stream().map(count -> Math.max(1, count)).toList(),
                        system.demands().stream()
                                .map(demand -> new ErlangFixedPoint.Route(
                                        demand.paths().get(0), fits(demand, channels) ? demand.load() : 0))
                                .toList())
                .solve(progress::checkpoint));
        boolean exact = system.demands().stream()
                .allMatch(demand -> demand.paths().get(0).size() == 1);
        ComputedBlocking found = new ComputedBlocking(system, exact ? Optional.empty() : Optional.of(INDEPENDENT));
        for (int index = 0; index < system.demands().size(); index++) {
            CircuitNetwork.Demand demand = system.demands().get(index);
            double loss = fits(demand, channels) ? solution.routeLosses().get(index) : 1;
            double accepted = solution.routeThroughputs().get(index) / demand.load();
            for (int size = 0;
                    size < system.classes().get(demand.trafficClass()).sizes().size();
                    size++) {
                found.add(index, size, width, loss, accepted);
            }
        }
        // The slots left over on several fibres may be enough together, and then count as not adjacent.
        if (system.links().stream().anyMatch(link -> link.fibres() * (link.slots() % width) >= width)) {
            found.forgetCauses();
        }
        return found;
    }

    private static boolean fits(CircuitNetwork.Demand demand, List<Integer> channels) {
        return demand.paths().get(0).stream().allMatch(link -> channels.get(link) > 0);
    }
}
