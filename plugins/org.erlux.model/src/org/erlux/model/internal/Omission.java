package org.erlux.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.ErluxPackage.Literals;

/** Marks a value that a file left out and whose default nobody would guess, until the value is set. */
public final class Omission extends AdapterImpl {
    private static final Set<EAttribute> NO_OBVIOUS_DEFAULT = Set.of(
            Literals.WAVELENGTHS__COUNT,
            Literals.FDL_BUFFER__DELAY_LINES,
            Literals.FDL_BUFFER__SLOT_TIME,
            Literals.CONVERTER_POOL__CONVERTERS,
            Literals.THRESHOLD__PLACES,
            Literals.SOURCE__LOAD,
            Literals.ON_OFF_SOURCE__POPULATION,
            Literals.SLOTTED_SOURCE__INPUTS,
            Literals.CLASS_SHARE__SHARE,
            Literals.DEMAND__LOAD,
            Literals.ERLANG__STAGES,
            Literals.LOGNORMAL__VARIATION,
            Literals.PARETO__SHAPE,
            Literals.MODULATION__EFFICIENCY);

    private final EAttribute attribute;
    private boolean setSince;

    private Omission(EAttribute attribute) {
        this.attribute = attribute;
    }

    /**
     * Marks what an element of a file has left out.
     *
     * @param stated the names of the features that it gave
     * @param typed whether it was surely not written by Erlux, which itself leaves out a value of 0
     */
    public static void mark(EObject object, Set<String> stated, boolean typed) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (NO_OBVIOUS_DEFAULT.contains(attribute)
                    && !stated.contains(attribute.getName())
                    && (typed || attribute.getDefaultValueLiteral() != null)) {
                object.eAdapters().add(new Omission(attribute));
            }
        }
    }

    /** The attributes of an object that have a default which nobody chose. */
    public static List<EAttribute> of(EObject object) {
        List<EAttribute> omitted = new ArrayList<>();
        // This runs for every demand at every edit, and EMF's iterator is slow.
        for (Object adapter : object.eAdapters().toArray()) {
            if (adapter instanceof Omission omission && !omission.setSince) {
                omitted.add(omission.attribute);
            }
        }
        return omitted;
    }

    @Override
    public void notifyChanged(Notification change) {
        setSince |= change.getFeature() == attribute;
    }
}
