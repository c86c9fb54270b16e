package org.erlux.solver.lightpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.routing.Lightpaths;

/** Solves a port that has no link, as a network of one link. */
record OneLinkMethod(String name, String description, CircuitMethod ofNetworks) implements PortMethod {

    /** On one link of no length a request is always within reach, and has nothing to be aligned with. */
    private static final Set<String> OF_PATHS = Set.of(Metrics.NO_REACH, Metrics.NOT_ALIGNED);

    @Override
    public List<Setting> settings() {
        return ofNetworks.settings();
    }

    @Override
    public Set<String> honours() {
        return ofNetworks.honours();
    }

    @Override
    public boolean isOnRequestOnly() {
        return ofNetworks.isOnRequestOnly();
    }

    @Override
    public Applicability check(PortSnapshot port) {
        return ofNetworks.check(Lightpaths.networkOf(port));
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        Blocking found = ofNetworks.find(Lightpaths.of(Lightpaths.networkOf(port)), settings, progress);
        List<Figure> figures = new ArrayList<>();
        for (String metric : List.of(Metrics.LOSS, Metrics.RATE_LOSS)) {
            figures.addAll(Losses.byClassAndTotal(port, rank -> found.ofClass(rank, metric)));
        }
        found.causes().stream()
                .filter(cause -> !OF_PATHS.contains(cause.metric()))
                .forEach(figures::add);
        figures.add(found.use(0));
        return figures;
    }
}
