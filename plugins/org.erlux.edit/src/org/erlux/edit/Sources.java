package org.erlux.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.BurstSource;
import org.erlux.model.ClassShare;
import org.erlux.model.InputPort;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.PoissonSource;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;

/** Adds traffic to ports. */
public final class Sources {
    static final int SLOTTED_INPUTS = 16;
    private static final double SLOTTED_LOAD = 0.8;
    static final int SENDERS_PER_CHANNEL = 4;

    private Sources() {}

    /** Where a new source goes: a switch, and those of its ports that are known. */
    record Site(Switch node, InputPort input, OutputPort output) {
        /** The site that a target stands for. A switch with a single output port stands for that port. */
        static Site of(EObject target) {
            Switch node = Models.enclosing(target, Switch.class);
            OutputPort output = Models.solePortOf(target instanceof InputPort ? node : target);
            return new Site(node, target instanceof InputPort input ? input : null, output);
        }
    }

    static PoissonSource addPoisson(Site site) {
        PoissonSource source = Defaults.FACTORY.createPoissonSource();
        source.setTrafficClass(nextClass(site));
        return add(source, site, burstLoad(site));
    }

    static OnOffSource addOnOff(Site site) {
        OnOffSource source = Defaults.FACTORY.createOnOffSource();
        source.setTrafficClass(nextClass(site));
        source.setPopulation((int) (SENDERS_PER_CHANNEL * Defaults.channels(site.output())));
        return add(source, site, burstLoad(site));
    }

    static SlottedSource addSlotted(Site site) {
        Network network = Models.networkOf(site.node());
        Defaults.firstClass(network);
        SlottedSource source = Defaults.FACTORY.createSlottedSource();
        source.setInputs(SLOTTED_INPUTS);
        add(source, site, SLOTTED_LOAD);
        network.getClasses().forEach(trafficClass -> setShare(source, trafficClass, 1.0));
        return source;
    }

    /** A source of the kind that last joined the site's port, or a Poisson one if none has. */
    static Source addFitting(Site site) {
        List<Source> sources = site.output() == null ? List.of() : Models.sourcesOf(site.output());
        Source last = sources.isEmpty() ? null : sources.get(sources.size() - 1);
        if (last instanceof OnOffSource pattern) {
            OnOffSource source = EcoreUtil.copy(pattern);
            source.setId(null);
            Values.unplace(source);
            source.setTrafficClass(nextClass(site));
            return add(source, site, Math.min(pattern.getLoad(), burstLoad(site)));
        }
        return last instanceof SlottedSource ? addSlotted(site) : addPoisson(site);
    }

    /** Gives a port traffic of a class: a share of its slotted source, or else a source like the others. */
    static void addClassTo(OutputPort port, TrafficClass trafficClass) {
        Optional<SlottedSource> slotted = Models.sourcesOf(port).stream()
                .filter(SlottedSource.class::isInstance)
                .map(SlottedSource.class::cast)
                .findFirst();
        if (slotted.isPresent()) {
            setShare(
                    slotted.get(),
                    trafficClass,
                    slotted.get().getShares().stream()
                            .mapToDouble(ClassShare::getShare)
                            .max()
                            .orElse(1));
        } else {
            ((BurstSource) addFitting(Site.of(port))).setTrafficClass(trafficClass);
        }
    }

    /** Sets the share of a class in a slotted source; null takes the class out of it. */
    public static void setShare(SlottedSource source, TrafficClass trafficClass, Double share) {
        if (share == null) {
            source.getShares().removeIf(entry -> entry.getTrafficClass() == trafficClass);
            return;
        }
        ClassShare entry = shareOf(source, trafficClass).orElseGet(Defaults.FACTORY::createClassShare);
        entry.setTrafficClass(trafficClass);
        entry.setShare(share);
        source.getShares().add(entry);
    }

    public static Optional<ClassShare> shareOf(SlottedSource source, TrafficClass trafficClass) {
        return source.getShares().stream()
                .filter(share -> share.getTrafficClass() == trafficClass)
                .findFirst();
    }

    private static <T extends Source> T add(T source, Site site, double load) {
        source.setLoad(load);
        source.setInput(site.input() != null ? site.input() : freeInput(site.node()));
        source.setOutput(site.output());
        return Defaults.add(source, "source ", site.node().getSources());
    }

    /** An input port that no source or link uses, made if there is none. */
    public static InputPort freeInput(Switch node) {
        List<InputPort> free = new ArrayList<>(node.getInputPorts());
        node.getSources().forEach(source -> free.remove(source.getInput()));
        Models.networkOf(node).getLinks().forEach(link -> free.remove(link.getTo()));
        return free.isEmpty() ? Defaults.addInputPort(node) : free.get(0);
    }

    /** Each further source of a port adds less, so that a few of them do not swamp it. */
    private static double burstLoad(Site site) {
        boolean first = site.output() == null || Models.sourcesOf(site.output()).isEmpty();
        return Defaults.CHANNEL_LOAD * Defaults.channels(site.output()) / (first ? 1 : 2);
    }

    /** The highest class that the port does not carry yet. */
    private static TrafficClass nextClass(Site site) {
        Network network = Models.networkOf(site.node());
        List<TrafficClass> unused = new ArrayList<>(network.getClasses());
        if (site.output() != null) {
            Models.sourcesOf(site.output()).forEach(source -> unused.removeAll(Models.classesOf(source)));
        }
        return unused.isEmpty() ? Defaults.firstClass(network) : unused.get(0);
    }
}
