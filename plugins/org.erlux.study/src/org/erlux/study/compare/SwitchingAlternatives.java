package org.erlux.study.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.model.Conversion;
import org.erlux.model.Fit;
import org.erlux.model.Search;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.study.advice.Trials;
import org.erlux.study.circuit.CircuitSystem;
import org.erlux.study.circuit.RunLengths;

/**
 * Makes and solves the variants of a network, or of a port of circuits. What is not exact is simulated, as an
 * approximation errs by as much as the differences sought. All runs have one seed and one length, so the variants
 * under circuits are offered the very same requests.
 */
final class SwitchingAlternatives {
    private static final String SIMULATION = "simulation";
    private static final double PILOT = 1e5;

    /** So many blocked requests tell the blocking to about ±2%. */
    private static final double BLOCKED = 3e4;

    private static final double SHORTEST = 5e5;
    private static final double LONGEST = 4e6;

    private final Solvers solvers;
    private final CircuitSystem system;
    private final Supplier<Progress> steps;

    /** The present system is a row of every group. */
    private final Map<CircuitSystem, Solution> solved = new HashMap<>();

    private final Request withAllocator;
    private final Request simulation;

    /** Takes a short run of the present system, to choose the length of all; a SolverException says why it cannot. */
    SwitchingAlternatives(Solvers solvers, CircuitSystem system, Settings given, Supplier<Progress> steps) {
        this.solvers = solvers;
        this.system = system;
        this.steps = steps;
        Request asked = Request.of(SIMULATION, given);
        this.withAllocator = RunLengths.areGiven(asked) ? asked : RunLengths.lasting(asked, runLength(asked));
        SortedMap<String, String> builtIn =
                new TreeMap<>(withAllocator.settings().values());
        builtIn.remove(UserAllocator.SETTING.name());
        this.simulation = Request.of(SIMULATION, new Settings(builtIn));
    }

    private double runLength(Request asked) {
        double loss;
        try {
            loss = Trials.totalLoss(system.solve(solvers, RunLengths.lasting(asked, PILOT), steps.get())
                    .whole());
        } catch (SolverException tooShort) {
            // If the cause is another, the first full run names it.
            loss = 0;
        }
        return Numbers.toDigits(Math.max(SHORTEST, Math.min(LONGEST, BLOCKED / loss)), 1);
    }

    /** The system as it is; a {@link SolverException} says why it cannot be solved. */
    Solution present() {
        return solution(system);
    }

    List<Comparison.Group> groups() {
        List<Comparison.Group> groups = new ArrayList<>();
        system.network().circuits().ifPresent(circuits -> {
            groups.add(new Comparison.Group("Fit", fits(circuits), ""));
            if (!system.network().demands().isEmpty()) {
                groups.add(new Comparison.Group("Paths", paths(circuits), ""));
                groups.add(new Comparison.Group("Conversion", conversions(), ""));
            }
        });
        FixedGrid grid = FixedGrid.of(system.network());
        groups.add(new Comparison.Group("Switching", switchings(grid), grid.how()));
        return groups;
    }

    private List<Alternative> fits(CircuitSettings circuits) {
        Map<CircuitSystem, String> variants = new LinkedHashMap<>();
        for (Fit fit : Fit.values()) {
            variants.put(with(circuits.withFit(fit)), Names.capitalised(fit.getLiteral()));
        }
        List<Alternative> rows = new ArrayList<>(solve(variants));
        UserAllocator.of(withAllocator.settings())
                .ifPresent(allocator -> rows.add(new Alternative(
                        allocator.name(),
                        false,
                        Optional.of(system.solve(solvers, withAllocator, steps.get())
                                .whole()),
                        Optional.empty(),
                        "")));
        return rows;
    }

    private List<Alternative> paths(CircuitSettings circuits) {
        int present = circuits.paths();
        Map<CircuitSystem, String> variants = new LinkedHashMap<>();
        IntStream.of(1, present, present == 1 ? 3 : (present + 1) / 2, present == 1 ? 5 : 2 * present)
                .sorted()
                .forEach(count ->
                        variants.put(with(searching(circuits, count, circuits.search())), Names.count(count, "path")));
        if (present > 1) {
            Search other = circuits.search() == Search.PATH ? Search.SPECTRUM : Search.PATH;
            variants.put(
                    with(searching(circuits, present, other)), present + " paths, search by " + other.getLiteral());
        }
        return solve(variants);
    }

    private static CircuitSettings searching(CircuitSettings circuits, int paths, Search search) {
        return new CircuitSettings(
                paths,
                circuits.fit(),
                search,
                circuits.sharedSpectrum(),
                circuits.guardSlots(),
                circuits.slotWidth(),
                circuits.modulations(),
                circuits.requests());
    }

    private CircuitSystem with(CircuitSettings circuits) {
        return system.withPorts(port -> port.withCircuits(circuits));
    }

    private List<Alternative> conversions() {
        Map<CircuitSystem, String> variants = new LinkedHashMap<>();
        variants.put(system.withPorts(port -> port.withConversion(Conversion.NONE)), "Nowhere");
        variants.put(system.withPorts(SwitchingAlternatives::converting), "Everywhere");
        variants.putIfAbsent(system, "At some ports");
        return solve(variants);
    }

    private List<Alternative> switchings(FixedGrid grid) {
        Map<CircuitSystem, String> variants = new LinkedHashMap<>();
        variants.put(system.with(grid.circuits()), "Circuits");
        variants.put(system.with(grid.bursts()), "Bursts");
        variants.putIfAbsent(converting(grid.circuits()), "Circuits, full conversion");
        variants.putIfAbsent(converting(grid.bursts()), "Bursts, full conversion");
        return solve(variants);
    }

    private CircuitSystem converting(NetworkSnapshot network) {
        return system.with(network.withPorts(SwitchingAlternatives::converting));
    }

    private static PortSnapshot converting(PortSnapshot port) {
        return port.withoutConverterLimits().withConversion(Conversion.FULL);
    }

    private List<Alternative> solve(Map<CircuitSystem, String> variants) {
        return variants.entrySet().stream()
                .map(variant -> solve(variant.getValue(), variant.getKey()))
                .toList();
    }

    private Alternative solve(String label, CircuitSystem variant) {
        boolean present = variant.equals(system);
        try {
            return new Alternative(label, present, Optional.of(solution(variant)), Optional.empty(), "");
        } catch (SolverException obstacle) {
            String reason = Names.capitalised(Names.inOneLine(obstacle.getMessage()));
            return new Alternative(label, present, Optional.empty(), Optional.empty(), reason);
        }
    }

    private Solution solution(CircuitSystem variant) {
        return solved.computeIfAbsent(
                variant,
                key -> variant.solve(solvers, isExact(variant) ? Request.DEFAULT : simulation, steps.get())
                        .whole());
    }

    /** A method for bursts may be exact on each link and still approximate end to end. */
    private boolean isExact(CircuitSystem variant) {
        return (variant.lonePort() || variant.network().circuits().isPresent())
                && variant.trust(solvers, Request.DEFAULT) == Trust.EXACT;
    }
}
