package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.erlux.diagram.shape.Point;
import org.erlux.model.OutputPort;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;
import org.junit.jupiter.api.Test;

class DesignIT extends WindowStory {
    /** Does something that starts a job, presses Cancel as that starts, and waits for what the window says. */
    private static void cancelling(Runnable action, String status) {
        IJobChangeListener cancel = new JobChangeAdapter() {
            @Override
            public void running(IJobChangeEvent event) {
                Job.getJobManager().cancel(Background.FAMILY);
            }
        };
        Job.getJobManager().addJobChangeListener(cancel);
        try {
            // Held until it is scheduled, the job tells the listener from its own thread, before it does any work.
            Job.getJobManager().suspend();
            action.run();
            Job.getJobManager().resume();
            awaitStatus(status);
        } finally {
            Job.getJobManager().resume();
            Job.getJobManager().removeJobChangeListener(cancel);
        }
    }

    @Test
    void aRecommendationIsAppliedByOneClickAndTakenBackByOneUndo() throws IOException {
        openExample("diffserv-switch");
        OutputPort port = (OutputPort) named("out1");
        Screen.chooseFromMenu(canvas(), on(port), "Recommend", "Best Thresholds");
        Screen.await(1, () -> port.getRecommendations().size());
        Screen.click(on(Screen.read(() -> port.getRecommendations().get(0))));
        awaitBadges(port, "gold 4.0e-6 ✓", "silver 1.2e-3 ✓");
        Screen.keys("ctrl+z");
        Screen.await(12, () -> port.getBuffer().getThresholds().get(0).getPlaces());
    }

    @Test
    void theCheapestMixAsksForCostsAndIsAppliedFromItsChart() throws IOException {
        openExample("converter-pool");
        OutputPort port = (OutputPort) named("out");
        Screen.chooseFromMenu(canvas(), on(port), "Recommend", "Cheapest Mix");
        Screen.pressButton("Run");
        Screen.find(Label.class, message -> message.getText().contains("needs costs"));
        Screen.pressButton("OK");

        Screen.chooseFromMenu(canvas(), on(port), "Recommend", "Cheapest Mix");
        Text wavelengthCost =
                Screen.find(Text.class, field -> field.getShell().getText().equals("Cheapest Mix"));
        Screen.run(() -> wavelengthCost.setText("2"));
        Screen.pressButton("Run");
        Screen.find(Label.class, title -> title.getText().endsWith("the choices around it"));
        double cost =
                Screen.read(() -> port.getRecommendations().get(0).getProposed().get(0));
        assertNotEquals(2 * 32, cost);
        Screen.pressButton("Apply");
        Screen.await(cost, () -> 2.0 * port.getWavelengths().getCount());
        Screen.click(onCanvas(0.02, 0.02));
        Screen.keys("ctrl+z");
        Screen.await(32, () -> port.getWavelengths().getCount());
    }

    @Test
    void betterRoutesAreAppliedAndTakenBackAsOneChange() throws IOException {
        openExample("nsfnet");
        Screen.chooseFromMenu(canvas(), onCanvas(0.02, 0.02), "Recommend", "Better Routes");
        Screen.pressButton("Apply");
        Screen.await(true, () -> pinnedRoutes() > 10);
        Screen.click(onCanvas(0.02, 0.02));
        Screen.keys("ctrl+z");
        Screen.await(0L, DesignIT::pinnedRoutes);
        assertEquals(1, Screen.read(() -> network().getRecommendations().size()));
    }

    @Test
    void theWavelengthsToSurviveACutAreAskedForAndApplied() throws IOException {
        openExample("nsfnet");
        int before = Screen.read(DesignIT::wavelengthsInAll);
        Screen.chooseFromMenu(canvas(), onCanvas(0.02, 0.02), "Recommend", "Wavelengths to Survive Any Cut");
        Screen.pressButton("Apply");
        Screen.await(true, () -> wavelengthsInAll() > before);
    }

    private static int wavelengthsInAll() {
        return network().getLinks().stream()
                .mapToInt(link -> link.getFrom().getWavelengths().getCount())
                .sum();
    }

    private static long pinnedRoutes() {
        return network().getDemands().stream()
                .filter(demand ->
                        demand.isRouteRecommended() || !demand.getRoute().isEmpty())
                .count();
    }

    @Test
    void aSweepIsSavedInTheModelAndCharted() throws IOException {
        openExample("diffserv-switch");
        Screen.chooseFromMenu(canvas(), on(named("out1")), "Sweep");
        Screen.pressButton("Run");
        Screen.find(Text.class, remarks -> remarks.getText().equals("Method: exact."));
        assertEquals(
                "Channel load at out1",
                Screen.read(() -> network().getStudies().get(0).getName()));

        cancelling(
                () -> Screen.run(() -> ModelFocus.current().select(network().getStudies())),
                "Cancelled. The earlier chart is kept.");
        Screen.find(Text.class, remarks -> remarks.getText().equals("Method: exact."));
    }

    @Test
    void aTopologyIsImportedFromTheWelcomePageAndItsLinksAreCut() throws IOException {
        Path file = Files.writeString(folder.resolve("pair.txt"), """
                NODES ( A ( 0 0 ) B ( 10 0 ) )
                LINKS ( L ( A B ) 0 0 0 0 ( ) )
                DEMANDS ( D ( A B ) 1 2.5 UNLIMITED )
                """);
        Screen.click(onDisplay(
                Screen.find(Link.class, link -> link.getText().contains("Import a network")), new Point(20, 8)));
        Text topology =
                Screen.find(Text.class, field -> field.getShell().getText().equals("Import Network"));
        Screen.run(() -> topology.setText(file.toString()));
        Screen.find(Label.class, summary -> summary.getText().endsWith("1 demand offering 2.5 Erl."));
        Screen.pressButton("Finish");
        awaitEditor("pair");
        Screen.chooseFromMenu(canvas(), onCanvas(0.02, 0.02), "Cut Each Link");
        Table cuts = Screen.find(
                Table.class,
                table -> table.getItemCount() == 2
                        && table.getColumn(0).getText().equals("Cut"));
        Screen.await(
                List.of("A – B", "2.5 Erl"),
                () -> IntStream.range(0, 2).mapToObj(cuts.getItem(1)::getText).toList());
        cancelling(() -> Screen.execute("org.erlux.ui.cutEachLink"), "Cut Each Link was cancelled.");
        Screen.await(2, cuts::getItemCount);
    }
}
