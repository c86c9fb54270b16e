package org.erlux.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.BurstSource;
import org.erlux.model.ClassShare;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Ids;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** The kinds of source, between which one can be changed in place. */
public enum SourceKind {
    POISSON("Poisson", Literals.POISSON_SOURCE),
    ON_OFF("on-off", Literals.ON_OFF_SOURCE),
    SLOTTED("slotted", Literals.SLOTTED_SOURCE);

    private final String label;
    private final EClass type;

    SourceKind(String label, EClass type) {
        this.label = label;
        this.type = type;
    }

    public static SourceKind of(Source source) {
        return Stream.of(values())
                .filter(kind -> kind.type.isInstance(source))
                .findFirst()
                .orElseThrow();
    }

    /** Whether a model's switching can use it: requests for circuits are Poisson. */
    public boolean appliesTo(Network network) {
        return this == POISSON || !Circuits.areSwitchedIn(network);
    }

    public String label() {
        return label;
    }

    /**
     * Puts a source of this kind in the place of another, with its name, load, classes, ports and studies. Bursts have
     * one class to a source, so a slotted source of several classes becomes several, which share its load.
     *
     * @return the new sources, or the old one if it is of this kind already
     */
    public List<Source> replace(Source old) {
        if (of(old) == this) {
            return List.of(old);
        }
        List<Source> siblings = ((Switch) old.eContainer()).getSources();
        Network network = Models.networkOf(old);
        int index = siblings.indexOf(old);
        List<Source> made = new ArrayList<>();
        loadsOf(old).forEach((trafficClass, load) -> made.add(create(old, trafficClass, load)));
        Source heir = made.get(0);
        heir.setId(old.getId());
        heir.setName(old.getName());
        heir.setX(old.getX());
        heir.setY(old.getY());
        for (EStructuralFeature.Setting use : EcoreUtil.UsageCrossReferencer.find(old, network)) {
            EcoreUtil.replace(use, old, heir);
        }
        siblings.set(index, heir);
        for (Source further : made.subList(1, made.size())) {
            further.setName(Defaults.distinct(Names.of(heir), siblings));
            siblings.add(++index, further);
        }
        if (made.size() > 1) {
            SideEffects.note(heir, Names.of(heir) + " is now " + made.size() + " sources, one for each class.");
        }
        List<String> dropped = droppedFrom(old);
        if (!dropped.isEmpty()) {
            SideEffects.note(heir, Names.of(heir) + " no longer has its " + String.join(" and ", dropped) + ".");
        }
        Ids.assignMissing(network);
        return made;
    }

    /** The settings of a source of another kind for which this kind has no place. */
    private List<String> droppedFrom(Source old) {
        List<String> dropped = new ArrayList<>();
        if (old instanceof OnOffSource onOff) {
            if (this == POISSON) {
                dropped.add(Names.count(onOff.getPopulation(), "sender"));
            }
            if (onOff.getOffTime() != null || onOff.isOffFollowsBurst()) {
                dropped.add("off times");
            }
        } else if (old instanceof SlottedSource slotted && this == POISSON) {
            dropped.add(Names.count(slotted.getInputs(), "input"));
        }
        return dropped;
    }

    /** The load of each class of a source; under null if it has no class. */
    private static Map<TrafficClass, Double> loadsOf(Source source) {
        Map<TrafficClass, Double> loads = new LinkedHashMap<>();
        if (source instanceof SlottedSource slotted) {
            double total = slotted.getShares().stream()
                    .mapToDouble(ClassShare::getShare)
                    .sum();
            if (total > 0 && Double.isFinite(total)) {
                slotted.getShares()
                        .forEach(share -> loads.merge(
                                share.getTrafficClass(), source.getLoad() * (share.getShare() / total), Double::sum));
            }
        }
        if (loads.isEmpty()) {
            loads.put(Models.classesOf(source).stream().findFirst().orElse(null), source.getLoad());
        }
        return loads;
    }

    private Source create(Source old, TrafficClass trafficClass, double load) {
        Source source = (Source) EcoreUtil.create(type);
        source.setLoad(load);
        source.setInput(old.getInput());
        source.setOutput(old.getOutput());
        if (source instanceof BurstSource bursts) {
            bursts.setTrafficClass(trafficClass);
        }
        if (source instanceof OnOffSource onOff) {
            double usual = Sources.SENDERS_PER_CHANNEL * Defaults.channels(old.getOutput());
            onOff.setPopulation(
                    enoughFor(load, old instanceof SlottedSource slotted ? slotted.getInputs() : (int) usual));
        } else if (source instanceof SlottedSource slotted) {
            slotted.setInputs(
                    enoughFor(load, old instanceof OnOffSource onOff ? onOff.getPopulation() : Sources.SLOTTED_INPUTS));
            Sources.setShare(
                    slotted, trafficClass == null ? Defaults.firstClass(Models.networkOf(old)) : trafficClass, 1.0);
        }
        return source;
    }

    /** So many senders if they can offer a load, and otherwise enough to be busy half the time. */
    public static int enoughFor(double load, int senders) {
        return senders > load ? senders : (int) Math.max(1, Math.ceil(2 * load));
    }
}
