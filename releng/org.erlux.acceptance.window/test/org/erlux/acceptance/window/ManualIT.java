package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.erlux.diagram.shape.Point;
import org.erlux.workbench.help.ManualWindow;
import org.junit.jupiter.api.Test;

class ManualIT extends WindowStory {
    private static final Path DOCS = Path.of(System.getProperty("erlux.home"), "docs");

    /** Waits for the manual to show a page, with a heading in sight. */
    private static StyledText awaitPage(String title, String heading) {
        StyledText view =
                Screen.find(StyledText.class, each -> each.getShell().getText().equals(title + " – Erlux Manual"));
        Screen.await(true, () -> {
            int top = view.getLinePixel(view.getText().lines().toList().indexOf(heading));
            return view.getText().lines().anyMatch(heading::equals) && top >= 0 && top < view.getSize().y;
        });
        return view;
    }

    private static void close(StyledText view) {
        Screen.focus("Erlux Manual *$");
        Screen.keys("Escape");
        Screen.await(true, view::isDisposed);
    }

    @Test
    void theWelcomePageOpensTheTutorialWhereLinksSearchAndBackWork() {
        Screen.click(onDisplay(Screen.find(Link.class, link -> link.getText().contains("Tutorial")), new Point(20, 8)));
        StyledText view = awaitPage("Tutorial", "Tutorial");
        Screen.focus("Erlux Manual *$");
        Screen.keys("ctrl+f");
        Screen.type("to start from a topology");
        Screen.keys("Return");
        awaitPage("Networks", "Networks");
        Screen.click(Screen.read(() -> {
            org.eclipse.swt.graphics.Point link =
                    view.getLocationAtOffset(view.getText().indexOf("Import") + 2);
            return view.toDisplay(link.x, link.y + view.getLineHeight() / 2);
        }));
        awaitPage("Import and export", "Import and export");
        Screen.keys("alt+Left");
        close(awaitPage("Networks", "Networks"));
    }

    @Test
    void f1ExplainsTheSelectionTheViewAndTheDialog() throws IOException {
        openExample("diffserv-switch");
        Screen.click(on(named("edge routers")));
        Screen.keys("F1");
        close(awaitPage("Port methods", "On-off sources"));

        Screen.focusWindow();
        Screen.run(() -> page().activate(page().findView("org.erlux.ui.results")));
        Screen.keys("F1");
        close(awaitPage("The model", "Results"));

        Screen.focusWindow();
        Screen.chooseFromMenu(canvas(), on(named("out1")), "Sweep");
        Screen.find(Button.class, button -> button.getText().endsWith("Run"));
        Screen.focus("^Sweep");
        Screen.keys("F1");
        close(awaitPage("Studies", "In the workbench"));
        Screen.pressButton("Cancel");
    }

    @Test
    void everyPageIsDrawnWithItsPicturesAndEveryTopicAndLinkLeadsSomewhere() throws IOException {
        Set<String> places = new TreeSet<>();
        Set<String> wanted = new TreeSet<>();
        List<String> titles = new ArrayList<>();
        try (Stream<Path> files = Files.list(DOCS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString();
                String markdown = Files.readString(file);
                places.add(name);
                markdown.lines()
                        .filter(line -> line.startsWith("#"))
                        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", ""))
                        .forEach(heading -> places.add(name + "#" + heading.replace(' ', '-')));
                Pattern.compile("]\\(([\\w-]+\\.md)?(#[^)]*)?\\)")
                        .matcher(markdown)
                        .results()
                        .forEach(link -> wanted.add((link.group(1) == null ? name : link.group(1))
                                + (link.group(2) == null ? "" : link.group(2))));
                Screen.run(() -> ManualWindow.show(name));
                String shown = Screen.read(Screen.find(StyledText.class, view -> true)::getText);
                String title = markdown.lines().findFirst().orElseThrow().substring(2);
                titles.add(title);
                assertTrue(shown.startsWith(title), name);
                assertFalse(shown.contains("[The picture ") || shown.contains("|---"), name);
            }
        }
        Properties topics = new Properties();
        try (InputStream in = ManualWindow.class.getResourceAsStream("topics.properties")) {
            topics.load(in);
        }
        topics.values().forEach(place -> wanted.add((String) place));
        Tree list = Screen.find(Tree.class, tree -> tree.getShell().getText().endsWith("Erlux Manual"));
        assertEquals(
                List.of("Learn", "Do", "Look up"),
                Screen.read(
                        () -> Stream.of(list.getItems()).map(TreeItem::getText).toList()));
        titles.removeAll(Screen.read(() -> Stream.of(list.getItems())
                .flatMap(part -> Stream.of(part.getItems()))
                .map(TreeItem::getText)
                .toList()));
        assertEquals(List.of("Contents"), titles, "the pages that the list leaves out");
        close(Screen.find(StyledText.class, view -> true));
        wanted.removeAll(places);
        assertEquals(Set.of(), wanted);
    }
}
