package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** The user's eyes and hands: real mouse and key events from xdotool, and a look at the widgets on the UI thread. */
final class Screen {
    private static final long PATIENCE_MILLIS = Long.getLong("erlux.patience", 60_000);
    private static final long POLL_MILLIS = 20;

    /** Two clicks on one spot closer together than this are a double-click. */
    private static final String DOUBLE_CLICK_SECONDS = "0.45";

    private static Point lastClick = new Point(0, 0);

    private Screen() {}

    /** Asks something on the UI thread. */
    static <T> T read(Supplier<T> question) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(question::get);
    }

    static void run(Runnable action) {
        PlatformUI.getWorkbench().getDisplay().syncExec(action);
    }

    /** Waits until a question, asked on the UI thread, has the expected answer. */
    static <T> void await(T expected, Supplier<T> question) {
        assertEquals(expected, poll(question, answer -> Objects.equals(expected, answer)));
    }

    /** The first answer that will do, or the last one when patience runs out. */
    private static <T> T poll(Supplier<T> question, Predicate<T> willDo) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        T answer = read(question);
        while (!willDo.test(answer) && System.currentTimeMillis() < deadline) {
            pause();
            answer = read(question);
        }
        return answer;
    }

    static void pause() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }

    /** Waits for the first visible control of a kind, in any shell, that passes a test. */
    static <C extends Control> C find(Class<C> kind, Predicate<C> wanted) {
        Supplier<Optional<C>> search = () -> Stream.of(Display.getCurrent().getShells())
                .flatMap(Screen::within)
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(Control::isVisible)
                .filter(wanted)
                .findFirst();
        return poll(search, Optional::isPresent)
                .orElseThrow(() -> new AssertionError("No such " + kind.getSimpleName() + " is shown"));
    }

    static Stream<Control> within(Control control) {
        Stream<Control> children = control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(Screen::within)
                : Stream.empty();
        return Stream.concat(Stream.of(control), children);
    }

    static Point centreOf(Control control) {
        return read(() -> control.toDisplay(control.getSize().x / 2, control.getSize().y / 2));
    }

    static void click(Point point) {
        press(point, "click", "1");
    }

    static void rightClick(Point point) {
        press(point, "click", "3");
    }

    static void doubleClick(Point point) {
        press(point, "click", "--repeat", "2", "--delay", "60", "1");
    }

    static void drag(Point from, Point to) {
        press(from, "mousedown", "1");
        moveTo(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        moveTo(to);
        xdotool("mouseup", "1");
    }

    static void moveTo(Point point) {
        xdotool("mousemove", String.valueOf(point.x), String.valueOf(point.y));
    }

    static void keys(String... strokes) {
        Stream.of(strokes).forEach(stroke -> xdotool("key", stroke));
    }

    static void type(String text) {
        xdotool("type", "--", text);
    }

    /** Waits for a dialog's button, and clicks it. */
    static void pressButton(String text) {
        Button button =
                find(Button.class, each -> each.getText().replace("&", "").equals(text));
        settle();
        click(centreOf(button));
        await(true, () -> button.isDisposed() || !button.isVisible());
        focusWindow();
    }

    /** Opens the system's file dialog by a key, and types a path into it. The UI thread answers nothing meanwhile. */
    static void chooseFile(String stroke, String title, Path file) {
        String[] search = {"search", "--onlyvisible", "--name", "^" + title + "$"};
        send("key", stroke);
        sendToWindow("^" + title + "$", "windowfocus", "--sync");
        send("key", "ctrl+l", "ctrl+a");
        send("type", "--", file.toString());
        // GTK ignores Return until it has read the folder, and gives no sign of that but by closing.
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (succeeds(search)) {
            assertTrue(System.currentTimeMillis() < deadline, title + " did not close");
            send("key", "Return");
            pause();
        }
        focusWindow();
    }

    /** Opens a context menu and goes down a path of its items by the keyboard. Gives the items of the last menu. */
    static List<String> chooseFromMenu(Control owner, Point point, String... path) {
        rightClick(point);
        Menu menu = read(owner::getMenu);
        List<String> items = List.of();
        for (int depth = 0; depth < path.length; depth++) {
            Menu open = menu;
            String start = path[depth];
            await(true, () -> open.isVisible() && open.getItemCount() > 0);
            settle();
            List<MenuItem> usable = read(() -> Stream.of(open.getItems())
                    .filter(item -> item.isEnabled() && (item.getStyle() & SWT.SEPARATOR) == 0)
                    .toList());
            items = read(() -> Stream.of(open.getItems()).map(Screen::textOf).toList());
            int index = IntStream.range(0, usable.size())
                    .filter(each -> read(() -> textOf(usable.get(each))).startsWith(start))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No menu item " + start));
            keys("Home");
            keys(Collections.nCopies(index, "Down").toArray(String[]::new));
            menu = read(usable.get(index)::getMenu);
            keys(menu == null ? "Return" : "Right");
        }
        return items;
    }

    /** There is no window manager to hand the keyboard back after a dialog. */
    static void focusWindow() {
        focus("Erlux *$");
    }

    static void focus(String titlePattern) {
        sendToWindow(titlePattern, "windowfocus");
        settle();
    }

    /** A search fails if any window, such as a tooltip, closes while it walks them; so it is tried again. */
    private static void sendToWindow(String titlePattern, String... action) {
        String[] arguments = Stream.concat(
                        Stream.of("search", "--sync", "--onlyvisible", "--name", titlePattern), Stream.of(action))
                .toArray(String[]::new);
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!succeeds(arguments)) {
            assertTrue(System.currentTimeMillis() < deadline, "No window matches " + titlePattern);
            pause();
        }
    }

    /** Runs a command of the main menu. */
    static void execute(String command) {
        run(() -> {
            try {
                PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, null);
            } catch (CommandException failure) {
                throw new IllegalStateException(failure);
            }
        });
    }

    /** Saves the screen, to show how a story ended. */
    static void photograph(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        run(() -> {
            Display display = Display.getCurrent();
            Image image = new Image(display, display.getBounds().width, display.getBounds().height);
            GC screen = new GC(display);
            screen.copyArea(image, 0, 0);
            screen.dispose();
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            image.dispose();
            loader.save(file.toString(), SWT.IMAGE_PNG);
        });
    }

    static Shell mainShell() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    private static String textOf(MenuItem item) {
        return item.getText().replace("&", "").replaceFirst("\t.*", "");
    }

    private static void press(Point point, String... action) {
        if (Math.abs(point.x - lastClick.x) + Math.abs(point.y - lastClick.y) < 12) {
            xdotool("sleep", DOUBLE_CLICK_SECONDS);
        }
        lastClick = point;
        moveTo(point);
        xdotool(action);
    }

    private static void xdotool(String... arguments) {
        send(arguments);
        settle();
    }

    private static void send(String... arguments) {
        assertTrue(succeeds(arguments), "xdotool failed: " + List.of(arguments));
    }

    private static boolean succeeds(String... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            boolean ended = process.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            process.destroy();
            return ended && process.exitValue() == 0;
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Waits until the events sent so far have been handled: a timer runs only once the event queue has been read. */
    private static void settle() {
        for (int round = 0; round < 2; round++) {
            CompletableFuture<Void> handled = new CompletableFuture<>();
            run(() -> Display.getCurrent().timerExec((int) POLL_MILLIS, () -> handled.complete(null)));
            handled.orTimeout(PATIENCE_MILLIS, TimeUnit.MILLISECONDS).join();
        }
    }
}
