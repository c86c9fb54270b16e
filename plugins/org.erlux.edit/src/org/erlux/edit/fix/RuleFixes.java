package org.erlux.edit.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.edit.Buffers;
import org.erlux.edit.Defaults;
import org.erlux.edit.Deletion;
import org.erlux.edit.SourceKind;
import org.erlux.edit.Sources;
import org.erlux.edit.Values;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.ConverterPool;
import org.erlux.model.Demand;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Mixture;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.Routing;
import org.erlux.model.Scheduler;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.Threshold;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Models;
import org.erlux.model.settings.Declaration;
import org.erlux.model.text.Names;
import org.erlux.model.util.ErluxSwitch;
import org.erlux.model.validation.Problem;

/** The fixes of settings that do not go together. A problem is told by its object, its feature and its severity. */
final class RuleFixes extends ErluxSwitch<List<QuickFix>> {
    private static final int MOST_CHOICES = 4;

    private final Problem problem;
    private final EStructuralFeature feature;
    private final String name;

    RuleFixes(Problem problem) {
        this.problem = problem;
        this.feature = problem.feature();
        this.name = Names.path(problem.object());
    }

    @Override
    public List<QuickFix> caseOutputPort(OutputPort port) {
        return feature != Literals.OUTPUT_PORT__CONTENTION
                ? null
                : List.of(
                        QuickFix.setting("Set the rule of " + name + " to drop", port, feature, Contention.DROP),
                        toBursts(port));
    }

    @Override
    public List<QuickFix> caseConverterPool(ConverterPool pool) {
        if (Declaration.of(pool.eContainmentFeature()).appliesTo(pool.eContainer())) {
            return null;
        }
        List<QuickFix> fixes = new ArrayList<>();
        if (Models.portsOf(pool.eContainer()).stream().anyMatch(port -> port.getWavelengths() != null)) {
            fixes.add(conversionOn(pool.eContainer()));
        }
        fixes.add(QuickFix.deleting(pool));
        return fixes;
    }

    @Override
    public List<QuickFix> caseWavelengths(Wavelengths wavelengths) {
        return feature != Literals.WAVELENGTHS__TUNING_RANGE
                ? null
                : List.of(
                        conversionOn(wavelengths),
                        QuickFix.setting("Clear the tuning range of " + name, wavelengths, feature, null));
    }

    @Override
    public List<QuickFix> caseFdlBuffer(FdlBuffer buffer) {
        return feature != Literals.FDL_BUFFER__SCHEDULER
                ? null
                : List.of(
                        QuickFix.setting(
                                "Set the scheduler of " + name + " to horizon", buffer, feature, Scheduler.HORIZON),
                        toBursts((OutputPort) buffer.eContainer()));
    }

    @Override
    public List<QuickFix> caseThreshold(Threshold threshold) {
        if (!problem.isError()) {
            return null;
        }
        return List.of(
                feature == Literals.THRESHOLD__PLACES
                        ? new QuickFix(
                                "Put the thresholds of " + name + " in order",
                                () -> Buffers.tidy((FdlBuffer) threshold.eContainer()))
                        : new QuickFix(
                                "Remove the second threshold of " + Names.of(threshold.getTrafficClass()) + " at "
                                        + name,
                                () -> Deletion.delete(List.of(threshold))));
    }

    @Override
    public List<QuickFix> caseMixture(Mixture mixture) {
        return List.of(new QuickFix("Add a part to the mixture of " + name, () -> Values.addPart(mixture)));
    }

    @Override
    public List<QuickFix> caseOnOffSource(OnOffSource source) {
        if (feature == Literals.SOURCE__LOAD && problem.isError()) {
            int senders = SourceKind.enoughFor(source.getLoad(), source.getPopulation());
            return List.of(QuickFix.setting(
                    "Give " + name + " " + Names.count(senders, "sender"),
                    source,
                    Literals.ON_OFF_SOURCE__POPULATION,
                    senders));
        }
        return feature != Literals.ON_OFF_SOURCE__OFF_TIME
                ? null
                : List.of(
                        QuickFix.setting(
                                "Draw the off times of " + name + " from their distribution",
                                source,
                                Literals.ON_OFF_SOURCE__OFF_FOLLOWS_BURST,
                                false),
                        QuickFix.setting("Let the off times of " + name + " follow the burst", source, feature, null));
    }

    @Override
    public List<QuickFix> caseSlottedSource(SlottedSource source) {
        if (feature == Literals.SOURCE__LOAD && problem.isError()) {
            int inputs = SourceKind.enoughFor(source.getLoad(), source.getInputs());
            return List.of(QuickFix.setting(
                    "Give " + name + " " + Names.count(inputs, "input"),
                    source,
                    Literals.SLOTTED_SOURCE__INPUTS,
                    inputs));
        }
        if (feature == Literals.SLOTTED_SOURCE__SHARES) {
            return List.of(new QuickFix("Give the classes equal shares of " + name, () -> {
                Network network = Models.networkOf(source);
                Defaults.firstClass(network);
                network.getClasses().forEach(each -> Sources.setShare(source, each, 1.0));
            }));
        }
        boolean mixed = feature == Literals.SOURCE__OUTPUT && source.getOutput() != null && !problem.isError();
        if (!mixed) {
            return null;
        }
        OutputPort port = source.getOutput();
        SourceKind bursts = burstKindAt(port);
        return List.of(
                new QuickFix("Make " + name + " " + bursts.label(), () -> bursts.replace(source)),
                new QuickFix(
                        "Make the sources of " + Names.path(port) + " slotted",
                        () -> Models.sourcesOf(port).forEach(SourceKind.SLOTTED::replace)));
    }

    @Override
    public List<QuickFix> caseSource(Source source) {
        Switch node = (Switch) source.eContainer();
        List<QuickFix> fixes = new ArrayList<>();
        if (feature == Literals.SOURCE__INPUT) {
            fixes.add(new QuickFix(
                    "Connect " + name + " to a free input port", () -> source.setInput(Sources.freeInput(node))));
        } else if (feature == Literals.SOURCE__OUTPUT) {
            node.getOutputPorts().stream()
                    .limit(MOST_CHOICES)
                    .forEach(port -> fixes.add(
                            QuickFix.setting("Connect " + name + " to " + Names.of(port), source, feature, port)));
            fixes.add(new QuickFix(
                    "Connect " + name + " to a new output port", () -> source.setOutput(Defaults.addOutputPort(node))));
            fixes.add(QuickFix.deleting(source));
        }
        return fixes;
    }

    @Override
    public List<QuickFix> caseLink(Link link) {
        if (feature == Literals.LINK__LENGTH) {
            return List.of(
                    QuickFix.setting("Route by hops", link.eContainer(), Literals.NETWORK__ROUTING, Routing.HOPS));
        }
        if (feature != Literals.LINK__FROM) {
            return feature == Literals.LINK__TO ? List.of(QuickFix.deleting(link)) : null;
        }
        OutputPort shared = link.getFrom();
        QuickFix ownPort = new QuickFix("Give " + name + " an output port of its own", () -> {
            link.setFrom(Defaults.addOutputPort((Switch) shared.eContainer()));
            Defaults.copyChannels(shared, link.getFrom());
        });
        return problem.isError() ? List.of(ownPort) : List.of(toBursts(shared), ownPort);
    }

    @Override
    public List<QuickFix> caseDemand(Demand demand) {
        if (feature == Literals.DEMAND__ROUTE) {
            return List.of(new QuickFix(
                    "Clear the pinned route of " + name, () -> demand.getRoute().clear()));
        }
        return feature == Literals.DEMAND__DESTINATION ? List.of(QuickFix.deleting(demand)) : null;
    }

    /** The sources that send bursts already are left as they were typed. */
    private static QuickFix toBursts(OutputPort port) {
        SourceKind kind = burstKindAt(port);
        return new QuickFix(
                "Make the slotted sources of " + Names.path(port) + " " + kind.label(),
                () -> Models.sourcesOf(port).stream()
                        .filter(SlottedSource.class::isInstance)
                        .toList()
                        .forEach(kind::replace));
    }

    /** The kind of a port's other sources, since a formula wants one kind. */
    private static SourceKind burstKindAt(OutputPort port) {
        return Models.sourcesOf(port).stream()
                .map(SourceKind::of)
                .filter(kind -> kind != SourceKind.SLOTTED)
                .findFirst()
                .orElse(SourceKind.POISSON);
    }

    private QuickFix conversionOn(EObject where) {
        return new QuickFix(
                "Turn conversion on at " + name,
                () -> Models.portsOf(where).stream()
                        .map(OutputPort::getWavelengths)
                        .filter(Objects::nonNull)
                        .forEach(wavelengths -> wavelengths.setConversion(Conversion.FULL)));
    }
}
