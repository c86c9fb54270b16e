package org.erlux.sirius.session;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.text.Names;
import org.erlux.sirius.face.Representations.Descriptor;

/** Renames the diagrams and tables of a switch or a network with it, unless the user has given them other names. */
final class Titles {
    private Titles() {}

    /** The command that is to follow some changes; null if they rename nothing that has a diagram. */
    static Command after(List<Notification> changes, Session session) {
        CompoundCommand all = new CompoundCommand();
        for (Notification change : changes) {
            if (change.getFeature() == Literals.ELEMENT__NAME
                    && change.getOldValue() instanceof String old
                    && change.getNotifier() instanceof Element subject
                    && (subject instanceof Switch || subject instanceof Network)) {
                session.descriptorsOf(subject).stream()
                        .filter(descriptor -> (descriptor.getName() + " ").startsWith(old + " "))
                        .forEach(descriptor -> all.append(rename(
                                descriptor,
                                Names.of(subject) + descriptor.getName().substring(old.length()))));
            }
        }
        return all.isEmpty() ? null : all;
    }

    private static Command rename(Descriptor descriptor, String title) {
        return new ChangeCommand(descriptor.unwrap(Notifier.class)) {
            @Override
            protected void doExecute() {
                descriptor.setName(title);
            }
        };
    }
}
