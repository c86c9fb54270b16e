package org.erlux.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SpectrumPicture;
import org.erlux.diagram.export.Svg;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.spectrum.SpectrumDrawing;
import org.erlux.diagram.spectrum.SpectrumMap;
import org.erlux.diagram.spectrum.SpectrumMap.Band;
import org.erlux.diagram.spectrum.SpectrumMap.Lightpath;
import org.erlux.diagram.spectrum.SpectrumRun;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Switching;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    private final Network network = ModelFiles.create("line");
    private final Link link = (Link) ConnectionTool.ONE_WAY_LINK.connect(
            CreationTool.SWITCH.create(network), CreationTool.SWITCH.create(network));
    private final Lightpath through = new Lightpath(demand(), 2, 3);
    private final Lightpath local = new Lightpath(demand(), 5, 2);
    private final Band first = new Band("<A & B>", List.of(link.getFrom()), 10, List.of(local, through));
    private final SpectrumDrawing drawing = new SpectrumDrawing(
            new SpectrumMap(
                    network, 1, List.of(first, new Band("B → C", List.of(link.getFrom()), 10, List.of(through)))),
            Theme.LIGHT,
            300);

    private Demand demand() {
        return (Demand) ConnectionTool.DEMAND.connect(
                network.getSwitches().get(0), network.getSwitches().get(1));
    }

    private List<Colour> coloursOf(Lightpath lightpath) {
        return drawing.diagram().scene().itemsOf(lightpath.origin()).stream()
                .map(item -> ((Box) item.shapes().get(1)).fill())
                .toList();
    }

    @Test
    void aBandKnowsWhoHoldsEachSlot() {
        assertEquals(5, first.taken());
        assertEquals(3, first.widestGap());
        assertEquals(Optional.of(through), first.at(4));
        assertEquals(Optional.of(local), first.at(5));
        assertEquals(Optional.empty(), first.at(7));
    }

    @Test
    void aLightpathKeepsItsColourAndDiffersFromItsNeighbour() {
        List<Colour> colours = coloursOf(through);
        assertEquals(List.of(colours.get(0), colours.get(0)), colours);
        assertNotEquals(colours.get(0), coloursOf(local).get(0));
    }

    @Test
    void aLightpathIsDrawnOverItsOwnSlots() {
        Rect area = drawing.areaOf(1, through);
        assertEquals(1, drawing.rowAt(area.centre().y()));
        assertEquals(List.of(2, 4), List.of(drawing.slotAt(area.x() + 1), drawing.slotAt(area.right() - 1)));
    }

    @Test
    void theBlocksOfOneLightpathAreOneObject() {
        SpectrumPicture.Block crossing = new SpectrumPicture.Block(2, 3, 1, 0, 7);
        SpectrumPicture.Block own = new SpectrumPicture.Block(6, 1, SpectrumPicture.Block.LOCAL, 0, 8);
        List<Band> bands = new SpectrumRun(new Inputs(network))
                .mapOf(new SpectrumPicture(
                        List.of(
                                new SpectrumPicture.Row("one", List.of(0), 10, List.of(crossing)),
                                new SpectrumPicture.Row("two", List.of(0), 10, List.of(crossing, own))),
                        Settings.NONE))
                .bands();
        assertSame(bands.get(0).lightpaths().get(0), bands.get(1).lightpaths().get(0));
        assertEquals(
                List.of(new Lightpath(network.getDemands().get(1), 2, 3), new Lightpath(link.getFrom(), 6, 1)),
                bands.get(1).lightpaths());
    }

    @Test
    void aLightpathHasItsOwnLinksAndNotThoseOfItsLike() {
        Link other = (Link)
                ConnectionTool.ONE_WAY_LINK.connect(network.getSwitches().get(0), CreationTool.SWITCH.create(network));
        Lightpath alike = new Lightpath(through.origin(), through.slot(), through.width());
        SpectrumMap map = new SpectrumMap(
                network, 0, List.of(first, new Band("other", List.of(other.getFrom()), 10, List.of(alike))));
        assertEquals(List.of(link), map.linksOf(through));
        assertEquals(List.of(other), map.linksOf(alike));
    }

    @Test
    void aPortThatIsLeftOutIsNamed() {
        Network lone = ModelFiles.create("lone");
        lone.setSwitching(Switching.CIRCUIT);
        EObject node = CreationTool.SWITCH.create(lone);
        for (int count = 0; count < 2; count++) {
            CreationTool.POISSON_SOURCE.create(CreationTool.OUTPUT_PORT.create(node));
        }
        assertEquals(Optional.empty(), new SpectrumRun(new Inputs(lone)).leftOut());
        OutputPort wide = Models.portsOf(lone).get(1);
        wide.getWavelengths().setCount(5000);
        SpectrumRun run = new SpectrumRun(new Inputs(lone));
        assertEquals(1, run.snapshot().links().size());
        assertEquals(
                Optional.of("One port is left out: " + Names.path(wide)
                        + " has 5,000 slots, and the limit for circuits is 4,096."),
                run.leftOut());
    }

    @Test
    void aLongNameKeepsItsFibre() {
        Band band = new Band("Far ".repeat(30) + "→ B, fibre 2", List.of(link.getFrom()), 10, List.of());
        String svg =
                Svg.of(new SpectrumDrawing(new SpectrumMap(network, 0, List.of(band)), Theme.LIGHT, 300).diagram());
        assertTrue(svg.contains("…") && svg.contains("B, fibre 2"), svg);
    }

    @Test
    void namesStayText() {
        String svg = Svg.of(drawing.diagram());
        assertTrue(svg.contains("&lt;A &amp; B&gt;") && svg.contains("50%"), svg);
    }
}
