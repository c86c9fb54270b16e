package org.erlux.edit;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.Distribution;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Mixture;
import org.erlux.model.MixturePart;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.Placed;
import org.erlux.model.SimpleDistribution;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.text.Names;

/** Changes the values of elements, and whatever must follow from that. */
public final class Values {
    private Values() {}

    /** Sets one feature. A buffer's thresholds follow its size and its policy. */
    public static void set(EObject object, EStructuralFeature feature, Object value) {
        Object storable = value instanceof String text ? Names.storable(text) : value;
        if (Objects.equals(object.eGet(feature), storable)) {
            return;
        }
        object.eSet(feature, storable);
        if (feature == Literals.FDL_BUFFER__DELAY_LINES) {
            Buffers.tidy((FdlBuffer) object);
        } else if (feature == Literals.FDL_BUFFER__POLICY) {
            Buffers.addMissingThresholds((FdlBuffer) object);
        } else if (feature == Literals.ON_OFF_SOURCE__OFF_FOLLOWS_BURST && Boolean.TRUE.equals(value)) {
            if (((OnOffSource) object).getOffTime() != null) {
                ((OnOffSource) object).setOffTime(null);
                SideEffects.note(object, "Off times now follow the burst, so their distribution was removed.");
            }
        }
    }

    /** Sets a setting of an element, with whatever follows from that; null clears an optional one. */
    public static void set(EObject element, ModelSetting setting, Object value) {
        if (setting.isWholePart()) {
            setting.set(element, value);
        } else {
            setting.holder(element).ifPresent(holder -> set(holder, setting.attribute(), value));
        }
    }

    /** Renames an element, unless the name is blank. */
    public static void rename(Element element, String name) {
        if (!name.isBlank()) {
            set(element, Literals.ELEMENT__NAME, name.strip());
        }
    }

    /** Puts the centre of an element at a place in its diagram. */
    public static void place(Placed element, double x, double y) {
        set(element, Literals.PLACED__X, (int) Math.round(x));
        set(element, Literals.PLACED__Y, (int) Math.round(y));
    }

    /** Leaves an element to the automatic layout. */
    public static void unplace(Placed element) {
        set(element, Literals.PLACED__X, null);
        set(element, Literals.PLACED__Y, null);
    }

    /** Gives a class another priority; rank 0 is the highest. */
    public static void setRank(TrafficClass trafficClass, int rank) {
        Network network = Models.networkOf(trafficClass);
        network.getClasses().move(rank, trafficClass);
        for (FdlBuffer buffer : Buffers.of(network)) {
            Buffers.tidy(buffer);
            Buffers.addMissingThresholds(buffer);
        }
    }

    /** Replaces a distribution by one of another kind with the same mean, or by none if {@code kind} is null. */
    public static void setDistribution(EObject owner, EReference feature, EClass kind) {
        Distribution old = (Distribution) owner.eGet(feature);
        if (kind == (old == null ? null : old.eClass())) {
            return;
        }
        double mean = old == null || !(Models.meanOf(old) > 0) ? Defaults.MEAN_LENGTH : Models.meanOf(old);
        Distribution replacement = kind == null ? null : (Distribution) EcoreUtil.create(kind);
        if (replacement instanceof SimpleDistribution simple) {
            simple.setMean(mean);
        } else if (replacement instanceof Mixture mixture) {
            addPart(mixture).setMean(mean / 2);
            addPart(mixture).setMean(mean + mean / 2);
        }
        owner.eSet(feature, replacement);
    }

    /** Adds an alternative to a mixture, like its last. */
    public static MixturePart addPart(Mixture mixture) {
        MixturePart part = Defaults.FACTORY.createMixturePart();
        List<MixturePart> parts = mixture.getParts();
        part.setMean(
                parts.isEmpty()
                        ? Defaults.MEAN_LENGTH
                        : parts.get(parts.size() - 1).getMean());
        parts.add(part);
        return part;
    }
}
