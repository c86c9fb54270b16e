package org.erlux.ui.internal.form;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.erlux.diagram.Theme;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.ui.CatchUp;
import org.erlux.ui.EditCommands;
import org.erlux.ui.FocusSelection;
import org.erlux.ui.Look;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;

/** The form for whatever is selected, with a line of help below it for the field in use. */
public final class PropertiesView extends ViewPart implements ModelFocus.Observer {
    private static final int HELP_LINES = 4;
    private static final int SCROLL_STEP = 24;

    private ModelFocus focus;
    private CatchUp catchUp;
    private ScrolledComposite scroller;
    private Label help;
    private FormPage page;
    private List<EObject> shown = List.of();
    private OpenModel model;
    private boolean writing;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().applyTo(parent);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(SCROLL_STEP);
        scroller.addListener(SWT.Resize, event -> fit());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(scroller);
        Composite footer = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 4).applyTo(footer);
        GridDataFactory.fillDefaults().applyTo(footer);
        help = new Label(footer, SWT.WRAP);
        Look.tint(help, Theme::muted);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, new PixelConverter(help).convertHeightInCharsToPixels(HELP_LINES))
                .applyTo(help);

        page = new FormPage(
                scroller,
                this::write,
                text -> help.setText(text.lines().findFirst().orElse("")),
                this::fit);
        scroller.setContent(page.control());
        catchUp = new CatchUp(this::showSelection, page.control());
        focus = ModelFocus.of(getSite().getWorkbenchWindow());
        getSite().setSelectionProvider(new FocusSelection().attachTo(focus, parent));
        EditCommands.installUndo(getSite());
        focus.observe(parent, this);
    }

    @Override
    public void modelChanged() {
        model = focus.model().orElse(null);
    }

    @Override
    public void selectionChanged() {
        if (writing) {
            return;
        }
        // Another form takes long to build, and that of something deleted can no longer write.
        if (CatchUp.isWorthwhile(focus) && shown.stream().anyMatch(object -> Models.networkOf(object) == null)) {
            catchUp.afterPaint();
        } else {
            showSelection();
        }
    }

    private void showSelection() {
        List<EObject> selection = focus.selection();
        List<Property> properties = model == null
                ? List.of(new Property.Remark("Open a model to see its properties."))
                : Forms.of(model.findings(), selection);
        boolean otherObjects = !selection.equals(shown);
        shown = selection;
        if (otherObjects) {
            help.setText(selection.isEmpty() ? "" : Names.help(selection.get(0).eClass()));
        }
        page.show(properties, otherObjects);
    }

    private void write(String label, Runnable change) {
        if (model != null
                && model.isOpen()
                && shown.stream().allMatch(object -> Models.networkOf(object) == model.network())) {
            List<EObject> edited = shown;
            // Halfway through a change of kind nothing is selected, and showing that would take the field away.
            writing = true;
            try {
                model.edit(label, change);
                model.refresh();
                if (edited.stream().anyMatch(object -> Models.networkOf(object) == null)) {
                    selectSuccessors(edited);
                }
            } finally {
                writing = false;
            }
            selectionChanged();
        }
    }

    /** A change of kind puts new objects in the place of the old, with their ids. */
    private void selectSuccessors(List<EObject> edited) {
        Set<String> ids =
                edited.stream().map(EcoreUtil::getID).filter(Objects::nonNull).collect(Collectors.toSet());
        focus.select(Models.elements(model.network()).stream()
                .filter(element -> ids.contains(element.getId()))
                .toList());
    }

    private void fit() {
        if (page != null) {
            scroller.setMinHeight(page.control().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
            page.control().layout(true, true);
        }
    }

    @Override
    public void setFocus() {
        scroller.forceFocus();
    }
}
