package org.erlux.sirius.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Deletion;
import org.erlux.edit.Reconnection;
import org.erlux.edit.SideEffects;
import org.erlux.model.Element;
import org.erlux.model.query.Models;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.StatusLine;

/**
 * What the viewpoint's tools do, each by way of {@code org.erlux.edit}. A tool is named by its constant in {@link
 * CreationTool} or {@link ConnectionTool}, and the end of a connection by its reference.
 */
public final class EditServices {
    /** Whether a tool is of use under a model's switching. */
    public boolean offers(EObject subject, String tool) {
        return CreationTool.valueOf(tool).appliesTo(Models.networkOf(subject));
    }

    public boolean canCreate(EObject target, String tool) {
        return CreationTool.valueOf(tool).objection(target).isEmpty();
    }

    public EObject create(EObject target, String tool) {
        EObject created = CreationTool.valueOf(tool).create(target);
        selectAfterwards(List.of(created));
        return created;
    }

    public boolean canStart(EObject start, String tool) {
        return ConnectionTool.valueOf(tool).canStartAt(start);
    }

    public boolean canConnect(EObject start, String tool, EObject end) {
        return ConnectionTool.valueOf(tool).objection(start, end).isEmpty();
    }

    public Element connect(EObject start, String tool, EObject end) {
        Element created = ConnectionTool.valueOf(tool).connect(start, end);
        selectAfterwards(List.of(created));
        return created;
    }

    public boolean canReconnect(Element connection, String end, EObject target) {
        return reconnection(connection, end).objection(target).isEmpty();
    }

    public Element reconnect(Element connection, String end, EObject target) {
        StatusLine.showEffects(SideEffects.of(
                Models.networkOf(connection),
                () -> reconnection(connection, end).moveTo(target)));
        return connection;
    }

    public boolean canDelete(EObject object) {
        return Deletion.isDeletable(object);
    }

    public EObject delete(EObject object) {
        StatusLine.showEffects(SideEffects.of(Models.networkOf(object), () -> Deletion.delete(List.of(object))));
        return object;
    }

    /** Sirius would select whatever is new in the diagram, such as a new port's source and its lines. */
    private static void selectAfterwards(List<EObject> created) {
        Background.onUiThread(() -> {
            if (ModelFocus.objectOf(created.get(0)).isPresent()) {
                ModelFocus.current().select(created);
            }
        });
    }

    private static Reconnection reconnection(Element connection, String end) {
        return new Reconnection(connection, (EReference) connection.eClass().getEStructuralFeature(end));
    }
}
