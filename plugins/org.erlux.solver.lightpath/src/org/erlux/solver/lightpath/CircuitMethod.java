package org.erlux.solver.lightpath;

import java.util.Set;
import java.util.function.Function;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.routing.CircuitChecks;
import org.erlux.routing.Lightpaths;

/** What all methods for circuits share: the checks, the paths, and which figures there are. */
abstract class CircuitMethod implements NetworkMethod {

    /** Whether it can do a network that {@link CircuitChecks} has passed. */
    abstract Applicability checkCircuits(NetworkSnapshot network);

    /** Solves a network that has traffic. */
    abstract Blocking find(Lightpaths lightpaths, Settings settings, Progress progress);

    @Override
    public final Set<String> honours() {
        return LaterSettings.OF_CIRCUITS;
    }

    @Override
    public final Applicability check(NetworkSnapshot network) {
        return CircuitChecks.objection(network).orElseGet(() -> Computations.check(() -> checkCircuits(network)));
    }

    @Override
    public final NetworkFigures solve(
            NetworkSnapshot network,
            Function<PortSnapshot, PortMethod> portMethods,
            Settings settings,
            Progress progress) {
        Lightpaths lightpaths = Lightpaths.of(network, progress.step(0, Integer.MAX_VALUE));
        FigureLayout layout = new FigureLayout(lightpaths);
        if (lightpaths.hasTraffic()) {
            layout.add(find(lightpaths, settings, progress));
        }
        return layout.finish();
    }
}
