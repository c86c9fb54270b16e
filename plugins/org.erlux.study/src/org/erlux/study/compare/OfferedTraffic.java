package org.erlux.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.Trust;

/** Finds what a port is offered: its own sources and, on a link, the demands as thinned by the links upstream. */
final class OfferedTraffic {
    private OfferedTraffic() {}

    /**
     * Takes snapshots on the thread that owns the model, and gives the work that remains, for any thread.
     *
     * @throws SolverException if the port, or the network that it depends on, is invalid
     */
    static Function<Progress, PortSnapshot> at(Solvers solvers, Inputs inputs, OutputPort port) {
        if (!inputs.isNetworked(port)) {
            PortSnapshot alone = inputs.snapshot(port);
            return progress -> alone;
        }
        NetworkSnapshot network = inputs.networkSnapshot();
        int link =
                inputs.network().getLinks().stream().map(Link::getFrom).toList().indexOf(port);
        return progress -> onLink(solvers, network, link, progress);
    }

    /**
     * A network method reports losses and not loads, but it hands each link's port, loaded, to a port method. So the
     * link gets a list of classes that can be recognised, and the last port seen with that list is the answer.
     */
    private static PortSnapshot onLink(Solvers solvers, NetworkSnapshot network, int link, Progress progress) {
        NetworkSnapshot.Hop hop = network.links().get(link);
        List<ClassSnapshot> marked = network.classes().stream()
                .map(each -> new ClassSnapshot(
                        "watched " + each.id(),
                        each.name(),
                        each.length(),
                        each.longestBurst(),
                        each.hopLimit(),
                        each.offsetTime(),
                        each.lossTarget()))
                .toList();
        List<NetworkSnapshot.Hop> links = new ArrayList<>(network.links());
        links.set(link, hop.withPort(hop.port().withClasses(marked)));
        AtomicReference<PortSnapshot> last = new AtomicReference<>(hop.port());
        Function<PortSnapshot, PortMethod> portMethods = port -> {
            if (!port.classes().equals(marked)) {
                return solvers.choose(port, Request.DEFAULT).method();
            }
            last.set(port);
            return new Watched(solvers.choose(port, Request.DEFAULT).method(), last::set);
        };
        // The default may be a simulation of the whole, which asks no port method.
        solvers.candidates(network).stream()
                .filter(candidate -> candidate.applies() && candidate.trust().orElseThrow() != Trust.SIMULATED)
                .findFirst()
                .orElseGet(() -> solvers.choose(network, Request.DEFAULT))
                .method()
                .solve(
                        new NetworkSnapshot(
                                network.classes(), network.routing(), network.switches(), links, network.demands()),
                        portMethods,
                        Settings.NONE,
                        progress);
        return last.get().withClasses(network.classes());
    }

    /** A method that tells what it is asked to solve. */
    private record Watched(PortMethod method, Consumer<PortSnapshot> watcher) implements PortMethod {
        @Override
        public String name() {
            return method.name();
        }

        @Override
        public String description() {
            return method.description();
        }

        @Override
        public Applicability check(PortSnapshot port) {
            return method.check(port);
        }

        @Override
        public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
            watcher.accept(port);
            return method.solve(port, settings, progress);
        }
    }
}
