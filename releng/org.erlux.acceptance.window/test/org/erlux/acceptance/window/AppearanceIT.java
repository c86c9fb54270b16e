package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.erlux.diagram.Item;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Rect;
import org.erlux.model.OutputPort;
import org.erlux.ui.Look;
import org.erlux.ui.OpenModel;
import org.junit.jupiter.api.Test;

class AppearanceIT extends WindowStory {
    private static final String SWITCH_THEME = "org.erlux.workbench.theme";

    private static int brightness(Color color) {
        return (color.getRed() + color.getGreen() + color.getBlue()) / 3;
    }

    /** The controls whose text hardly differs from what is behind it, or that kept the other theme's background. */
    private static List<String> illegible() {
        Theme theme = Look.themeOf(Screen.mainShell());
        return Screen.within(Screen.mainShell())
                .filter(control -> Stream.of(
                                Label.class, Text.class, Link.class, Table.class, Tree.class, ToolBar.class)
                        .anyMatch(kind -> kind.isInstance(control)))
                .filter(control -> Look.themeOf(control) != theme
                        || Math.abs(brightness(control.getForeground()) - brightness(control.getBackground())) < 80)
                .map(control -> control + " " + control.getForeground() + " on " + control.getBackground())
                .toList();
    }

    @Test
    void theThemeSwitchesBothWaysAfterATableHasBeenEmptied() throws IOException {
        List<TableItem> items = new ArrayList<>();
        Listener collect = event -> items.add((TableItem) event.item);
        openExample("nsfnet");
        Screen.run(() -> assertDoesNotThrow(() -> page().showView("org.erlux.ui.demands")));
        Table demands = Screen.find(Table.class, table -> table.getItemCount() == 364);
        Screen.run(() -> demands.addListener(SWT.SetData, collect));
        Screen.click(Screen.centreOf(demands));
        Screen.keys("End", "ctrl+n");
        Screen.await(false, demands::isVisible);
        // An item that has outlived its row points at freed memory.
        Screen.await(
                0L,
                () -> items.stream()
                        .filter(item -> !item.isDisposed() && demands.indexOf(item) < 0)
                        .count());
        assertFalse(items.isEmpty());

        for (Theme theme : List.of(Theme.DARK, Theme.LIGHT)) {
            Screen.execute(SWITCH_THEME);
            Screen.await(theme, () -> Look.themeOf(Screen.mainShell()));
            Screen.await(List.of(), AppearanceIT::illegible);
            Text name = Screen.find(Text.class, field -> field.getText().equals("Untitled"));
            Screen.await(true, () -> contrastOf(name) > 100);
        }
        Screen.run(() -> assertDoesNotThrow(() -> page().showView("org.erlux.ui.results")));
    }

    @Test
    void findShowsAPortWithItsBadgesAndAStaleOneIsDashed() throws IOException {
        openExample("diffserv-switch");
        OutputPort port = (OutputPort) named("out1");
        Screen.keys("F5");
        awaitBadges(port, "gold 1.4e-5 ✗", "silver 7.9e-4 ✓");
        Screen.run(() -> OpenModel.of(port).edit("Edit", () -> port.getBuffer().setDelayLines(14)));
        Screen.keys("ctrl+alt+0", "ctrl+equal", "ctrl+equal", "ctrl+f");
        Screen.type("out1");
        Screen.await(true, () -> new Rect(0, 0, canvas().getSize().x, canvas().getSize().y).contains(badgeOf(port)));
        Screen.await(true, () -> dashesAlongTop(badgeOf(port)) > 8);
    }

    private static Rect badgeOf(OutputPort port) {
        return canvas().diagram().scene().itemsOf(port).stream()
                .filter(item -> item.role() == Item.Plain.PART)
                .map(item -> canvas().viewport().toScreen(item.area()))
                .findFirst()
                .orElseThrow();
    }

    /** Counts, on the screen itself, how often the top edge of a badge turns from white to ink. */
    private static long dashesAlongTop(Rect badge) {
        ImageData pixels = pixelsAt(canvas().toDisplay((int) badge.x(), (int) badge.y() - 1), (int) badge.width(), 3);
        IntPredicate inked = x ->
                IntStream.range(0, pixels.height).anyMatch(y -> pixels.palette.getRGB(pixels.getPixel(x, y)).red < 235);
        return IntStream.range(1, pixels.width)
                .filter(x -> inked.test(x) && !inked.test(x - 1))
                .count();
    }

    /** Between the darkest and lightest pixel of a field, which need not paint in the colours that it reports. */
    private static int contrastOf(Text field) {
        ImageData pixels = pixelsAt(field.toDisplay(4, field.getSize().y / 2), field.getSize().x / 2, 1);
        IntSummaryStatistics reds = IntStream.range(0, pixels.width)
                .map(x -> pixels.palette.getRGB(pixels.getPixel(x, 0)).red)
                .summaryStatistics();
        return reds.getMax() - reds.getMin();
    }

    private static ImageData pixelsAt(Point corner, int width, int height) {
        Image image = new Image(Display.getCurrent(), width, height);
        GC screen = new GC(Display.getCurrent());
        screen.copyArea(image, corner.x, corner.y);
        screen.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels;
    }
}
