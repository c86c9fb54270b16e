package org.erlux.solver.simulation;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.RunOptions;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Trust;
import org.erlux.routing.NetworkLimits;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.Simulation;

/** Simulates a network's demands along their routes, with no assumption that links are independent. */
final class NetworkSimulation implements NetworkMethod {

    @Override
    public String name() {
        return PortSimulation.PLAIN.name();
    }

    @Override
    public String description() {
        return "Simulates every burst of every demand along its route, with one-way reservation and 95% intervals.";
    }

    @Override
    public List<Setting> settings() {
        return RunOptions.SETTINGS;
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Applicability check(NetworkSnapshot network) {
        return NetworkLimits.objection(network)
                .<Applicability>map(Applicability.Refused::new)
                .orElse(new Applicability.Applies(Trust.SIMULATED, false));
    }

    @Override
    public NetworkFigures solve(
            NetworkSnapshot network,
            Function<PortSnapshot, PortMethod> portMethods,
            Settings settings,
            Progress progress) {
        RunOptions options = new RunOptions(settings);
        RoutedNetwork routed = Computations.run(() -> new RoutedNetwork(network));
        int[] apart = IntStream.range(0, network.links().size())
                .filter(link -> !routed.takesPart(link)
                        && network.links().get(link).port().offeredLoad() > 0)
                .toArray();
        NetworkFigureWriter writer = new NetworkFigureWriter(routed);
        RunMonitor monitor = RunOptions.monitor(progress.step(0, 1 + apart.length));
        routed.system()
                .ifPresent(system ->
                        writer.add(Computations.run(() -> Simulation.run(system, options.run(), monitor)), options));
        NetworkFigures figures = writer.finish();
        for (int index = 0; index < apart.length; index++) {
            simulateAlone(network, apart[index], settings, progress.step(1 + index, 1 + apart.length), figures);
        }
        return figures;
    }

    /** A port that no demand passes through is simulated as well, and not handed to a formula. */
    private static void simulateAlone(
            NetworkSnapshot network, int link, Settings settings, Progress progress, NetworkFigures figures) {
        try {
            progress.checkpoint(0);
            figures.links()
                    .put(
                            link,
                            PortSimulation.PLAIN.solve(network.links().get(link).port(), settings, progress));
        } catch (SolverException refusal) {
            figures.failedLinks().put(link, refusal.getMessage());
        } catch (CancellationException cancelled) {
            figures.failedLinks().put(link, "The simulation was cancelled before it came to this port.");
        }
    }
}
