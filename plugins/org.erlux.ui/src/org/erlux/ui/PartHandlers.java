package org.erlux.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/** Activates a part's handlers. An editor's also stand in for a view that has the focus and no handler of its own. */
final class PartHandlers {
    private PartHandlers() {}

    static void activate(IWorkbenchPartSite site, String command, AbstractHandler handler) {
        // The condition ranks it above the actions that a Sirius table puts in its action bars.
        site.getService(IHandlerService.class)
                .activateHandler(
                        command, handler, site instanceof IEditorSite ? new Is(ISources.ACTIVE_SITE_NAME, site) : null);
        if (site instanceof IEditorSite) {
            IWorkbenchWindow window = site.getWorkbenchWindow();
            IHandlerService handlers = window.getService(IHandlerService.class);
            IHandlerActivation standIn = handlers.activateHandler(
                    command, new StandIn(handler), new Is(ISources.ACTIVE_EDITOR_NAME, site.getPart()));
            window.getPartService().addPartListener(new IPartListener2() {
                @Override
                public void partClosed(IWorkbenchPartReference part) {
                    if (part.getPart(false) == site.getPart()) {
                        handlers.deactivateHandler(standIn);
                        window.getPartService().removePartListener(this);
                    }
                }
            });
        }
    }

    /** Holds while a variable has a value. Eclipse ranks the active site first, then the part, then the editor. */
    private static final class Is extends Expression {
        private final String variable;
        private final Object value;

        Is(String variable, Object value) {
            this.variable = variable;
            this.value = value;
        }

        @Override
        public EvaluationResult evaluate(IEvaluationContext context) {
            return EvaluationResult.valueOf(context.getVariable(variable) == value);
        }

        @Override
        public void collectExpressionInfo(ExpressionInfo info) {
            info.addVariableNameAccess(variable);
        }
    }

    private static final class StandIn extends AbstractHandler {
        private final AbstractHandler handler;

        StandIn(AbstractHandler handler) {
            this.handler = handler;
        }

        @Override
        public void setEnabled(Object context) {
            handler.setEnabled(context);
            setBaseEnabled(handler.isEnabled());
        }

        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            // The Delete key on a row of results, or on a field of the form, does not mean the port behind it.
            boolean deleteKey = event.getTrigger() instanceof Event key && key.keyCode == SWT.DEL;
            return deleteKey ? null : handler.execute(event);
        }
    }
}
