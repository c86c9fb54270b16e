package org.erlux.workbench.help;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.erlux.diagram.Theme;
import org.erlux.ui.EditCommands;
import org.erlux.ui.Look;
import org.erlux.ui.dialog.Dialogs;

/** The manual, in a window that can stay open beside the work: its pages, a search, and Back. */
public final class ManualWindow {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 860;
    private static final int LIST_WIDTH = 250;

    private static ManualWindow open;

    private record Visit(Path file, int topLine) {}

    private final Shell shell;
    private final ResourceManager fonts;

    private final Deque<Visit> history = new ArrayDeque<>();
    private PageList contents;
    private Button back;
    private Text search;
    private Label notice;
    private final PageView view;
    private Path shown;

    private ManualWindow(Shell dialog) {
        shell = dialog == null ? new Shell(Display.getCurrent(), SWT.SHELL_TRIM) : new Shell(dialog, SWT.SHELL_TRIM);
        shell.setImages(mainShell().getImages());
        fonts = JFaceResources.managerFor(shell);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
        addSidebar();
        view = new PageView(shell, this::follow);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(view);
        Look.whenThemeChanges(view, () -> revisit(new Visit(shown, view.getTopIndex())));
        List.of(view, contents.control(), search, back)
                .forEach(control -> control.addListener(SWT.KeyDown, this::shortcut));
        Rectangle screen = mainShell().getMonitor().getClientArea();
        int width = Math.min(WIDTH, screen.width);
        shell.setBounds(screen.x + screen.width - width, screen.y, width, Math.min(HEIGHT, screen.height));
        shell.layout();
    }

    /** Opens the manual where it explains what has the keyboard focus. */
    public static void showForFocus() {
        Shell active = Display.getCurrent().getActiveShell();
        if (open == null || active != open.shell) {
            show(Topics.ofFocus());
        }
    }

    /** Opens the manual at its first page. */
    public static void showTutorial() {
        show(Manual.TUTORIAL);
    }

    /** Opens the manual at a place such as {@code model.md#problems}. */
    public static void show(String link) {
        // A dialog blocks every window but its own children.
        Shell dialog = Dialogs.parent() == mainShell() ? null : Dialogs.parent();
        if (open != null && !open.shell.isDisposed() && open.shell.getParent() != dialog) {
            open.shell.dispose();
        }
        if (open == null || open.shell.isDisposed()) {
            open = new ManualWindow(dialog);
        }
        open.go(Manual.at(link));
        open.shell.setMinimized(false);
        open.shell.open();
        open.view.setFocus();
    }

    private static Shell mainShell() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    private void addSidebar() {
        Composite side = new Composite(shell, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
        GridDataFactory.fillDefaults().hint(LIST_WIDTH, 1).applyTo(side);
        back = new Button(side, SWT.PUSH);
        back.setText("Back");
        back.addListener(SWT.Selection, event -> goBack());
        search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH);
        search.setMessage("Search");
        search.addListener(
                SWT.DefaultSelection, event -> findNext(search.getText().strip()));
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(search);
        contents = new PageList(side, this::go);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(contents.control());
        notice = new Label(side, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(notice);
    }

    private void shortcut(Event key) {
        if (key.stateMask == SWT.MOD1 && key.keyCode == 'f') {
            search.setFocus();
            search.selectAll();
        } else if (key.stateMask == SWT.MOD3 && key.keyCode == SWT.ARROW_LEFT) {
            goBack();
        } else if (key.keyCode == SWT.ESC || key.stateMask == SWT.MOD1 && key.keyCode == 'w') {
            shell.getDisplay().asyncExec(shell::dispose);
        }
    }

    private void follow(String link) {
        Address target = link.contains(":") ? null : new Address(shown, "").resolve(link);
        if (target != null && target.file().toString().endsWith(".md")) {
            go(target);
            return;
        }
        String outside = target == null ? link : target.file().toString();
        if (!Program.launch(outside)) {
            EditCommands.copyText(outside);
            tell("No program here opens this link. Its address has been copied.");
        }
    }

    private void go(Address address) {
        if (shown != null) {
            history.push(new Visit(shown, view.getTopIndex()));
        }
        load(address.file());
        view.showSection(address.section());
    }

    private void goBack() {
        if (!history.isEmpty()) {
            revisit(history.pop());
        }
    }

    private void revisit(Visit visit) {
        load(visit.file());
        view.setTopIndex(visit.topLine());
    }

    private void load(Path file) {
        shown = file;
        Theme theme = Look.themeOf(mainShell());
        view.show(new Page(file, Manual.read(file), theme, fonts), theme);
        shell.setText(Manual.titleOf(file) + " – Erlux Manual");
        contents.mark(file);
        back.setEnabled(!history.isEmpty());
        tell("");
    }

    /** Searches on from the selection, through the later pages, and round to this one. */
    private void findNext(String words) {
        tell("");
        if (words.isEmpty() || view.find(words)) {
            return;
        }
        List<Path> pages = contents.pages();
        int start = pages.indexOf(shown);
        for (int step = 1; step <= pages.size(); step++) {
            Path page = pages.get((start + step) % pages.size());
            if (Manual.mentions(page, words)) {
                go(new Address(page, ""));
                view.find(words);
                return;
            }
        }
        tell("“" + words + "” is not in the manual.");
    }

    private void tell(String message) {
        notice.setText(Dialogs.literal(message));
        notice.requestLayout();
    }
}
