package org.erlux.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jface.viewers.IInputProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.model.Link;
import org.erlux.model.query.Models;
import org.erlux.routing.ModelRoutes;

/**
 * The model that a window is about, and what is selected in it. Editors, views and commands all go by this, and so
 * share one selection. Any part feeds it through its ordinary selection provider.
 */
public final class ModelFocus {
    private static final String KEY = ModelFocus.class.getName();

    /** Hears of changes. The focus says what the model and the selection now are. */
    public interface Observer {
        /** Another model has come into focus, or none, or the model has been changed in more than positions. */
        void modelChanged();

        /** Other things are selected, or other links are lit for them. */
        void selectionChanged();
    }

    private final ListenerList<Observer> observers = new ListenerList<>();
    private final Runnable onEdit = this::modelEdited;
    private OpenModel model;
    private List<EObject> selection = List.of();
    private List<Link> pathTaken = List.of();
    private boolean notifying;
    private Findings told;

    private ModelFocus(IWorkbenchWindow window) {
        window.getSelectionService().addSelectionListener((part, selected) -> follow(selected));
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partClosed(IWorkbenchPartReference part) {
                // An editor lets go of its model only after it has been reported closed.
                Background.onUiThread(() -> {
                    if (model != null && !model.isOpen()) {
                        focusOn(null, List.of());
                    }
                });
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor) {
                    follow(editor);
                }
            }
        });
        if (window.getActivePage() != null && window.getActivePage().getActiveEditor() != null) {
            follow(window.getActivePage().getActiveEditor());
        }
    }

    public static ModelFocus of(IWorkbenchWindow window) {
        Shell shell = window.getShell();
        if (shell.getData(KEY) == null) {
            shell.setData(KEY, new ModelFocus(window));
        }
        return (ModelFocus) shell.getData(KEY);
    }

    /** The focus of the active window. */
    public static ModelFocus current() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return of(Objects.requireNonNullElseGet(
                workbench.getActiveWorkbenchWindow(), () -> workbench.getWorkbenchWindows()[0]));
    }

    /** The model object that something selected stands for, such as a Sirius diagram element or a row of results. */
    public static Optional<EObject> objectOf(Object selected) {
        EObject object =
                selected instanceof Finding finding ? finding.subject() : Adapters.adapt(selected, EObject.class);
        if (object != null
                && object.eClass().getEStructuralFeature("target") instanceof EReference target
                && !target.isMany()) {
            object = (EObject) object.eGet(target);
        }
        return Optional.ofNullable(object)
                .filter(found -> Models.networkOf(found) != null
                        && AdapterFactoryEditingDomain.getEditingDomainFor(found) != null);
    }

    public Optional<OpenModel> model() {
        return Optional.ofNullable(model).filter(OpenModel::isOpen);
    }

    /** What is selected: never empty while there is a model, since no selection means all of it. */
    public List<EObject> selection() {
        if (model().isEmpty()) {
            return List.of();
        }
        List<EObject> remaining = selection.stream()
                .filter(object -> Models.networkOf(object) == model.network())
                .toList();
        return remaining.isEmpty() ? List.of(model.network()) : remaining;
    }

    /** Selects objects of one open model. Calls made while observers are being told are echoes, and are ignored. */
    public void select(List<? extends EObject> objects) {
        if (!objects.isEmpty() && !notifying) {
            focusOn(OpenModel.of(objects.get(0)), List.copyOf(objects));
        }
    }

    /** Selects who asked for a lightpath, whose links are lit in place of a demand's first path until the next edit. */
    public void select(EObject origin, List<Link> path) {
        if (!notifying) {
            select(List.of(origin));
            pathTaken = List.copyOf(path);
            tell(observers, false);
        }
    }

    /** The links that a diagram lights while some objects are selected in it. */
    public List<Link> litBy(List<EObject> selected) {
        return !pathTaken.isEmpty() && selected.equals(selection) ? pathTaken : ModelRoutes.litBy(selected);
    }

    /** Tells an observer of changes for as long as a control lives, and of how things stand now. */
    public void observe(Control owner, Observer observer) {
        observers.add(observer);
        owner.addDisposeListener(event -> observers.remove(observer));
        tell(List.of(observer), true);
    }

    private void follow(IEditorPart editor) {
        ISelectionProvider provider = editor.getSite().getSelectionProvider();
        if (provider == null || !follow(provider.getSelection())) {
            // Sirius's table opens with nothing selected.
            Optional.ofNullable(provider instanceof IInputProvider viewer ? viewer.getInput() : null)
                    .flatMap(ModelFocus::objectOf)
                    .ifPresentOrElse(shown -> select(List.of(shown)), () -> focusOn(null, List.of()));
        }
    }

    private boolean follow(ISelection selected) {
        List<EObject> objects = selected instanceof IStructuredSelection structured
                ? Stream.of(structured.toArray())
                        .map(ModelFocus::objectOf)
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList()
                : List.of();
        select(objects.stream()
                .filter(object -> Models.networkOf(object) == Models.networkOf(objects.get(0)))
                .toList());
        return !objects.isEmpty();
    }

    private void focusOn(OpenModel next, List<EObject> objects) {
        if (next == model && objects.equals(selection)) {
            return;
        }
        Typing.commit();
        boolean anotherModel = next != model;
        if (anotherModel && model != null) {
            model.removeListener(onEdit);
        }
        model = next;
        told = anotherModel ? null : told;
        selection = objects;
        pathTaken = List.of();
        if (anotherModel && model != null) {
            model.addListener(onEdit);
        }
        tell(observers, anotherModel);
    }

    /** A move keeps the findings, and changes nothing that a view shows. */
    private void modelEdited() {
        if (model != null && model.findings() != told) {
            told = model.findings();
            pathTaken = List.of();
            tell(observers, true);
        }
    }

    private void tell(Iterable<Observer> audience, boolean ofModel) {
        boolean outer = notifying;
        notifying = true;
        try {
            for (Observer observer : audience) {
                SafeRunner.run(() -> {
                    if (ofModel) {
                        observer.modelChanged();
                    }
                    observer.selectionChanged();
                });
            }
        } finally {
            notifying = outer;
        }
    }
}
