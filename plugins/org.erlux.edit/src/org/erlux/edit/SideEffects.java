package org.erlux.edit;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.Network;

/**
 * What an operation did besides what it was asked to, so that the user can be told. An operation changes or removes
 * something that the user entered only where the model would be invalid otherwise, and always notes it here.
 */
public final class SideEffects extends AdapterImpl {
    private final Set<String> sentences = new LinkedHashSet<>();

    private SideEffects() {}

    /** Runs an operation on a model, and gives its side effects in sentences; empty if there were none. */
    public static String of(Network network, Runnable operation) {
        SideEffects effects = new SideEffects();
        network.eAdapters().add(effects);
        try {
            operation.run();
        } finally {
            network.eAdapters().remove(effects);
        }
        return String.join(" ", effects.sentences);
    }

    /** Tells a sentence to whoever is listening to the model that an object is in. */
    static void note(EObject object, String sentence) {
        for (Adapter adapter : EcoreUtil.getRootContainer(object).eAdapters()) {
            if (adapter instanceof SideEffects effects) {
                effects.sentences.add(sentence);
            }
        }
    }
}
