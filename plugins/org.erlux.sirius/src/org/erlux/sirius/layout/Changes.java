package org.erlux.sirius.layout;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.sirius.face.Notation.NotationFeatures;
import org.erlux.sirius.face.Sirius;

/** What a transaction has done to a model and to its diagrams. */
final class Changes {
    private final NotationFeatures notation = Sirius.statics(NotationFeatures.class);
    private final Set<Object> position = Set.of(notation.x(), notation.y(), Literals.PLACED__X, Literals.PLACED__Y);
    private final Set<Object> ends = Set.of(notation.source(), notation.target());
    private final Set<EObject> touched = new HashSet<>();
    private final Set<Object> added = new HashSet<>();
    private final Set<Object> moved = new HashSet<>();
    private final Set<Object> reconnected = new HashSet<>();

    Changes(List<Notification> notifications) {
        for (Notification change : notifications) {
            if (!change.isTouch()
                    && change.getNotifier() instanceof EObject object
                    && change.getFeature() instanceof EStructuralFeature feature) {
                note(object, feature, change.getNewValue());
            } else if (change.getNotifier() instanceof Resource && change.getEventType() == Notification.ADD) {
                // A new diagram is a root of its file.
                added.add(change.getNewValue());
            }
        }
    }

    private void note(EObject object, EStructuralFeature feature, Object value) {
        for (EObject around = object; around != null && touched.add(around); ) {
            around = around.eContainer();
        }
        if (feature instanceof EReference reference && reference.isContainment()) {
            added.addAll(value instanceof Collection<?> many ? many : Collections.singleton(value));
        } else if (position.contains(feature)) {
            moved.add(object);
        } else if (ends.contains(feature)) {
            reconnected.add(object);
        }
    }

    /** Whether an object, or anything in it, has changed. */
    boolean touch(EObject object) {
        return touched.contains(object);
    }

    /** Whether an object has been added, by itself or within another. */
    boolean add(EObject object) {
        return object != null && (added.contains(object) || add(object.eContainer()));
    }

    /** Whether the position of a part of the model, or of the bounds of a view, has changed. */
    boolean move(EObject object) {
        return moved.contains(object);
    }

    boolean reconnect(View edge) {
        return reconnected.contains(edge.notation());
    }
}
