package org.erlux.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Method;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.SpectrumPicture;
import org.erlux.analysis.solver.SpectrumSource;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Trust;

/** The solvers at hand, and the choice among their methods. */
public final class Solvers {
    private static final String EXTENSION_POINT = "org.erlux.analysis.solvers";
    private static final String NO_FORMULA = "No formula applies, so this is simulated.";
    private static Solvers installed;

    private final List<InstalledSolver> solvers;
    private final List<String> loadFailures;

    /** A set of solvers, the preferred first. */
    public Solvers(List<InstalledSolver> solvers) {
        this(solvers, List.of());
    }

    private Solvers(List<InstalledSolver> solvers, List<String> loadFailures) {
        this.solvers = List.copyOf(solvers);
        this.loadFailures = List.copyOf(loadFailures);
    }

    /** Those that plug-ins contribute. One that cannot be loaded is left out, and named by {@link #loadFailures}. */
    public static synchronized Solvers installed() {
        if (installed == null) {
            List<InstalledSolver> found = new ArrayList<>();
            List<String> failures = new ArrayList<>();
            for (IConfigurationElement element : Extensions.of(EXTENSION_POINT)) {
                String id = element.getAttribute("id");
                try {
                    Solver solver = (Solver) element.createExecutableExtension("class");
                    found.add(new InstalledSolver(
                            Objects.requireNonNull(id, "it has no id"),
                            Objects.requireNonNullElse(element.getAttribute("name"), id),
                            solver));
                } catch (CoreException | RuntimeException | LinkageError broken) {
                    failures.add("The solver “" + id + "” could not be loaded: " + broken.getMessage());
                }
            }
            installed = new Solvers(found, failures);
        }
        return installed;
    }

    public List<InstalledSolver> all() {
        return solvers;
    }

    public List<String> loadFailures() {
        return loadFailures;
    }

    public Optional<InstalledSolver> byId(String id) {
        return solvers.stream().filter(solver -> solver.id().equals(id)).findFirst();
    }

    /** Every method that a request could mean. */
    public List<Method<?>> methods(Request request) {
        return solvers.stream()
                .flatMap(solver -> solver.methods().stream().filter(method -> request.admits(solver, method)))
                .toList();
    }

    /** What every port method says about a port that is offered some load. */
    public List<Candidate<PortMethod>> candidates(PortSnapshot port) {
        return candidates(Solver::portMethods, port, Request.DEFAULT);
    }

    /** What every network method says about a network. */
    public List<Candidate<NetworkMethod>> candidates(NetworkSnapshot network) {
        return candidates(Solver::networkMethods, network, Request.DEFAULT);
    }

    /** The method for a port; a {@link SolverException} says why there is none, and what would apply. */
    public Candidate<PortMethod> choose(PortSnapshot port, Request request) {
        return choose(Solver::portMethods, port, request);
    }

    /**
     * The method for a network. A request for a port method gets the default, which uses it on each link. A request for
     * none gets one that leaves out no port, if there is one.
     */
    public Candidate<NetworkMethod> choose(NetworkSnapshot network, Request request) {
        // No method for circuits solves a link by a port method, or can do without the run's allocator.
        if (network.circuits().isPresent() || UserAllocator.isNamedIn(request.settings())) {
            return choose(Solver::networkMethods, network, request);
        }
        Candidate<NetworkMethod> best =
                choose(Solver::networkMethods, network, namesNetworkMethod(request) ? request : Request.DEFAULT);
        if (request.method().isPresent()) {
            return best;
        }
        return candidates(network).stream()
                .filter(Candidate::applies)
                .sorted(Comparator.comparing(candidate -> candidate.trust().orElseThrow()))
                .filter(candidate -> !candidate.method().leavesOutPorts(network, portMethods(request)))
                .findFirst()
                .orElse(best);
    }

    /**
     * The spectrum of a network of circuits at one instant. It takes about as long as a simulation's warm-up.
     *
     * @param settings may have a seed and an allocator
     * @throws SolverException if no method can simulate the network's circuits
     */
    public SpectrumPicture spectrum(NetworkSnapshot network, Settings settings, Progress progress) {
        if (network.circuits().isEmpty()) {
            throw SolverException.refusal("only a network of circuits has a spectrum to show");
        }
        Function<Solver, List<NetworkMethod>> able = solver -> solver.networkMethods().stream()
                .filter(SpectrumSource.class::isInstance)
                .toList();
        NetworkMethod method = choose(able, network, new Request(Optional.empty(), Optional.empty(), settings))
                .method();
        return ((SpectrumSource) method).picture(network, settings, progress);
    }

    /** What a network method is given to solve its links by, under a request for the network. */
    public Function<PortSnapshot, PortMethod> portMethods(Request request) {
        Request forPorts = forPorts(request);
        return port -> choose(port, forPorts).method();
    }

    /** What a request for a network asks of its ports: the default, unless it names a port method. */
    public Request forPorts(Request request) {
        return namesNetworkMethod(request)
                ? new Request(Optional.empty(), Optional.empty(), request.settings())
                : request;
    }

    private boolean namesNetworkMethod(Request request) {
        return request.method().isPresent() && methods(request).stream().anyMatch(NetworkMethod.class::isInstance);
    }

    /**
     * Solves a port. The figures come in class order with the total last, and a class that is set up but has no load
     * has a figure with no value.
     *
     * @throws SolverException if there is no answer to give
     */
    public Solution solve(PortSnapshot port, Request request, Progress progress) {
        List<Figure> figures = new ArrayList<>();
        for (int rank : port.carriedRanks()) {
            if (port.offeredLoad(rank) == 0) {
                figures.add(
                        Figure.missing(rank, Metrics.LOSS, "The class has no traffic here, and so no loss figure."));
            }
        }
        if (port.offeredLoad() == 0) {
            return new Solution("", "none", figures);
        }
        Candidate<PortMethod> chosen = choose(port, request);
        figures.addAll(explained(chosen, request, chosen.method().solve(port, request.settings(), progress)));
        return new Solution(chosen.solver().id(), chosen.method().name(), figures);
    }

    /** The figures of a chosen method, with a word on each loss if it is a simulation that nobody asked for. */
    static List<Figure> explained(Candidate<?> chosen, Request request, List<Figure> figures) {
        if (request.method().isPresent()
                || chosen.trust().orElseThrow() != Trust.SIMULATED
                || UserAllocator.isNamedIn(request.settings())) {
            return figures;
        }
        return figures.stream()
                .map(figure -> figure.metric().equals(Metrics.LOSS)
                        ? figure.withNote((NO_FORMULA + " " + figure.note()).strip())
                        : figure)
                .toList();
    }

    private <S, M extends Method<S>> List<Candidate<M>> candidates(
            Function<Solver, List<M>> kind, S system, Request request) {
        List<Candidate<M>> candidates = new ArrayList<>();
        for (InstalledSolver solver : solvers) {
            for (M method : kind.apply(solver.solver())) {
                if (request.admits(solver, method)) {
                    candidates.add(new Candidate<>(solver, method, check(method, system, request.settings())));
                }
            }
        }
        return candidates;
    }

    /** Every method is asked about every system, so one faulty plug-in must not take the others with it. */
    private static <S> Applicability check(Method<S> method, S system, Settings settings) {
        try {
            if (UserAllocator.isNamedIn(settings) && !method.settings().contains(UserAllocator.SETTING)) {
                return new Applicability.Unrelated("only a simulation of circuits can use an allocator");
            }
            return LaterSettings.objection(system, method.honours())
                    .<Applicability>map(Applicability.Unrelated::new)
                    .orElseGet(() -> method.check(system));
        } catch (RuntimeException fault) {
            return new Applicability.Refused("its plug-in failed: " + fault);
        }
    }

    private <S, M extends Method<S>> Candidate<M> choose(Function<Solver, List<M>> kind, S system, Request request) {
        List<Candidate<M>> asked = candidates(kind, system, request);
        // What is too large for its formula would take a simulation long, so the user decides.
        boolean maySimulate = request.method().isPresent()
                || asked.stream()
                        .noneMatch(candidate -> candidate.applicability() instanceof Applicability.Refused refused
                                && refused.tooLarge());
        return asked.stream()
                .filter(Candidate::applies)
                .filter(candidate ->
                        request.method().isPresent() || !candidate.method().isOnRequestOnly())
                .filter(candidate -> maySimulate || candidate.trust().orElseThrow() != Trust.SIMULATED)
                .min(Comparator.comparing(candidate -> candidate.trust().orElseThrow()))
                .orElseThrow(() -> SolverException.refusal(Refusals.explain(
                        request,
                        asked,
                        candidates(
                                kind, system, new Request(Optional.empty(), Optional.empty(), request.settings())))));
    }
}
