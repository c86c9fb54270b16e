package org.erlux.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.Network;

/**
 * Notes what an operation overwrites in a model, so that it can be put back. EMF's own {@code ChangeRecorder} visits
 * the whole model for every command, and needs seconds to compare two long lists of demands.
 */
final class ChangeLog extends EContentAdapter {
    /** The values that an operation overwrote. */
    static final class Overwritten {
        private final Map<Slot, Value> values = new LinkedHashMap<>();

        /** Whether the model is as it was before, whatever happened in between. */
        boolean isUnchanged() {
            return values.entrySet().stream().allMatch(old -> old.getKey().holds(old.getValue()));
        }

        void restore() {
            values.forEach(Slot::restore);
        }
    }

    private record Value(Object content, boolean isSet) {}

    private record Slot(EObject owner, EStructuralFeature feature) {
        boolean holds(Value value) {
            return Objects.equals(value.content(), owner.eGet(feature))
                    && (!feature.isUnsettable() || value.isSet() == owner.eIsSet(feature));
        }

        void restore(Value value) {
            if (feature.isMany()) {
                restore((List<?>) value.content());
            } else if (value.isSet()) {
                owner.eSet(feature, value.content());
            } else {
                owner.eUnset(feature);
            }
        }

        @SuppressWarnings("unchecked")
        private void restore(List<?> entries) {
            EList<Object> list = (EList<Object>) owner.eGet(feature);
            Set<Object> wanted = new HashSet<>(entries);
            // Left in, each would make setEList move everything that follows it.
            Deletion.removeFrom(list, entry -> !wanted.contains(entry));
            ECollections.setEList(list, entries);
        }
    }

    /** Null between operations. */
    private Overwritten current;

    /** The log of a model, which stays with it. */
    static ChangeLog of(Network network) {
        ChangeLog log = (ChangeLog) EcoreUtil.getAdapter(network.eAdapters(), ChangeLog.class);
        if (log == null) {
            log = new ChangeLog();
            network.eAdapters().add(log);
        }
        return log;
    }

    /** Runs an operation. If it fails, the model is put back as it was. */
    Overwritten record(Runnable operation) {
        Overwritten overwritten = new Overwritten();
        Overwritten outer = current;
        current = overwritten;
        try {
            operation.run();
            return overwritten;
        } catch (RuntimeException failure) {
            current = null;
            overwritten.restore();
            throw failure;
        } finally {
            current = outer;
        }
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == ChangeLog.class;
    }

    @Override
    protected void removeAdapter(Notifier removed) {
        // An operation may go on to change what it has taken out of the model, and undo must put that back too.
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (current != null && !change.isTouch() && change.getFeature() instanceof EStructuralFeature feature) {
            current.values.computeIfAbsent(
                    new Slot((EObject) change.getNotifier(), feature),
                    slot -> new Value(
                            feature.isMany()
                                    ? listBefore(change, (List<?>) slot.owner().eGet(feature))
                                    : change.getOldValue(),
                            change.wasSet()));
        }
    }

    private static List<Object> listBefore(Notification change, List<?> now) {
        List<Object> before = new ArrayList<>(now);
        int position = change.getPosition();
        switch (change.getEventType()) {
            case Notification.SET -> before.set(position, change.getOldValue());
            case Notification.ADD -> before.remove(position);
            case Notification.ADD_MANY ->
                before.subList(position, position + ((List<?>) change.getNewValue()).size())
                        .clear();
            case Notification.REMOVE -> before.add(Math.max(0, position), change.getOldValue());
            case Notification.REMOVE_MANY -> {
                List<?> removed = (List<?>) change.getOldValue();
                for (int index = 0; index < removed.size(); index++) {
                    // A list that was cleared gives no positions.
                    before.add(
                            change.getNewValue() instanceof int[] positions ? positions[index] : index,
                            removed.get(index));
                }
            }
            case Notification.MOVE -> before.add((Integer) change.getOldValue(), before.remove(position));
            default -> throw new IllegalStateException("A list cannot change by " + change);
        }
        return before;
    }
}
