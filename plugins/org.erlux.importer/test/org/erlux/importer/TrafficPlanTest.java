package org.erlux.importer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.erlux.edit.Edits;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a line of three switches, Alder – Birch – Cedar, with 32 channels a link. */
class TrafficPlanTest {
    private static final TrafficOptions AS_GIVEN = TrafficOptions.of(new LoadRule.AsGiven());
    private static final List<String> AT_FIRST = List.of("Alder → Birch 2.5", "Alder → Cedar 1", "Cedar → Alder 4");

    private Network network;

    @BeforeEach
    void importTheLine(@TempDir Path folder) {
        network = Samples.read(folder, Samples.text("topohub.json"), ImportOptions.DEFAULT)
                .network();
    }

    private static TrafficSource pasted(String text) {
        return new TrafficSource.Pasted(text, TableOptions.NONE);
    }

    private List<String> after(TrafficSource source, TrafficOptions options) {
        TrafficPlan.of(network, source, options).applyTo(network);
        assertEquals(List.of(), Validation.check(network));
        return Samples.demands(network);
    }

    @Test
    void planningChangesNothingAndOneUndoTakesAllBack() throws IOException {
        byte[] before = ModelFiles.toBytes(network);
        TrafficPlan plan = TrafficPlan.of(network, pasted("Alder\tBirch\t3\nBirch\tCedar\t1,5\tgold\r\n"), AS_GIVEN);
        assertEquals("1 demand added, 1 changed, 2 removed; in all, 2 demands offering 4.5 Erl", plan.summary());
        assertArrayEquals(before, ModelFiles.toBytes(network));
        Command command = Edits.command("Paste", network, () -> plan.applyTo(network));
        command.execute();
        assertEquals(List.of("Alder → Birch 3", "Birch → Cedar, gold 1.5"), Samples.demands(network));
        assertThrows(IllegalStateException.class, () -> plan.applyTo(network));
        command.undo();
        assertArrayEquals(before, ModelFiles.toBytes(network));
    }

    @Test
    void addedTrafficJoinsTheDemandOfItsPairAndClass() {
        assertEquals(
                List.of("Alder → Birch 3", "Alder → Cedar 1", "Cedar → Alder 4", "Birch → Alder 2"),
                after(pasted("\tAlder\tBirch\nAlder\t\t0.5\nBirch\t2"), AS_GIVEN.adding()));
    }

    @Test
    void aReplacedDemandKeepsItsRouteAndALostStudyIsWarnedOf() {
        Demand kept = network.getDemands().get(0);
        kept.getRoute().add(network.getLinks().get(0));
        Study study = ErluxFactory.eINSTANCE.createStudy();
        study.setName("far");
        study.getSubjects().add(network.getDemands().get(1));
        network.getStudies().add(study);
        TrafficPlan plan = TrafficPlan.of(network, pasted("Alder,Birch,7"), AS_GIVEN);
        assertEquals(
                List.of(List.of("far")),
                plan.notes().stream().filter(Note::isWarning).map(Note::items).toList());
        assertEquals(List.of(kept), plan.applyTo(network));
        assertEquals(1, kept.getRoute().size());
    }

    @Test
    void aPinnedRouteThatGoesWithItsDemandIsWarnedOf() {
        Demand lost = network.getDemands().get(0);
        lost.getRoute().add(network.getLinks().get(0));
        assertEquals(
                List.of(List.of(lost.getName())),
                TrafficPlan.of(network, pasted("Birch,Alder,7"), AS_GIVEN).notes().stream()
                        .filter(Note::isWarning)
                        .map(Note::items)
                        .toList());
    }

    @Test
    void allPairsShareTheTotalEvenlyOrByWeight() {
        TrafficOptions total = TrafficOptions.of(new LoadRule.Total(22));
        assertThrows(ImportException.class, () -> after(new TrafficSource.ByWeight(), total));
        network.getSwitches().get(1).setTrafficWeight(2.0);
        network.getSwitches().get(2).setTrafficWeight(3.0);
        assertEquals(
                List.of(
                        "Alder → Birch 2",
                        "Alder → Cedar 3",
                        "Cedar → Alder 3",
                        "Birch → Alder 2",
                        "Birch → Cedar 6",
                        "Cedar → Birch 6"),
                after(new TrafficSource.ByWeight(), total));
        after(new TrafficSource.AllPairs(), TrafficOptions.of(new LoadRule.Total(3)));
        assertEquals(
                Collections.nCopies(6, 0.5),
                network.getDemands().stream().map(Demand::getLoad).toList());
    }

    @Test
    void scalingTouchesOnlyTheDemandsNamed() {
        assertEquals(
                List.of("Alder → Birch 2.5", "Alder → Cedar 0.1", "Cedar → Alder 0.4"),
                after(new TrafficSource.Present(List.of(1, 2)), TrafficOptions.of(new LoadRule.PerUnit(0.1))));
    }

    @Test
    void aPeakCountsTheDemandsThatStay() {
        // Alder → Birch carries 3.5 of the 8 erlangs that it may.
        assertEquals(
                "Alder → Cedar 5.5",
                after(
                                pasted("Alder,Cedar,1"),
                                TrafficOptions.of(new LoadRule.PeakChannelLoad(0.25))
                                        .adding())
                        .get(1));
        TrafficOptions tooLow =
                TrafficOptions.of(new LoadRule.PeakChannelLoad(0.2)).adding();
        assertTrue(assertThrows(ImportException.class, () -> after(pasted("Birch,Alder,1"), tooLow))
                .getMessage()
                .contains("0.25 Erl a channel already"));
    }

    @Test
    void aModelWithAnErrorStillTakesTrafficThatNeedsNoRoutes() {
        network.getLinks().get(0).getFrom().setFibres(0);
        TrafficSource pairs = new TrafficSource.AllPairs();
        assertEquals(
                6,
                TrafficPlan.of(network, pairs, TrafficOptions.of(new LoadRule.Uniform(1)))
                        .applyTo(network)
                        .size());
        assertThrows(
                ImportException.class,
                () -> TrafficPlan.of(network, pairs, TrafficOptions.of(new LoadRule.PeakChannelLoad(1))));
    }

    @Test
    void aRefusalNamesItsCauseAndChangesNothing() {
        assertEquals(
                "Cannot paste the demands: at line 2, the topology has no switch “Ceder”, but it has “Cedar”.",
                assertThrows(ImportException.class, () -> after(pasted("Alder\tBirch\t1\nAlder\tCeder\t1"), AS_GIVEN))
                        .getMessage());
        assertTrue(assertThrows(ImportException.class, () -> after(pasted("Alder,Birch,1"), AS_GIVEN.withClass("gold")))
                .getMessage()
                .endsWith("no class “gold”. Its classes are: data."));
        assertEquals(AT_FIRST, Samples.demands(network));
    }
}
