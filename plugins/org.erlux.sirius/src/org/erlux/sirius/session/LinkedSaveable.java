package org.erlux.sirius.session;

import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.Saveable;
import org.erlux.ui.StatusLine;
import org.erlux.ui.Typing;

/** A linked session as Eclipse saves it and asks about it: under the model's name, and at once. */
final class LinkedSaveable extends Saveable {
    private final Session session;
    private final Custody custody;

    LinkedSaveable(Session session, Custody custody) {
        this.session = session;
        this.custody = custody;
    }

    @Override
    public String getName() {
        return custody.files().stream()
                .map(file -> file.path().getFileName().toString())
                .collect(Collectors.joining(", "));
    }

    @Override
    public String getToolTipText() {
        return custody.files().stream().map(file -> file.path().toString()).collect(Collectors.joining(", "));
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public boolean isDirty() {
        return session.isDirty();
    }

    /** Cancelling the monitor is what keeps an editor open when it is saved on the way to closing. */
    @Override
    public void doSave(IProgressMonitor monitor) {
        Typing.commit();
        for (KeptFile file : custody.files()) {
            if (!file.mayOverwrite(file.path())) {
                monitor.setCanceled(true);
                return;
            }
            if (file.isChangedOnDisk() || file.model().findings().hasUnsaved()) {
                file.keepMine();
            }
        }
        session.save();
        if (custody.files().stream().anyMatch(KeptFile::isDirty)) {
            monitor.setCanceled(true);
        } else if (session.isDirty()) {
            StatusLine.show("Saved " + getToolTipText() + ", but its diagrams' file could not be written.");
        } else {
            StatusLine.show("Saved " + getToolTipText());
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LinkedSaveable saveable && saveable.session.equals(session);
    }

    @Override
    public int hashCode() {
        return session.hashCode();
    }
}
