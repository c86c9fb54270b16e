package org.erlux.diagram.spectrum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.SpectrumPicture;
import org.erlux.diagram.spectrum.SpectrumMap.Band;
import org.erlux.diagram.spectrum.SpectrumMap.Lightpath;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.routing.CircuitChecks;

/** Takes a picture of a model's spectrum. Make it on the thread that owns the model, and run it on any. */
public final class SpectrumRun {
    private final Network network;
    private final int guard;
    private final List<Demand> demands;
    private final List<OutputPort> ports;
    private final NetworkSnapshot snapshot;
    private final List<String> refusals = new ArrayList<>();

    /**
     * Prepares a picture of the links, or of the loaded ports of a model that has no links.
     *
     * @throws SolverException if the model is invalid or empty
     */
    public SpectrumRun(Inputs inputs) {
        network = inputs.network();
        guard = network.getGuardSlots();
        demands = List.copyOf(network.getDemands());
        boolean linked = !network.getLinks().isEmpty();
        ports = linked ? Models.networkPorts(network) : portsToShow(inputs);
        if (ports.isEmpty()) {
            throw SolverException.refusal("the model has no links or output ports yet");
        }
        snapshot = linked
                ? inputs.networkSnapshot()
                : inputs.networkSnapshot()
                        .withLinks(ports.stream()
                                .map(port -> hopToNowhere(inputs, port))
                                .toList());
    }

    /** Ports with no links are apart, so one that is refused leaves the others. If all are, the run says why. */
    private List<OutputPort> portsToShow(Inputs inputs) {
        List<OutputPort> all = Models.portsOf(network);
        List<OutputPort> able = new ArrayList<>();
        for (OutputPort port : all) {
            PortSnapshot own = inputs.snapshot(port);
            if (own.offeredLoad() > 0) {
                CircuitChecks.objection(inputs.networkSnapshot().withLinks(List.of(hopToNowhere(inputs, port))))
                        .flatMap(Applicability::objection)
                        .ifPresentOrElse(refusals::add, () -> able.add(port));
            }
        }
        return able.isEmpty() ? all : able;
    }

    private NetworkSnapshot.Hop hopToNowhere(Inputs inputs, OutputPort port) {
        int node = network.getSwitches().indexOf(port.eContainer());
        return new NetworkSnapshot.Hop(Names.path(port), node, node, 0, inputs.snapshot(port));
    }

    /** Says which loaded ports the picture lacks, and why; empty if it has them all. */
    public Optional<String> leftOut() {
        return refusals.stream()
                .findFirst()
                .map(first -> (refusals.size() == 1
                                ? "One port is left out: "
                                : refusals.size() + " ports are left out. For one, ")
                        + first + ".");
    }

    /** What the picture depends on, but for the settings. */
    public NetworkSnapshot snapshot() {
        return snapshot;
    }

    /**
     * Simulates until the network has filled.
     *
     * @param settings may have a seed and an allocator
     * @throws SolverException if the model does not switch circuits, or cannot be simulated
     */
    public SpectrumMap run(Settings settings, Progress progress) {
        return mapOf(Solvers.installed().spectrum(snapshot, settings, progress));
    }

    /** A solver's picture of the {@link #snapshot}, in terms of the model. */
    public SpectrumMap mapOf(SpectrumPicture picture) {
        Map<Integer, Lightpath> byNumber = new HashMap<>();
        List<Band> bands = new ArrayList<>();
        for (SpectrumPicture.Row row : picture.rows()) {
            List<Lightpath> lightpaths = row.blocks().stream()
                    .map(block -> byNumber.computeIfAbsent(
                            block.lightpath(),
                            number -> new Lightpath(originOf(block, row), block.slot(), block.width())))
                    .toList();
            bands.add(new Band(row.name(), row.links().stream().map(ports::get).toList(), row.slots(), lightpaths));
        }
        return new SpectrumMap(network, guard, bands);
    }

    private Subject originOf(SpectrumPicture.Block block, SpectrumPicture.Row row) {
        if (block.demand() != SpectrumPicture.Block.LOCAL) {
            return demands.get(block.demand());
        }
        return ports.get(row.links().stream()
                .filter(link -> snapshot.links().get(link).port().offeredLoad(block.rank()) > 0)
                .findFirst()
                .orElse(row.links().get(0)));
    }
}
