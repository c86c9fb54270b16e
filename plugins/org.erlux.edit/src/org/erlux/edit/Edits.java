package org.erlux.edit;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.erlux.model.Network;
import org.erlux.model.query.Ids;

/**
 * Makes editing operations into undoable EMF commands. The operations of this package change the model directly, so
 * that they can be combined, and so that an editor with transactions of its own can call them inside those.
 */
public final class Edits {
    private Edits() {}

    /** A command that runs an operation and remembers what it changed. Its result is what the operation returns. */
    public static Command command(
            String label, Network network, Supplier<? extends Collection<? extends EObject>> operation) {
        return new Recorded(label, network, operation);
    }

    /** Runs an operation as one undoable step, and gives what it returns: the things to select afterwards. */
    public static List<EObject> create(
            EditingDomain domain,
            String label,
            Network network,
            Supplier<? extends Collection<? extends EObject>> operation) {
        Recorded command = new Recorded(label, network, operation);
        domain.getCommandStack().execute(command);
        if (command.failure != null) {
            throw command.failure;
        }
        return command.getResult();
    }

    /** Runs an operation as one undoable step. One that changes nothing leaves no step, and one that fails no trace. */
    public static void run(EditingDomain domain, String label, Network network, Runnable operation) {
        create(domain, label, network, () -> {
            operation.run();
            return List.of();
        });
    }

    private static final class Recorded extends AbstractCommand {
        private final Network network;
        private final Supplier<? extends Collection<? extends EObject>> operation;
        private List<EObject> result = List.of();
        private RuntimeException failure;
        private ChangeLog.Overwritten overwritten;

        Recorded(String label, Network network, Supplier<? extends Collection<? extends EObject>> operation) {
            super(label);
            this.network = network;
            this.operation = operation;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            try {
                overwritten = ChangeLog.of(network).record(() -> {
                    result = List.copyOf(operation.get());
                    Ids.assignMissing(network);
                });
            } catch (RuntimeException thrown) {
                failure = thrown;
            }
            if (failure != null || overwritten.isUnchanged()) {
                throw new AbortExecutionException();
            }
        }

        /** What undoing overwrites is what redoing puts back, and the other way round. */
        @Override
        public void undo() {
            overwritten = ChangeLog.of(network).record(overwritten::restore);
        }

        @Override
        public void redo() {
            undo();
        }

        @Override
        public List<EObject> getResult() {
            return result;
        }

        @Override
        public List<EObject> getAffectedObjects() {
            return result;
        }
    }
}
