package org.erlux.sirius.session;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.erlux.sirius.WindowWatcher;
import org.erlux.sirius.face.Notation.NotationDiagram;
import org.erlux.sirius.face.Representations.LayoutDataManager;
import org.erlux.sirius.face.Representations.NotYetOpened;
import org.erlux.sirius.face.Sessions.SessionEvents;
import org.erlux.sirius.face.Sessions.SessionManagerListener;
import org.erlux.sirius.face.Sirius;
import org.erlux.sirius.layout.Placement;
import org.erlux.ui.Background;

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
                    .addResourceSetListener(changes -> Placement.after(
                            changes.getNotifications(), session.representations(), SessionWatcher::cancelArranging));
            session.peer()
                    .getTransactionalEditingDomain()
                    .addResourceSetListener(changes -> Titles.after(changes.getNotifications(), session));
            Background.onUiThread(WindowWatcher::install);
        }
        if (opened || event == events.replaced()) {
            Background.onUiThread(() -> {
                if (session.isOpen()) {
                    session.followPositions();
                }
            });
        }
        if (event == events.closing()) {
            Custody.of(session).ifPresent(Custody::end);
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
