package org.erlux.workbench;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.XMLMemento;
import org.erlux.editor.ModelEditors;
import org.erlux.ui.StatusLine;
import org.erlux.ui.file.Holders;
import org.erlux.ui.file.SiriusEditor;

/** What comes back at the next start: the window's place and size, its layout, and the files that are open. */
public final class WindowState {
    private static final String ROOT = "window";
    private static final String FILE = "file";
    private static final String SIRIUS = "sirius";
    private static final String ACTIVE = "active";
    private static final String MAXIMISED = "maximised";
    private static final String BOUNDS = "bounds";
    private static final int LEAST_WIDTH = 640;
    private static final int LEAST_HEIGHT = 400;

    private final XMLMemento saved;

    private WindowState(XMLMemento saved) {
        this.saved = saved;
    }

    /** Reads what {@link #toXml} gave. Anything else is the state of a first start. */
    public static WindowState parse(String xml) {
        try {
            return new WindowState(
                    xml.isEmpty()
                            ? XMLMemento.createWriteRoot(ROOT)
                            : XMLMemento.createReadRoot(new StringReader(xml)));
        } catch (WorkbenchException damaged) {
            return parse("");
        }
    }

    /** The state of a window now. A maximised one keeps the bounds that it has in this state. */
    public WindowState updatedFrom(IWorkbenchPage page) {
        Shell shell = page.getWorkbenchWindow().getShell();
        XMLMemento next = XMLMemento.createWriteRoot(ROOT);
        Rectangle bounds = shell.getMaximized() ? bounds().orElse(shell.getBounds()) : shell.getBounds();
        next.putString(BOUNDS, bounds.x + " " + bounds.y + " " + bounds.width + " " + bounds.height);
        next.putBoolean(MAXIMISED, shell.getMaximized());
        Map<Path, Boolean> inSirius = new LinkedHashMap<>();
        for (IEditorReference open : page.getEditorReferences()) {
            IEditorPart editor = open.getEditor(false);
            Holders.fileOf(editor).ifPresent(file -> inSirius.putIfAbsent(file, !Holders.isBuiltIn(editor)));
        }
        inSirius.forEach(
                (file, sirius) -> next.createChild(FILE, file.toString()).putBoolean(SIRIUS, sirius));
        Holders.fileOf(page.getActiveEditor()).ifPresent(file -> next.putString(ACTIVE, file.toString()));
        Perspective.present(page)
                .ifPresent(layout -> next.createChild(SavedLayout.TAG).putMemento(layout.tree()));
        return new WindowState(next);
    }

    public String toXml() {
        StringWriter xml = new StringWriter();
        try {
            saved.save(xml);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return xml.toString();
    }

    /** The saved bounds, moved and shrunk to lie on one of today's screens, the first of which is the main one. */
    public Optional<Rectangle> boundsOn(List<Rectangle> screens) {
        return bounds().map(bounds -> {
            Rectangle screen = screens.stream()
                    .filter(each -> each.contains(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2))
                    .findFirst()
                    .orElse(screens.get(0));
            int width = Math.min(Math.max(bounds.width, LEAST_WIDTH), screen.width);
            int height = Math.min(Math.max(bounds.height, LEAST_HEIGHT), screen.height);
            return new Rectangle(
                    Math.max(screen.x, Math.min(bounds.x, screen.x + screen.width - width)),
                    Math.max(screen.y, Math.min(bounds.y, screen.y + screen.height - height)),
                    width,
                    height);
        });
    }

    /** Makes the saved layout the one in which models are shown. */
    public void restoreLayout() {
        Perspective.use(SavedLayout.read(saved.getChild(SavedLayout.TAG)));
    }

    /** Opens the files again, and names in the status line those that are gone. */
    public void reopenFiles(IWorkbenchPage page) {
        Optional<IEditorPart> active = Optional.empty();
        for (Path file : files().filter(Files::exists).toList()) {
            Optional<IEditorPart> editor =
                    ModelEditors.open(page, file, wasInSirius(file) || SiriusEditor.isPreferred());
            active = file.toString().equals(saved.getString(ACTIVE)) ? editor : active;
        }
        active.ifPresent(page::activate);
        if (page.getEditorReferences().length == 0) {
            WelcomePage.open(page);
        }
        String gone =
                files().filter(file -> !Files.exists(file)).map(Path::toString).collect(Collectors.joining(", "));
        if (!gone.isEmpty()) {
            StatusLine.show("Open last time, and not found now: " + gone);
        }
    }

    boolean hasFiles() {
        return files().anyMatch(Files::exists);
    }

    boolean isMaximised() {
        return Boolean.TRUE.equals(saved.getBoolean(MAXIMISED));
    }

    private Stream<Path> files() {
        return Stream.of(saved.getChildren(FILE))
                .map(IMemento::getID)
                .filter(Objects::nonNull)
                .map(Path::of);
    }

    private Optional<Rectangle> bounds() {
        return Optional.ofNullable(saved.getString(BOUNDS))
                .filter(text -> text.matches("-?\\d{1,6}( -?\\d{1,6}){3}"))
                .map(text ->
                        Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray())
                .map(sides -> new Rectangle(sides[0], sides[1], sides[2], sides[3]));
    }

    private boolean wasInSirius(Path file) {
        return Stream.of(saved.getChildren(FILE))
                .anyMatch(child ->
                        file.toString().equals(child.getID()) && Boolean.TRUE.equals(child.getBoolean(SIRIUS)));
    }
}
