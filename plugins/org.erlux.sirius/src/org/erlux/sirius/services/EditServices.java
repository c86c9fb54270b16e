package org.erlux.sirius.services;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Theme;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Deletion;
import org.erlux.edit.Reconnection;
import org.erlux.edit.SideEffects;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.diagram.SceneActions;

/**
 * What the viewpoint's tools do, each by way of {@code org.erlux.edit}. A tool is named by its constant in {@link
 * CreationTool} or {@link ConnectionTool}, and the end of a connection by its reference.
 */
public final class EditServices {
    public boolean switchesCircuits(EObject subject) {
        return Circuits.areSwitchedIn(subject);
    }

    public boolean canCreate(EObject target, String tool) {
        return CreationTool.valueOf(tool).objection(target).isEmpty();
    }

    public EObject create(EObject target, String tool) {
        return add(target, () -> List.of(CreationTool.valueOf(tool).create(target)));
    }

    public boolean canStart(EObject start, String tool) {
        return ConnectionTool.valueOf(tool).canStartAt(start);
    }

    public boolean canConnect(EObject start, String tool, EObject end) {
        return ConnectionTool.valueOf(tool).objection(start, end).isEmpty();
    }

    public EObject connect(EObject start, String tool, EObject end) {
        if (ConnectionTool.valueOf(tool) != ConnectionTool.FEED) {
            Network network = Models.networkOf(start);
            SceneActions.pin(Diagram.of(network, OpenModel.of(network).findings(), Theme.LIGHT)
                    .scene()
                    .nodes());
        }
        return add(start, () -> ConnectionTool.valueOf(tool).connectAll(start, end));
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
    private static EObject add(EObject context, Supplier<List<? extends EObject>> operation) {
        List<EObject> created = new ArrayList<>();
        StatusLine.showEffects(SideEffects.of(Models.networkOf(context), () -> created.addAll(operation.get())));
        Background.onUiThread(() -> {
            if (ModelFocus.objectOf(created.get(0)).isPresent()) {
                ModelFocus.current().select(created);
            }
        });
        return created.get(0);
    }

    private static Reconnection reconnection(Element connection, String end) {
        return new Reconnection(connection, (EReference) connection.eClass().getEStructuralFeature(end));
    }
}
