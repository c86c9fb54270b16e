package org.erlux.sirius.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.erlux.model.query.Models;

/**
 * Keeps Sirius's diagrams and the model's positions in step. The model is the master: a box that the user moves is
 * placed in the model, and every box then goes where the model says.
 */
public final class Placement {
    private Placement() {}

    /**
     * The command that is to follow some changes; null if they concern no diagram.
     *
     * @param claim told of each diagram that is concerned, and of its notation
     */
    public static Command after(
            List<Notification> notifications, List<EObject> representations, BiConsumer<EObject, EObject> claim) {
        Changes changes = new Changes(notifications);
        CompoundCommand all = new CompoundCommand();
        diagramsAmong(representations)
                .filter(diagram -> changes.touch(diagram.element())
                        || changes.add(diagram.element())
                        || changes.touch(Models.networkOf(diagram.target())))
                .forEach(diagram -> {
                    claim.accept(diagram.element(), diagram.notation());
                    all.append(commandFor(diagram, changes));
                });
        return all.isEmpty() ? null : all;
    }

    /** The command that brings diagrams up to date with a model that has been read; null if they are so. */
    public static Command afterLoading(List<EObject> representations) {
        Changes none = new Changes(List.of());
        CompoundCommand all = new CompoundCommand("Follow the Model's Positions");
        diagramsAmong(representations)
                .filter(diagram -> !new Arrangement(diagram, none).isInStep())
                .forEach(diagram -> all.append(commandFor(diagram, none)));
        return all.isEmpty() ? null : all;
    }

    /** Whether a representation is a diagram of Erlux's viewpoint, whose subject is still in its model. */
    public static boolean governs(EObject representation) {
        return View.ofDiagram(representation).isPresent();
    }

    private static Stream<View> diagramsAmong(List<EObject> representations) {
        return representations.stream().map(View::ofDiagram).flatMap(Optional::stream);
    }

    private static Command commandFor(View diagram, Changes changes) {
        return new ChangeCommand(List.<Notifier>of(diagram.target(), diagram.notation())) {
            @Override
            protected void doExecute() {
                new Arrangement(diagram, changes).carryOut();
            }
        };
    }
}
