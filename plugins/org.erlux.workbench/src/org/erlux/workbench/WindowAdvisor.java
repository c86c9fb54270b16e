package org.erlux.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Monitor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.handlers.IHandlerService;
import org.erlux.editor.ModelEditors;
import org.erlux.ui.Background;

/** The window: its size, and the open file's name in its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point SIZE = new Point(1500, 950);

    private final IPropertyListener onTitleChange = (source, property) -> updateTitle();

    private final WindowState last;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer, WindowState last) {
        super(configurer);
        this.last = last;
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        window.setInitialSize(new Point(Math.min(SIZE.x, screen.width), Math.min(SIZE.y, screen.height)));
        window.setShowProgressIndicator(true);
        window.setShowPerspectiveBar(false);
        window.setTitle("Erlux");
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    Background.onUiThread(() -> Stream.of(names)
                            .forEach(
                                    name -> ModelEditors.open(window.getWindow().getActivePage(), Path.of(name))));
                }
            }
        });
    }

    @Override
    public void postWindowCreate() {
        restoreBounds(getWindowConfigurer().getWindow().getShell());
        letCloseWorkFromViews(getWindowConfigurer().getWindow());
        getWindowConfigurer().getWindow().getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                part.addPropertyListener(onTitleChange);
                if (part instanceof IEditorReference) {
                    Background.onUiThread(() -> arrangeAround(part.getPage()));
                }
                updateTitle();
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                Background.onUiThread(() -> {
                    updateTitle();
                    if (part instanceof IEditorReference && part.getPage().getEditorReferences().length == 0) {
                        WelcomePage.open(part.getPage());
                    }
                });
            }
        });
    }

    /** Eclipse's own Close is grey while a view has the focus. */
    private static void letCloseWorkFromViews(IWorkbenchWindow window) {
        window.getService(IHandlerService.class)
                .activateHandler(IWorkbenchCommandConstants.FILE_CLOSE, new AbstractHandler() {
                    @Override
                    public Object execute(ExecutionEvent event) {
                        IWorkbenchPage page = window.getActivePage();
                        if (page.getActiveEditor() != null) {
                            page.closeEditor(page.getActiveEditor(), true);
                        }
                        return null;
                    }
                });
    }

    private void restoreBounds(Shell shell) {
        Display display = shell.getDisplay();
        List<Rectangle> screens = Stream.concat(
                        Stream.of(display.getPrimaryMonitor()), Stream.of(display.getMonitors()))
                .map(Monitor::getClientArea)
                .toList();
        last.boundsOn(screens).ifPresent(shell::setBounds);
        if (last.isMaximised()) {
            shell.setMaximized(true);
        }
    }

    /** The welcome page has the window to itself, and gives way as soon as a model opens. */
    private static void arrangeAround(IWorkbenchPage page) {
        IEditorPart editor = page.getActiveEditor();
        if (editor instanceof WelcomePage) {
            Perspective.show(page, Perspective.BARE);
        } else if (editor != null) {
            Perspective.show(page, Perspective.modelling());
            page.closeEditors(page.findEditors(null, WelcomePage.ID, IWorkbenchPage.MATCH_ID), false);
        }
    }

    private void updateTitle() {
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        IEditorPart editor = page == null ? null : page.getActiveEditor();
        getWindowConfigurer()
                .setTitle(
                        editor == null || editor instanceof WelcomePage
                                ? "Erlux"
                                : (editor.isDirty() ? "*" : "") + editor.getTitle() + " – Erlux");
    }
}
