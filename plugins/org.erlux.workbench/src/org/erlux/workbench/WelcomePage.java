package org.erlux.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.erlux.diagram.Theme;
import org.erlux.editor.ModelEditors;
import org.erlux.editor.RecentFiles;
import org.erlux.ui.Background;
import org.erlux.ui.Look;
import org.erlux.ui.TransientInput;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.workbench.help.ManualWindow;

/** The first thing in an empty window: New, Open, the tutorial, the recent files and the examples. */
public final class WelcomePage extends EditorPart {
    static final String ID = "org.erlux.workbench.welcome";

    private static final int TITLE_POINTS = 24;
    private static final int COLUMN = 220;
    private static final int SCROLL_STEP = 24;

    /** From this width on, the examples stand in two columns, so that a low screen shows them all. */
    private static final int WIDE_PAGE = 1050;

    private Composite page;
    private Composite recent;

    static void open(IWorkbenchPage page) {
        try {
            page.openEditor(Input.ONLY, ID);
        } catch (PartInitException missing) {
            throw new IllegalStateException("The welcome page is not installed", missing);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(40, 24)
                .spacing(40, 12)
                .applyTo(page);
        addTitle();

        Composite left = column(false);
        heading(left, "Start");
        link(left, "New model", () -> WindowCommands.newModel(getSite().getPage()));
        link(left, "Open…", () -> WindowCommands.openFiles(getSite().getPage()));
        link(left, "Import a network…", () -> WindowCommands.importNetwork(getSite()));
        heading(left, "Learn");
        link(left, "Tutorial: a first model", ManualWindow::showTutorial);
        link(left, "Mouse and keys", () -> ManualWindow.show("workbench.md#mouse-and-keys"));
        heading(left, "Recent");
        recent = new Composite(left, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(recent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(recent);
        listRecent();

        Composite right = column(true);
        heading(right, "Examples and templates");
        GridLayout examples = listExamples(right);
        scroller.getVerticalBar().setIncrement(SCROLL_STEP);
        // A bar that hides until the pointer moves would not tell that there are more examples.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setShowFocusedControl(true);
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> {
            int width = scroller.getClientArea().width;
            examples.numColumns = width < WIDE_PAGE ? 1 : 2;
            page.layout(true, true);
            scroller.setMinHeight(page.computeSize(width, SWT.DEFAULT).y);
        });
    }

    private GridLayout listExamples(Composite parent) {
        Composite list = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
        GridLayoutFactory.fillDefaults().equalWidth(true).spacing(24, 1).applyTo(list);
        for (Example example : Example.all()) {
            Composite entry = new Composite(list, SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(entry);
            GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(entry);
            link(entry, example.name(), () -> example.open(getSite().getPage()));
            remark(entry, example.summary());
        }
        return (GridLayout) list.getLayout();
    }

    private void addTitle() {
        Composite title = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(title);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(title);
        Label logo = new Label(title, SWT.NONE);
        logo.setImage(Look.icon(WelcomePage.class.getResource("/icons/erlux.svg")));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Label name = new Label(title, SWT.NONE);
        name.setText("Erlux");
        Font font =
                FontDescriptor.createFrom(Look.bold()).setHeight(TITLE_POINTS).createFont(name.getDisplay());
        name.setFont(font);
        name.addDisposeListener(event -> font.dispose());
        remark(title, "Draw an optical switch or network, and see what its bursts, packets or lightpaths lose.");
    }

    private void listRecent() {
        Stream.of(recent.getChildren()).forEach(Control::dispose);
        for (Path file : RecentFiles.list()) {
            link(
                            recent,
                            file.getFileName().toString(),
                            () -> Background.onUiThread(
                                    () -> ModelEditors.open(getSite().getPage(), file)))
                    .setToolTipText(Dialogs.literal(file.toString()));
        }
        if (recent.getChildren().length == 0) {
            remark(recent, "No files yet.");
        }
        page.layout(true, true);
    }

    private Composite column(boolean wide) {
        Composite column = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(wide, false)
                .hint(COLUMN, SWT.DEFAULT)
                .applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(column);
        return column;
    }

    private static void heading(Composite parent, String text) {
        Label heading = new Label(parent, SWT.NONE);
        heading.setText(text);
        heading.setFont(Look.bold());
        GridDataFactory.swtDefaults().indent(0, 14).applyTo(heading);
    }

    private static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + Dialogs.linkText(text) + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().indent(0, 7).applyTo(link);
        return link;
    }

    private static void remark(Composite parent, String text) {
        Label remark = new Label(parent, SWT.WRAP);
        remark.setText(Dialogs.literal(text));
        Look.tint(remark, Theme::muted);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(COLUMN, SWT.DEFAULT)
                .applyTo(remark);
    }

    @Override
    public void setFocus() {
        List<String> listed = Stream.of(recent.getChildren())
                .map(Control::getToolTipText)
                .filter(Objects::nonNull)
                .toList();
        if (!listed.equals(RecentFiles.list().stream()
                .map(file -> Dialogs.literal(file.toString()))
                .toList())) {
            listRecent();
        }
        page.forceFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The page is never dirty.
    }

    @Override
    public void doSaveAs() {
        // Nor can it be saved elsewhere.
    }

    /** There is one of these, and so only ever one welcome page. */
    private static final class Input extends TransientInput {
        static final Input ONLY = new Input();

        @Override
        public String getName() {
            return "Welcome";
        }
    }
}
