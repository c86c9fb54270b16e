package org.erlux.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot.Hop;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.SpectrumPicture;
import org.erlux.analysis.solver.runs.SimulatedLaws;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.model.Conversion;
import org.erlux.model.Routing;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.lightpath.Allocator;
import org.erlux.simulation.lightpath.AllocatorException;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.simulation.lightpath.Fit;
import org.erlux.simulation.lightpath.RequestMix;
import org.erlux.simulation.lightpath.Search;
import org.erlux.simulation.lightpath.Sizing;

/**
 * What a network of circuits is, resolved once for formulas and simulation alike: its spectra, and who asks for what
 * along which paths. The sources of a link's port ask for circuits over that one link.
 */
public final class Lightpaths {
    private final NetworkSnapshot network;
    private final Spectra spectra;
    private final List<LengthLaw> holdingTimes;
    private final List<CircuitNetwork.Demand> requests = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Integer, String> failedDemands = new TreeMap<>();

    /**
     * What a demand of the {@link #system} stands for in the snapshot.
     *
     * @param local whether it is the sources of one class at a link's port, and not a demand
     * @param index that of the link or the demand
     */
    public record Origin(boolean local, int index, int rank) {
        /** The demand's index, or {@link SpectrumPicture.Block#LOCAL}. */
        public int demand() {
            return local ? SpectrumPicture.Block.LOCAL : index;
        }
    }

    private Lightpaths(NetworkSnapshot network, Progress progress) {
        this.network = network;
        spectra = new Spectra(network);
        holdingTimes = network.classes().stream()
                .map(each -> SimulatedLaws.of(each.length()))
                .toList();
        addDemands(new CandidatePaths(network, progress));
        addSources();
    }

    /** As {@link #of(NetworkSnapshot, Progress)}, with nobody watching. */
    public static Lightpaths of(NetworkSnapshot network) {
        return of(network, Progress.NONE);
    }

    /**
     * Finds the paths of a network.
     *
     * @throws SolverException if {@link CircuitChecks} has an objection
     */
    public static Lightpaths of(NetworkSnapshot network, Progress progress) {
        CircuitChecks.objection(network).flatMap(Applicability::objection).ifPresent(reason -> {
            throw SolverException.refusal(reason);
        });
        return Computations.run(() -> new Lightpaths(network, progress));
    }

    /** A port that has no link, as a network of one link with no length. */
    public static NetworkSnapshot networkOf(PortSnapshot port) {
        return new NetworkSnapshot(
                port.classes(),
                Routing.HOPS,
                List.of("its switch"),
                List.of(new Hop("the port", 0, 0, 0, port)),
                List.of());
    }

    /** How many slots a request takes. */
    public static Sizing sizing(CircuitSettings circuits) {
        return circuits.hasBitRates()
                ? new Sizing.BitRates(
                        circuits.slotWidth(),
                        circuits.modulations().stream()
                                .map(each -> new Sizing.Modulation(each.efficiency(), each.reach()))
                                .toList(),
                        circuits.guardSlots())
                : new Sizing.Widths(circuits.guardSlots());
    }

    private void addDemands(CandidatePaths candidates) {
        // Boxed once, as the paths of a large network have millions of hops.
        Integer[] spectrumOf = new Integer[network.links().size()];
        Arrays.setAll(spectrumOf, spectra::of);
        for (int demand = 0; demand < network.demands().size(); demand++) {
            NetworkSnapshot.Flow flow = network.demands().get(demand);
            List<List<Integer>> paths = candidates.of(demand).stream()
                    .map(links -> links.stream().map(link -> spectrumOf[link]).toList())
                    .toList();
            if (paths.isEmpty()) {
                failedDemands.put(demand, candidates.obstacle(demand).orElseThrow());
            } else if (flow.load() > 0) {
                add(new Origin(false, demand, flow.rank()), flow.source(), flow.destination(), flow.load(), paths);
            }
        }
    }

    private void addSources() {
        for (int link = 0; link < network.links().size(); link++) {
            Hop hop = network.links().get(link);
            for (int rank : hop.port().loadedRanks()) {
                List<List<Integer>> path = List.of(List.of(spectra.of(link)));
                add(
                        new Origin(true, link, rank),
                        hop.from(),
                        end(hop),
                        hop.port().offeredLoad(rank),
                        path);
            }
        }
    }

    private void add(Origin origin, int from, int to, double load, List<List<Integer>> paths) {
        origins.add(origin);
        requests.add(new CircuitNetwork.Demand(from, to, origin.rank(), load, holdingTimes.get(origin.rank()), paths));
    }

    /** A port with no link leads to a switch of its own, after the last. */
    private int end(Hop hop) {
        return hop.to() == hop.from() ? network.switches().size() : hop.to();
    }

    public NetworkSnapshot network() {
        return network;
    }

    /** The links of the {@link #system}. */
    public Spectra spectra() {
        return spectra;
    }

    /** One for each demand of the {@link #system}. What has no load or no path is not among them. */
    public List<Origin> origins() {
        return Collections.unmodifiableList(origins);
    }

    /** The reason for each demand of the snapshot that has no path. */
    public Map<Integer, String> failedDemands() {
        return Collections.unmodifiableMap(failedDemands);
    }

    /** Whether any request is made that has a path. */
    public boolean hasTraffic() {
        return !requests.isEmpty();
    }

    /**
     * The network in the simulator's terms. Its switches and classes have the snapshot's numbers.
     *
     * @throws SolverException unless it {@link #hasTraffic}
     */
    public CircuitNetwork system() {
        if (!hasTraffic()) {
            throw SolverException.refusal("no demand or source has both load and a path");
        }
        List<CircuitNetwork.Link> links = new ArrayList<>();
        for (int spectrum = 0; spectrum < spectra.count(); spectrum++) {
            Hop hop = spectra.first(spectrum);
            links.add(new CircuitNetwork.Link(
                    hop.from(),
                    end(hop),
                    hop.port().fibres(),
                    hop.port().wavelengths(),
                    hop.length(),
                    spectra.isShared(spectrum)));
        }
        Set<CircuitNetwork.Exit> converting = new HashSet<>();
        for (int link = 0; link < network.links().size(); link++) {
            Hop hop = network.links().get(link);
            if (hop.port().conversion() == Conversion.FULL) {
                converting.add(new CircuitNetwork.Exit(hop.from(), spectra.of(link)));
            }
        }
        CircuitSettings circuits = network.circuits().orElseThrow();
        List<RequestMix> mixes = circuits.requests().stream()
                .map(each -> new RequestMix(each.sizes(), each.probabilities()))
                .toList();
        return new CircuitNetwork(links, Set.of(), converting, sizing(circuits), mixes, requests);
    }

    /** The user's allocator if the settings have one, and otherwise the model's fit and search. */
    public Supplier<Allocator> allocator(Settings settings) {
        CircuitSettings circuits = network.circuits().orElseThrow();
        Allocator builtIn = Allocator.of(
                Fit.valueOf(circuits.fit().name()),
                Search.valueOf(circuits.search().name()));
        return UserAllocator.of(settings).map(UserAllocator::factory).orElse(() -> builtIn);
    }

    /**
     * Runs a simulation of the {@link #system}.
     *
     * @throws SolverException with the simulator's objection, or with an allocator's fault in the model's names
     */
    public <T> T simulate(Supplier<T> simulation) {
        try {
            return Computations.run(simulation);
        } catch (AllocatorException fault) {
            throw SolverException.refusal(fault.describe(
                    node -> node < network.switches().size()
                            ? network.switches().get(node)
                            : "outside",
                    spectra::name));
        }
    }
}
