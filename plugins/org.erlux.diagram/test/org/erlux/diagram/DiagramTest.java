package org.erlux.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Findings;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.export.DiagramFiles;
import org.erlux.diagram.export.Sheet;
import org.erlux.diagram.export.Svg;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Typeface;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Values;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Result;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class DiagramTest {
    private static Diagram draw(Element subject) {
        return Diagram.of(subject, new Findings(Models.networkOf(subject)), Theme.LIGHT);
    }

    private static Switch example() throws IOException {
        return ModelFiles.load(Path.of(System.getProperty("erlux.root"), "examples", "diffserv-switch.erlux"))
                .getSwitches()
                .get(0);
    }

    @Test
    void aNoteAtTheEdgeIsWrappedAndMovedIntoView() {
        String text = "A source belongs in a switch, so go into one first and then click on it.";
        Rect view = new Rect(0, 0, 200, 150);
        List<Shape> shapes = new Note(text, Theme.LIGHT.bad()).draw(new Point(190, 140), view, Theme.LIGHT);
        shapes.forEach(shape -> assertTrue(view.contains(shape.bounds()), shape.toString()));
        assertEquals(
                text,
                String.join(
                        " ",
                        shapes.stream()
                                .skip(1)
                                .map(line -> ((Caption) line).text())
                                .toList()));
    }

    private static void assertNoOverlap(Diagram diagram) {
        List<Rect> areas = List.copyOf(diagram.scene().nodes().values());
        for (int index = 0; index < areas.size(); index++) {
            for (Rect other : areas.subList(0, index)) {
                assertFalse(areas.get(index).intersects(other), areas.get(index) + " overlaps " + other);
            }
        }
    }

    @Test
    void aSwitchReadsFromLeftToRightAndNothingOverlapsEvenOncePartsAreAddedToAnArrangedOne() throws IOException {
        Switch node = example();
        Map<Placed, Rect> areas = draw(node).scene().nodes();
        for (Source source : node.getSources()) {
            assertTrue(areas.get(source).right() < areas.get(source.getInput()).x());
            assertTrue(areas.get(source.getInput()).right()
                    < areas.get(source.getOutput()).x());
        }
        areas.forEach((part, area) ->
                Values.place(part, area.centre().x(), area.centre().y()));
        assertEquals(areas, draw(node).scene().nodes());
        CreationTool.ON_OFF_SOURCE.create(node.getOutputPorts().get(1));
        CreationTool.OUTPUT_PORT.create(node);
        assertNoOverlap(draw(node));
    }

    @Test
    void aNetworkWithNoPositionsIsLaidOutWithoutOverlap() {
        Network network = ModelFiles.create("mesh");
        Random random = new Random(3);
        for (int count = 0; count < 30; count++) {
            EObject node = CreationTool.SWITCH.create(network);
            for (int link = 0; link < Math.min(count, 2); link++) {
                ConnectionTool.LINK.connect(node, network.getSwitches().get(random.nextInt(count)));
            }
        }
        assertEquals(30, draw(network).scene().nodes().size());
        assertNoOverlap(draw(network));
    }

    @Test
    void aThresholdsMarkIsWhereItsPlacesAre() throws IOException {
        Switch node = example();
        Scene scene = draw(node).scene();
        Item item = scene.items().stream()
                .filter(each -> each.role() instanceof Item.ThresholdMark)
                .findFirst()
                .orElseThrow();
        assertEquals(
                12,
                ((Item.ThresholdMark) item.role()).placesAt(item.area().centre().x()));
        assertSame(item, scene.itemAt(item.area().centre(), 0).orElseThrow());
    }

    @Test
    void aLongNameWidensItsNodeAndStaysTextInSvg() throws Exception {
        String name = "<b>&\"</text><script>alert(1)</script> 光ルーター and a long tail";
        Switch node = example();
        node.eContents().forEach(part -> ((Element) part).setName(name));
        Diagram diagram = draw(node);
        for (Item item : diagram.scene().items()) {
            if (item.role() == Item.Plain.NODE) {
                assertTrue(
                        item.area().contains(item.nameCaption().orElseThrow().bounds()),
                        item.object().toString());
            }
        }
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Svg.of(diagram))))
                .getElementsByTagName("text");
        assertEquals(
                node.eContents().size(),
                IntStream.range(0, texts.getLength())
                        .filter(index -> texts.item(index).getTextContent().equals(name))
                        .count());
    }

    @Test
    void aPictureIsTwiceTheSheetAndAnUnknownTypeIsRefused(@TempDir Path folder) throws IOException {
        Diagram diagram = draw(example());
        DiagramFiles.write(diagram, folder.resolve("switch.PNG"));
        assertEquals(
                2 * new Sheet(diagram).width(),
                ImageIO.read(folder.resolve("switch.PNG").toFile()).getWidth());
        assertThrows(IOException.class, () -> DiagramFiles.write(diagram, folder.resolve("switch.bmp")));
    }

    @Test
    void aligningAndDistributingMoveOnlyAlongOneAxis() {
        Map<String, Rect> nodes =
                Map.of("a", new Rect(0, 0, 20, 10), "b", new Rect(25, 40, 40, 10), "c", new Rect(100, 80, 20, 10));
        assertEquals(
                Map.of("a", new Point(10, 5), "b", new Point(20, 45), "c", new Point(10, 85)),
                Alignment.LEFT.apply(nodes));
        assertEquals(
                Map.of("a", new Point(10, 5), "b", new Point(60, 45), "c", new Point(110, 85)),
                Alignment.SPREAD_ACROSS.apply(nodes));
    }

    @Test
    void aFigureAtTheEdgeOfTheViewIsWholeOrNotShown() {
        Caption badge =
                new Caption(new Point(0, 0), Caption.Align.LEFT, "gold 6.1e-16 ✓", Typeface.BODY, new Colour(0));
        Set<String> shown = new HashSet<>();
        for (int edge = -10; edge < 150; edge++) {
            for (Rect view : List.of(new Rect(edge - 500, -20, 500, 40), new Rect(edge, -20, 500, 40))) {
                badge.within(view).ifPresent(part -> {
                    assertTrue(view.grown(1e-9).contains(part.bounds()), part + " leaves " + view);
                    shown.add(part.text());
                });
            }
        }
        assertEquals(Set.of("gold …", "gold 6.1e-16 ✓", "… 6.1e-16 ✓", "… ✓"), shown);
        assertEquals(Optional.empty(), badge.within(new Rect(-10, 0, 500, 40)));
    }

    @Test
    void aPoolLiesWithinItsPortOrSwitchAndSaysHowBusyItIs() throws IOException {
        Switch node = example();
        OutputPort port = node.getOutputPorts().get(1);
        EObject own = CreationTool.CONVERTERS.create(port);
        EObject shared = CreationTool.CONVERTERS.create(node);
        Result use = ErluxFactory.eINSTANCE.createResult();
        use.setMetric(Metrics.CONVERTER_USE);
        use.setValue(0.426);
        use.setFingerprint(
                new Findings(Models.networkOf(node)).inputs().fingerprint(port).orElseThrow());
        port.getResults().add(use);

        Scene scene = draw(node).scene();
        Item gauge = scene.itemsOf(own).get(0);
        assertEquals(
                "16 converters · 43% busy", gauge.nameCaption().orElseThrow().text());
        assertTrue(scene.nodeOf(port).orElseThrow().contains(gauge.extent()));
        assertTrue(scene.itemsOf(node)
                .get(0)
                .area()
                .contains(scene.itemsOf(shared).get(0).extent()));
        for (EObject pool : List.of(own, shared)) {
            assertSame(
                    pool,
                    scene.itemAt(scene.itemsOf(pool).get(0).area().centre(), 0)
                            .orElseThrow()
                            .object());
        }
        port.setFibres(2);
        assertEquals(
                "16 converters · 43% busy, stale",
                draw(node)
                        .scene()
                        .itemsOf(own)
                        .get(0)
                        .nameCaption()
                        .orElseThrow()
                        .text());
    }

    @Test
    void noBadgeOfADemandIsCoveredByASwitchOrAnotherBadge() {
        Network network = ModelFiles.create("crowded");
        for (int count = 0; count < 4; count++) {
            Switch node = (Switch) CreationTool.SWITCH.create(network);
            Values.place(node, 300 * (count % 2), 200 * (count / 2));
            for (Switch other : network.getSwitches().subList(0, count)) {
                for (Element demand : List.of(
                        ConnectionTool.DEMAND.connect(node, other), ConnectionTool.DEMAND.connect(other, node))) {
                    Result loss = ErluxFactory.eINSTANCE.createResult();
                    loss.setMetric(Metrics.LOSS);
                    loss.setTrafficClass(network.getClasses().get(0));
                    loss.setValue(6.1e-16);
                    ((Demand) demand).getResults().add(loss);
                }
            }
        }
        Scene scene = draw(network).scene();
        List<Rect> taken = new ArrayList<>(scene.nodes().values());
        for (Demand demand : network.getDemands()) {
            scene.itemsOf(demand)
                    .get(0)
                    .nameCaption()
                    .filter(text -> text.text().contains("6.1e-16"))
                    .map(Caption::bounds)
                    .ifPresent(figure -> {
                        assertTrue(taken.stream().noneMatch(figure::intersects), demand.getName());
                        taken.add(figure);
                    });
        }
        assertTrue(taken.size() >= 4 + 8, "only " + (taken.size() - 4) + " badges are shown");
    }
}
