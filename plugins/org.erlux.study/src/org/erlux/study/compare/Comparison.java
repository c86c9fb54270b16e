package org.erlux.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.routing.Routes;
import org.erlux.study.advice.Loads;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.circuit.CircuitSystem;
import org.erlux.study.recommend.Searches;

/**
 * The alternatives for a port or a network, side by side at the same traffic.
 *
 * @param lead sentences on what the figures are
 * @param ranks those of the classes that have traffic
 */
public record Comparison(String lead, List<ClassSnapshot> classes, List<Integer> ranks, List<Comparison.Group> groups) {
    /** The alternatives in one respect, such as the buffer policy. The note may be empty. */
    public record Group(String title, List<Alternative> alternatives, String note) {
        Group(String title, List<Alternative> alternatives) {
            this(title, alternatives, "");
        }
    }

    /** What is compared for a subject: the network, but for a port of bursts and for a port that stands alone. */
    public static Subject subjectOf(Inputs inputs, Subject selected) {
        boolean alone =
                selected instanceof OutputPort && !(Circuits.areSwitchedIn(selected) && inputs.isNetworked(selected));
        return alone ? selected : inputs.network();
    }

    /**
     * Takes snapshots of a {@link #subjectOf subject} on the thread that owns the model, and gives the work that
     * remains, for any thread.
     *
     * @param settings those of the simulations
     * @throws SolverException if the subject is invalid
     */
    public static Function<Progress, Comparison> prepare(
            Solvers solvers, Recommenders recommenders, Inputs inputs, Subject subject, Settings settings) {
        if (UserAllocator.isNamedIn(settings) && !Circuits.areSwitchedIn(subject)) {
            throw SolverException.refusal("An allocator is for circuits, and the model switches bursts.");
        }
        if (!(subject instanceof OutputPort) || Circuits.areSwitchedIn(subject)) {
            CircuitSystem system = subject instanceof OutputPort port
                    ? CircuitSystem.of(inputs.snapshot(port))
                    : CircuitSystem.of(inputs.networkSnapshot());
            return progress -> of(solvers, system, settings, progress);
        }
        Function<Progress, PortSnapshot> offered = OfferedTraffic.at(solvers, inputs, (OutputPort) subject);
        String caveat =
                inputs.isNetworked(subject) ? " What the demands bring is taken as Poisson, and as it is now." : "";
        return progress -> {
            Comparison found =
                    of(solvers, recommenders, offered.apply(progress.step(0, 2)), settings, progress.step(1, 2));
            return new Comparison(found.lead + caveat, found.classes, found.ranks, found.groups);
        };
    }

    /**
     * Solves the alternatives for a port of bursts or packets. One that no method can do gets the reason in place of
     * figures.
     *
     * @throws SolverException if the port is offered no traffic
     * @throws CancellationException if cancelled
     */
    static Comparison of(
            Solvers solvers, Recommenders recommenders, PortSnapshot port, Settings settings, Progress progress) {
        if (port.offeredLoad() == 0) {
            throw SolverException.refusal("The port is offered no traffic, so there is nothing to compare.");
        }
        Alternatives alternatives = new Alternatives(solvers, recommenders, port, settings, Searches.steps(progress));
        List<Group> groups = new ArrayList<>();
        // With one class there is nothing to share, so every policy is FIFO.
        if (port.buffer().isPresent() && port.loadedRanks().length > 1) {
            groups.add(new Group("Buffer policy", alternatives.policies()));
        }
        if (!port.isSlotted()) {
            groups.add(new Group("Contention", alternatives.contentions()));
        }
        groups.add(new Group("Delay lines", alternatives.delayLines()));
        if (port.wavelengths() > 1) {
            groups.add(new Group("Wavelength conversion", alternatives.conversions()));
        }
        groups.add(new Group("Method", alternatives.methods()));
        groups.removeIf(group -> group.alternatives().isEmpty());
        return new Comparison(
                lead("loss", port.offeredLoad()),
                port.classes(),
                IntStream.of(port.loadedRanks()).boxed().toList(),
                List.copyOf(groups));
    }

    private static Comparison of(Solvers solvers, CircuitSystem system, Settings settings, Progress progress) {
        double load = Loads.offered(system.network(), OptionalInt.empty());
        if (load == 0) {
            throw SolverException.refusal("No traffic is offered, so there is nothing to compare.");
        }
        SwitchingAlternatives alternatives =
                new SwitchingAlternatives(solvers, system, settings, Searches.steps(progress));
        Solution present = alternatives.present();
        List<Integer> ranks = present.figures().stream()
                .filter(figure ->
                        figure.rank() != Figure.TOTAL && figure.value().isPresent())
                .map(Figure::rank)
                .distinct()
                .toList();
        if (ranks.isEmpty()) {
            throw SolverException.refusal("No demand can be carried. Analyse the network to see why.");
        }
        List<Group> groups = alternatives.groups();
        String runs = groups.stream()
                .flatMap(group -> group.alternatives().stream())
                .flatMap(row -> row.loss(ranks.get(0)).stream())
                .filter(figure -> figure.interval().isPresent())
                .findFirst()
                .map(figure ->
                        " A figure with ± is simulated (" + figure.settings() + "), and that is its 95% interval.")
                .orElse("");
        String measure = system.network().circuits().isPresent() ? "blocking" : "loss";
        return new Comparison(
                lead(measure, load) + leftOut(system.network()) + runs,
                system.network().classes(),
                ranks,
                List.copyOf(groups));
    }

    private static String leftOut(NetworkSnapshot network) {
        Routes routes = Routes.of(network);
        double[] loads = IntStream.range(0, network.demands().size())
                .filter(demand -> !routes.isRouted(demand))
                .mapToDouble(demand -> network.demands().get(demand).load())
                .toArray();
        return loads.length == 0
                ? ""
                : " The figures leave out "
                        + Numbers.rounded(DoubleStream.of(loads).sum(), 4) + " Erl of that, from "
                        + Names.count(loads.length, "demand") + " with no route.";
    }

    private static String lead(String measure, double load) {
        return "The " + measure + " of each class at the same traffic, " + Numbers.rounded(load, 4) + " Erl.";
    }
}
