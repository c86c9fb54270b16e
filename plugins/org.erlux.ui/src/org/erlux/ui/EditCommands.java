package org.erlux.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;
import org.erlux.edit.Clipping;
import org.erlux.edit.Deletion;
import org.erlux.edit.Pasting;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.query.Models;
import org.erlux.ui.dialog.Dialogs;

/** The Edit menu and the context menu, for a part that shows a model. */
public final class EditCommands {
    private static final String DUPLICATE = "org.erlux.ui.duplicate";

    private EditCommands() {}

    /** Makes Undo and Redo act on the focused model while a part is active. */
    public static void installUndo(IWorkbenchPartSite site) {
        activate(
                site,
                IWorkbenchCommandConstants.EDIT_UNDO,
                null,
                (model, selection) -> model.domain().getCommandStack().canUndo(),
                (model, selection) -> replay(model, "Undid ", CommandStack::getUndoCommand, CommandStack::undo));
        activate(
                site,
                IWorkbenchCommandConstants.EDIT_REDO,
                null,
                (model, selection) -> model.domain().getCommandStack().canRedo(),
                (model, selection) -> replay(model, "Redid ", CommandStack::getRedoCommand, CommandStack::redo));
    }

    /**
     * Makes the whole Edit menu act on the selection while a part is active.
     *
     * @param isBackdrop whether a selected object only stands for nothing being selected, and so must not be deleted
     */
    public static void install(IWorkbenchPartSite site, Predicate<EObject> isBackdrop) {
        installUndo(site);
        BiPredicate<OpenModel, List<EObject>> copyable = (model, selection) ->
                !isBackdrop.test(selection.get(0)) && selection.stream().anyMatch(Clipping::isCopyable);
        activate(
                site,
                IWorkbenchCommandConstants.EDIT_COPY,
                Text::copy,
                copyable,
                (model, selection) -> copy(selection));
        activate(site, IWorkbenchCommandConstants.EDIT_CUT, Text::cut, copyable, (model, selection) -> {
            copy(selection);
            delete(model, "Cut", selection.stream().filter(Clipping::isCopyable).toList());
        });
        activate(
                site,
                IWorkbenchCommandConstants.EDIT_PASTE,
                Text::paste,
                (model, selection) -> true,
                EditCommands::paste);
        installDelete(site, isBackdrop);
        activate(
                site,
                DUPLICATE,
                null,
                (model, selection) ->
                        copyable.test(model, selection) && selection.stream().anyMatch(Element.class::isInstance),
                (model, selection) ->
                        ModelFocus.current().select(model.create("Duplicate", () -> Pasting.duplicate(selection))));
    }

    public static void installDelete(IWorkbenchPartSite site, Predicate<EObject> isBackdrop) {
        activate(
                site,
                IWorkbenchCommandConstants.EDIT_DELETE,
                null,
                (model, selection) -> !isTyping()
                        && !isBackdrop.test(selection.get(0))
                        && selection.stream().anyMatch(Deletion::isDeletable),
                (model, selection) -> delete(model, "Delete", selection));
    }

    /** Makes a command run an action while a part is active, or do {@code onText} while a field has the focus. */
    public static void handle(IWorkbenchPartSite site, String command, Consumer<Text> onText, Runnable action) {
        activate(site, command, onText, (model, selection) -> true, (model, selection) -> action.run());
    }

    /** Gives a control the context menu that every part shares; {@code ownItems} adds to its top. */
    public static void addContextMenu(
            IWorkbenchPartSite site, Control control, ISelectionProvider selection, IMenuListener ownItems) {
        addContextMenu(site, site.getId(), control, selection, ownItems);
    }

    /** The same under an id of its own, which keeps out what other plug-ins add to the part's usual menu. */
    public static void addContextMenu(
            IWorkbenchPartSite site, String id, Control control, ISelectionProvider selection, IMenuListener ownItems) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> {
            manager.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
            manager.add(new Separator());
            ownItems.menuAboutToShow(manager);
        });
        control.setMenu(menu.createContextMenu(control));
        if (site instanceof IEditorSite editor) {
            editor.registerContextMenu(id, menu, selection, false);
        } else {
            site.registerContextMenu(id, menu, selection);
        }
    }

    /** Adds Cut, Copy, Paste, Duplicate and Delete to a menu. */
    public static void addItems(IWorkbenchPartSite site, IMenuManager menu) {
        menu.add(new Separator());
        Stream.of(
                        IWorkbenchCommandConstants.EDIT_CUT,
                        IWorkbenchCommandConstants.EDIT_COPY,
                        IWorkbenchCommandConstants.EDIT_PASTE,
                        DUPLICATE,
                        IWorkbenchCommandConstants.EDIT_DELETE)
                .forEach(command -> menu.add(item(site, command)));
    }

    /** Makes a command run an action while a part is active. */
    public static void handle(IWorkbenchPartSite site, String command, Runnable action) {
        PartHandlers.activate(site, command, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        });
    }

    /** The menu item of a command. */
    public static IContributionItem item(IServiceLocator site, String command) {
        return new CommandContributionItem(new CommandContributionItemParameter(site, null, command, SWT.PUSH));
    }

    /** Puts text on the system clipboard. */
    public static void copyText(String text) {
        withClipboard(clipboard -> {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            return null;
        });
    }

    /** The text on the system clipboard; empty if there is none. */
    public static String clipboardText() {
        return withClipboard(clipboard -> clipboard.getContents(TextTransfer.getInstance())) instanceof String text
                ? text
                : "";
    }

    private static void copy(List<EObject> selection) {
        copyText(Clipping.toText(Clipping.of(selection)));
    }

    private static void paste(OpenModel model, List<EObject> selection) {
        Optional<Network> clipping = Clipping.fromText(clipboardText());
        Optional<String> objection = clipping.isEmpty()
                ? Optional.of("The clipboard holds no part of a model.")
                : Pasting.objection(clipping.get(), selection.get(0));
        objection.ifPresentOrElse(
                reason -> Dialogs.error("Paste", reason),
                () -> ModelFocus.current()
                        .select(model.create("Paste", () -> Pasting.paste(clipping.orElseThrow(), selection.get(0)))));
    }

    /** The container is selected afterwards, so that the diagram stays where it is. */
    private static void delete(OpenModel model, String label, List<EObject> selection) {
        Optional<String> warning = Deletion.warning(selection);
        if (warning.isPresent() && Dialogs.ask(label, warning.get(), label, "Cancel") != 0) {
            return;
        }
        EObject container = selection.get(0).eContainer();
        model.edit(label, () -> Deletion.delete(selection));
        ModelFocus.current().select(List.of(Models.networkOf(container) == null ? model.network() : container));
    }

    private static void replay(
            OpenModel model, String verb, Function<CommandStack, Command> next, Consumer<CommandStack> step) {
        CommandStack stack = model.domain().getCommandStack();
        // A step that Sirius has made by GMF has no command.
        String label =
                Optional.ofNullable(next.apply(stack)).map(Command::getLabel).orElse("a change to the diagram");
        step.accept(stack);
        StatusLine.show(verb + label);
    }

    private static Object withClipboard(Function<Clipboard, Object> use) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return use.apply(clipboard);
        } finally {
            clipboard.dispose();
        }
    }

    private static boolean isTyping() {
        return Display.getCurrent().getFocusControl() instanceof Text;
    }

    /** Handles a command for a part. While a text field of the part has the focus, {@code onText} is done instead. */
    private static void activate(
            IWorkbenchPartSite site,
            String command,
            Consumer<Text> onText,
            BiPredicate<OpenModel, List<EObject>> applies,
            BiConsumer<OpenModel, List<EObject>> action) {
        PartHandlers.activate(site, command, new ModelHandler() {
            @Override
            protected boolean appliesTo(OpenModel model, List<EObject> selection) {
                return onText != null && isTyping() || applies.test(model, selection);
            }

            @Override
            protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
                if (onText != null && Display.getCurrent().getFocusControl() instanceof Text text) {
                    onText.accept(text);
                } else if (applies.test(model, selection)) {
                    action.accept(model, selection);
                }
            }
        });
    }
}
