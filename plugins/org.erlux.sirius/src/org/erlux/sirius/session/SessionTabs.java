package org.erlux.sirius.session;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISaveablesSource;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.Saveable;
import org.erlux.sirius.face.Representations.DialectEditor;
import org.erlux.sirius.face.Saving.ClosingRules;
import org.erlux.sirius.face.Saving.EditorMessages;
import org.erlux.sirius.face.Saving.SessionPart;
import org.erlux.sirius.face.Sessions.EditingSession;
import org.erlux.sirius.face.Sirius;
import org.erlux.ui.Background;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.file.Draft;
import org.erlux.ui.file.Holders;
import org.erlux.ui.file.Recovery;

/** The editors of a session that has an Erlux model: who asks before they close, and what follows the last. */
final class SessionTabs implements ClosingRules {
    private final Session session;
    private final EditingSession sirius;
    private final Custody custody;

    SessionTabs(Session session, EditingSession sirius) {
        this.session = session;
        this.sirius = sirius;
        this.custody = Custody.take(session);
    }

    @Override
    public Saveable[] getSaveables() {
        return session.isLinked()
                ? new Saveable[] {new LinkedSaveable(session, custody)}
                : sirius.unwrap(ISaveablesSource.class).getSaveables();
    }

    @Override
    public Saveable[] getActiveSaveables() {
        return getSaveables();
    }

    /**
     * Sirius guesses from the order of these calls whether all editors are closing, and at Quit it guesses wrong.
     * Eclipse knows. Only a project's last editor is left to Sirius, which then takes back what is not saved.
     */
    @Override
    public boolean needToBeSavedOnClose(IEditorPart editor) {
        if (custody.files().isEmpty()) {
            return sirius.needToBeSavedOnClose(editor);
        }
        return !session.isLinked() && session.editors().size() == 1;
    }

    @Override
    public void attachEditor(SessionPart part) {
        sirius.attachEditor(part);
        IEditorPart editor = part.unwrap(IEditorPart.class);
        // The editor has no controls yet.
        Background.onUiThread(() -> Custody.fileOf(editor).ifPresent(file -> adopt(editor, file)));
    }

    private void adopt(IEditorPart editor, KeptFile file) {
        DialectEditor dialect = Sirius.view(editor, DialectEditor.class).orElse(null);
        if (dialect == null || dialect.getDialogFactory() instanceof Messages) {
            return;
        }
        IEditorSite site = editor.getEditorSite();
        dialect.setDialogFactory(new Messages(editor, file, dialect.getDialogFactory()));
        DiagramBars.trim(editor);
        if (session.isLinked()) {
            site.getPage().addPartListener(new IPartListener2() {
                @Override
                public void partClosed(IWorkbenchPartReference closed) {
                    if (closed.getPart(false) == editor) {
                        site.getPage().removePartListener(this);
                        Background.onUiThread(custody::editorClosed);
                    }
                }
            });
        }
        Holders.closeSaved(Holders.of(file.path()).stream().filter(Holders::isBuiltIn));
        Recovery.offer(
                drafted -> drafted != null && Holders.isSame(drafted, file.path()),
                draft -> restore(site.getPage(), draft));
    }

    private static boolean restore(IWorkbenchPage page, Draft draft) {
        boolean restored = new SiriusEditors().restore(page, draft);
        if (!restored) {
            Dialogs.error(
                    "Unsaved Work", "The model has other unsaved changes, so the draft is kept for the next start.");
        }
        return restored;
    }

    /** An editor that loses its subject closes without a word. */
    private final class Messages implements EditorMessages {
        private final IEditorPart editor;
        private final KeptFile file;
        private final EditorMessages usual;

        Messages(IEditorPart editor, KeptFile file, EditorMessages usual) {
            this.editor = editor;
            this.file = file;
            this.usual = usual;
        }

        @Override
        public void editorWillBeClosedInformationDialog(Shell parent) {
            // The editor may be in the middle of taking the focus.
            Background.onUiThread(() -> {
                if (session.isOpen()) {
                    custody.closeOrphans(List.of(editor), file.network());
                }
            });
        }

        @Override
        public void informUserOfEvent(int severity, String message) {
            usual.informUserOfEvent(severity, message);
        }
    }
}
