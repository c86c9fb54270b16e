package org.erlux.sirius;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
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
import org.erlux.sirius.face.Notation.NotationDiagram;
import org.erlux.sirius.face.Representations.LayoutDataManager;
import org.erlux.sirius.face.Representations.NotYetOpened;
import org.erlux.sirius.face.Sessions.SessionEvents;
import org.erlux.sirius.face.Sessions.SessionManagerListener;
import org.erlux.sirius.face.Sirius;
import org.erlux.sirius.layout.Placement;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;

/** Has {@link Placement} take part in every change to a Sirius session, so that one undo takes back both. */
public final class SessionWatcher implements IExecutableExtensionFactory {
    @Override
    public Object create() throws CoreException {
        return Sirius.extension(SessionManagerListener.class, (session, event) -> hear(new Session(session), event));
    }

    private static void hear(Session session, int event) {
        SessionEvents events = Sirius.statics(SessionEvents.class);
        boolean opened = event == events.opened();
        if (opened) {
            session.peer()
                    .getTransactionalEditingDomain()
                    .addResourceSetListener(changes -> follow(session, changes.getNotifications()));
            Background.onUiThread(WindowWatcher::install);
        }
        if (opened || event == events.replaced()) {
            Background.onUiThread(() -> catchUp(session));
        }
    }

    private static Command follow(Session session, List<Notification> changes) {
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
        Sirius.statics(LayoutDataManager.class)
                .instance()
                .removeLayoutViews(Sirius.view(notation, NotationDiagram.class).orElseThrow());
        diagram.eAdapters().remove(Sirius.statics(NotYetOpened.class).mark());
    }
}
