package org.erlux.sirius;

import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.sirius.layout.Placement;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;

/** Has {@link Placement} take part in every change to a Sirius session, so that one undo takes back both. */
public final class SessionWatcher implements IExecutableExtensionFactory {
    @Override
    public Object create() {
        return Sirius.core("business.api.session.SessionManagerListener")
                .implement(Map.of("notify", arguments -> {
                    hear(new Session(arguments.get(0)), arguments.get(1));
                    return null;
                }))
                .value();
    }

    private static void hear(Session session, Foreign event) {
        Foreign events = Sirius.core("business.api.session.SessionListener");
        boolean opened = event.equals(events.constant("OPENED"));
        if (opened) {
            watch(session);
            Background.onUiThread(WindowWatcher::install);
        }
        if (opened || event.equals(events.constant("REPLACED"))) {
            Background.onUiThread(() -> catchUp(session));
        }
    }

    private static void watch(Session session) {
        Foreign listener = Sirius.transaction("ResourceSetListener")
                .implement(Map.of(
                        "isPrecommitOnly", none -> true,
                        "isAggregatePrecommitListener", none -> true,
                        "transactionAboutToCommit", arguments -> follow(session, arguments.get(0))));
        new Foreign(session.domain()).call("addResourceSetListener", listener);
    }

    private static Command follow(Session session, Foreign event) {
        List<Notification> changes = event.call("getNotifications").elements(Notification.class);
        if (changes.stream().anyMatch(change -> change.getFeature() == Literals.SUBJECT__RESULTS)) {
            session.editors().forEach(SessionWatcher::keepSelection);
        }
        return Placement.after(changes, session.representations(), SessionWatcher::cancelArranging);
    }

    /** Sirius selects whatever is new, just after the transaction. New results would so lose their colours. */
    private static void keepSelection(IEditorPart editor) {
        ISelectionProvider provider = editor.getSite().getSelectionProvider();
        if (Display.getCurrent() != null && provider.getSelection() instanceof IStructuredSelection before) {
            Background.onUiThread(() -> Background.onUiThread(() -> {
                provider.setSelection(new StructuredSelection(before.stream()
                        .filter(selected -> ModelFocus.objectOf(selected).isPresent())
                        .toList()));
                DiagramEditor.of(editor).ifPresent(DiagramEditor::updateToolBar);
            }));
        }
    }

    /** Things may have been moved in the built-in editor since the diagrams were saved. */
    private static void catchUp(Session session) {
        if (session.isOpen()) {
            Command command = Placement.afterLoading(session.representations());
            if (command != null) {
                session.domain().getCommandStack().execute(command);
            }
        }
    }

    /** Sirius would otherwise arrange what is new in a diagram, away from the places that the model gives. */
    private static void cancelArranging(EObject diagram, EObject notation) {
        Sirius.diagramUi("business.api.view.SiriusLayoutDataManager")
                .constant("INSTANCE")
                .call("removeLayoutViews", notation);
        diagram.eAdapters().removeIf(mark -> mark.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
    }
}
