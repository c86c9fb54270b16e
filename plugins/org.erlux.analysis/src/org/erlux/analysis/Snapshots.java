package org.erlux.analysis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.BurstSource;
import org.erlux.model.ClassShare;
import org.erlux.model.Distribution;
import org.erlux.model.Erlang;
import org.erlux.model.ErluxPackage;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Fixed;
import org.erlux.model.Link;
import org.erlux.model.Lognormal;
import org.erlux.model.Mixture;
import org.erlux.model.MixturePart;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.Pareto;
import org.erlux.model.SimpleDistribution;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.text.Names;

/** Copies valid parts of a model into the records that solvers work on. */
final class Snapshots {
    private final Network network;
    private final List<ClassSnapshot> classes;
    private final Optional<CircuitSettings> circuits;

    Snapshots(Network network) {
        this.network = network;
        this.classes =
                List.copyOf(network.getClasses().stream().map(Snapshots::of).toList());
        this.circuits = Optional.of(network).filter(Circuits::areSwitchedIn).map(CircuitSnapshots::of);
    }

    PortSnapshot of(OutputPort port) {
        List<OutputPort> sharers = Models.sharersOf(port);
        if (sharers.isEmpty()) {
            return alone(port);
        }
        return alone(port)
                .withSharedPool(new SharedPool(
                        ((Switch) port.eContainer()).getConverterPool().getConverters(),
                        sharers.stream()
                                .filter(other -> other != port)
                                .map(this::alone)
                                .toList(),
                        sharers.indexOf(port)));
    }

    private PortSnapshot alone(OutputPort port) {
        PortSnapshot alone = new PortSnapshot(
                        port.getFibres(),
                        port.getWavelengths().getCount(),
                        port.getWavelengths().getConversion(),
                        port.getContention(),
                        Optional.ofNullable(port.getBuffer()).map(Snapshots::of),
                        ((Switch) port.eContainer()).getProcessingTime(),
                        classes,
                        Models.sourcesOf(port).stream().map(this::of).toList(),
                        laterSettings(port),
                        Optional.empty(),
                        Optional.empty())
                .withoutSharedPool();
        return circuits.map(alone::withCircuits).orElse(alone);
    }

    /** Those of the port and of what contains it. */
    private static SortedMap<String, String> laterSettings(OutputPort port) {
        SortedMap<String, String> inUse = new TreeMap<>();
        for (EObject element = port; element != null; element = element.eContainer()) {
            for (ModelSetting setting : LaterSettings.DECLARED) {
                if (setting.isInUse(element) && !CircuitSnapshots.HELD.contains(setting.attribute())) {
                    inUse.put(setting.name(), setting.get(element).toString());
                }
            }
        }
        return inUse;
    }

    NetworkSnapshot ofNetwork() {
        Map<EObject, Integer> index = new IdentityHashMap<>();
        for (List<? extends EObject> list : List.of(network.getSwitches(), network.getLinks())) {
            for (int position = 0; position < list.size(); position++) {
                index.put(list.get(position), position);
            }
        }
        List<NetworkSnapshot.Hop> links = new ArrayList<>();
        for (OutputPort port : Models.networkPorts(network)) {
            Link link = links.size() < network.getLinks().size()
                    ? network.getLinks().get(links.size())
                    : null;
            int from = index.get(port.eContainer());
            links.add(new NetworkSnapshot.Hop(
                    Names.path(port),
                    from,
                    link == null ? from : index.get(link.getTo().eContainer()),
                    link == null ? 0 : link.getLength(),
                    of(port)));
        }
        List<NetworkSnapshot.Flow> demands = network.getDemands().stream()
                .map(demand -> new NetworkSnapshot.Flow(
                        Names.of(demand),
                        index.get(demand.getSource()),
                        index.get(demand.getDestination()),
                        rank(demand.getTrafficClass()),
                        demand.getLoad(),
                        demand.eIsSet(ErluxPackage.Literals.DEMAND__ROUTE)
                                ? demand.getRoute().stream().map(index::get).toList()
                                : List.of(),
                        demand.isRouteRecommended()))
                .toList();
        return new NetworkSnapshot(
                classes,
                network.getRouting(),
                network.getSwitches().stream().map(Names::of).toList(),
                links,
                demands);
    }

    private int rank(TrafficClass trafficClass) {
        return network.getClasses().indexOf(trafficClass);
    }

    private Traffic of(Source source) {
        if (source instanceof SlottedSource slotted) {
            double total = slotted.getShares().stream()
                    .mapToDouble(ClassShare::getShare)
                    .sum();
            SortedMap<Integer, Double> shares = new TreeMap<>();
            slotted.getShares()
                    .forEach(share ->
                            shares.merge(rank(share.getTrafficClass()), share.getShare() / total, Double::sum));
            return new Traffic.Slotted(source.getLoad(), slotted.getInputs(), shares);
        }
        int rank = rank(((BurstSource) source).getTrafficClass());
        if (source instanceof OnOffSource onOff) {
            LengthLaw offShape = onOff.getOffTime() == null ? new LengthLaw.Exponential(1) : of(onOff.getOffTime());
            return new Traffic.OnOff(
                    rank,
                    source.getLoad(),
                    onOff.getPopulation(),
                    onOff.isOffFollowsBurst() ? Optional.empty() : Optional.of(offShape));
        }
        return new Traffic.Poisson(rank, source.getLoad());
    }

    private static BufferSnapshot of(FdlBuffer buffer) {
        return new BufferSnapshot(
                buffer.getDelayLines(), buffer.getSlotTime(), buffer.getPolicy(), Models.thresholdsInForce(buffer));
    }

    private static ClassSnapshot of(TrafficClass trafficClass) {
        Integer hopLimit = trafficClass.getHopLimit();
        return new ClassSnapshot(
                trafficClass.getId(),
                Names.of(trafficClass),
                of(trafficClass.getBurstLength()),
                optional(trafficClass.getLongestBurst()),
                hopLimit == null ? OptionalInt.empty() : OptionalInt.of(hopLimit),
                optional(trafficClass.getOffsetTime()),
                optional(trafficClass.getLossTarget()));
    }

    private static OptionalDouble optional(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static LengthLaw of(Distribution distribution) {
        if (distribution instanceof Mixture mixture) {
            double total = mixture.getParts().stream()
                    .mapToDouble(MixturePart::getWeight)
                    .sum();
            return new LengthLaw.Mixture(mixture.getParts().stream()
                    .map(part -> new LengthLaw.Part(
                            part.getWeight() / total,
                            part.isExponential()
                                    ? new LengthLaw.Exponential(part.getMean())
                                    : new LengthLaw.Fixed(part.getMean())))
                    .toList());
        }
        double mean = ((SimpleDistribution) distribution).getMean();
        if (distribution instanceof Erlang erlang) {
            return new LengthLaw.Erlang(mean, erlang.getStages());
        }
        if (distribution instanceof Lognormal lognormal) {
            return new LengthLaw.Lognormal(mean, lognormal.getVariation());
        }
        if (distribution instanceof Pareto pareto) {
            return new LengthLaw.Pareto(mean, pareto.getShape());
        }
        return distribution instanceof Fixed ? new LengthLaw.Fixed(mean) : new LengthLaw.Exponential(mean);
    }
}
