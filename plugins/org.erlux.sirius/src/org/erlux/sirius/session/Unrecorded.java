package org.erlux.sirius.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.emf.common.command.CommandStack;
import org.erlux.ui.Background;

/**
 * Keeps the making and refreshing of diagrams out of the undo history. Undoing those would close a tab, or show values
 * that the model does not have. Since earlier edits then know nothing of such a diagram, it is refreshed after an
 * undo.
 */
final class Unrecorded {
    private static final IOperationHistory HISTORY = OperationHistoryFactory.getOperationHistory();

    /** The sessions whose history has a gap. */
    private static final Set<Session> GAPPED = ConcurrentHashMap.newKeySet();

    static {
        HISTORY.addOperationHistoryListener(event -> {
            int kind = event.getEventType();
            if (kind == OperationHistoryEvent.UNDONE || kind == OperationHistoryEvent.REDONE) {
                Background.onUiThread(() -> GAPPED.forEach(Session::refreshEditors));
            }
        });
    }

    private Unrecorded() {}

    static <T> T get(Session session, Supplier<T> work) {
        CommandStack edits = session.domain().getCommandStack();
        List<IUndoableOperation> steps = new ArrayList<>();
        IOperationHistoryListener collector = event -> {
            if (event.getEventType() == OperationHistoryEvent.OPERATION_ADDED) {
                steps.add(event.getOperation());
            }
        };
        HISTORY.addOperationHistoryListener(collector);
        try {
            return work.get();
        } finally {
            HISTORY.removeOperationHistoryListener(collector);
            steps.forEach(step -> HISTORY.replaceOperation(step, new IUndoableOperation[0]));
            if (!steps.isEmpty() && edits.canUndo()) {
                GAPPED.add(session);
            }
        }
    }

    /** Forgets a session whose history is empty, or that has closed. */
    static void forget(Session session) {
        GAPPED.remove(session);
    }
}
