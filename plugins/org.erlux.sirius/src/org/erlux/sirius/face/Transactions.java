package org.erlux.sirius.face;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.erlux.sirius.mirror.Face;

/** EMF's transactions, within which Sirius makes every change. */
public final class Transactions {
    private Transactions() {}

    /** The editing domain of a session. */
    @Face.Of("org.eclipse.emf.transaction.TransactionalEditingDomain")
    public interface TransactionalDomain extends Face {
        void addResourceSetListener(ResourceSetListener listener);
    }

    /** A domain, for transactions that are not commands. */
    @Face.Of("org.eclipse.emf.transaction.impl.InternalTransactionalEditingDomain")
    public interface InternalDomain extends Face {
        Transaction startTransaction(boolean readOnly, Map<?, ?> options);
    }

    /** A set of changes that are made whole or not at all. */
    @Face.Of("org.eclipse.emf.transaction.Transaction")
    public interface Transaction extends Face {
        @Constant("OPTION_NO_UNDO")
        String noUndo();

        void commit();
    }

    /** Takes part in each transaction, just before its end. */
    @Face.Callback
    @Face.Of("org.eclipse.emf.transaction.ResourceSetListener")
    public interface ResourceSetListener extends Face {
        /** What is to follow the changes in the same transaction; null for nothing. */
        Command transactionAboutToCommit(ChangeEvent event);

        default void resourceSetChanged(ChangeEvent event) {}

        default NotificationFilter getFilter() {
            return Sirius.statics(NotificationFilter.class).notTouch();
        }

        default boolean isAggregatePrecommitListener() {
            return true;
        }

        default boolean isPrecommitOnly() {
            return true;
        }

        default boolean isPostcommitOnly() {
            return false;
        }
    }

    /** Chooses the changes that a listener hears of. */
    @Face.Of("org.eclipse.emf.transaction.NotificationFilter")
    public interface NotificationFilter extends Face {
        @Constant("NOT_TOUCH")
        NotificationFilter notTouch();
    }

    /** The changes of one transaction. */
    @Face.Of("org.eclipse.emf.transaction.ResourceSetChangeEvent")
    public interface ChangeEvent extends Face {
        List<Notification> getNotifications();
    }
}
