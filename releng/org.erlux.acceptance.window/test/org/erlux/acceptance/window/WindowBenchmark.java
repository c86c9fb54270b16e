package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.edit.Buffers;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Deletion;
import org.erlux.edit.Values;
import org.erlux.editor.ModelEditors;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Ids;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.junit.jupiter.api.Test;

/** Measures the window: see docs/benchmarks.md. It runs only when asked for, and holds no figure to any limit. */
class WindowBenchmark extends WindowStory {
    private static final int SWITCHES = 750;
    private static final int LINKS = 1800;
    private static final int COLUMNS = 32;
    private static final int FRAMES = 80;
    private static final int EDITS = 40;
    private static final int LARGE_EDITS = 7;
    private static final int MILLIS_BETWEEN_EDITS = 250;

    /** Cogentco's size. */
    private static final int CARRIER_SWITCHES = 197;

    private static final int CARRIER_LINKS = 486;

    /** A ring with chords, and a demand between all pairs; or the model that {@code -Derlux.model} names. */
    private static Network carrier() throws IOException {
        if (System.getProperty("erlux.model") != null) {
            return ModelFiles.load(Path.of(System.getProperty("erlux.model")));
        }
        Network network = ModelFiles.create("Carrier");
        List<Switch> nodes = network.getSwitches();
        for (int index = 0; index < CARRIER_SWITCHES; index++) {
            Values.place((Switch) CreationTool.SWITCH.create(network), 170 * (index % 16), 130 * (index / 16));
        }
        for (int index = 0; network.getLinks().size() < CARRIER_LINKS; index++) {
            int from = index < CARRIER_SWITCHES ? index : 3 * (index - CARRIER_SWITCHES);
            int to = (from + (index < CARRIER_SWITCHES ? 1 : 16)) % CARRIER_SWITCHES;
            ConnectionTool.LINK.connect(nodes.get(from), nodes.get(to));
        }
        TrafficClass gold = (TrafficClass) CreationTool.TRAFFIC_CLASS.create(network);
        for (Switch from : nodes) {
            for (Switch to : nodes) {
                if (from != to) {
                    Demand demand = ErluxFactory.eINSTANCE.createDemand();
                    demand.setName(from.getName() + " → " + to.getName());
                    demand.setSource(from);
                    demand.setDestination(to);
                    demand.setTrafficClass(gold);
                    demand.setLoad(0.005);
                    network.getDemands().add(demand);
                }
            }
        }
        Ids.assignMissing(network);
        return network;
    }

    /** The clock, and the processor time of the window's thread, in milliseconds. */
    private record Times(double clock, double busy) {
        static Times now() {
            return new Times(System.nanoTime() / 1e6, busyNanos() / 1e6);
        }

        Times since(Times start) {
            return new Times(clock - start.clock, busy - start.busy);
        }

        static String median(List<Times> all) {
            return String.format(
                    Locale.ROOT, "%.0f ms (%.0f ms of CPU)", median(all, Times::clock), median(all, Times::busy));
        }

        private static double median(List<Times> all, ToDoubleFunction<Times> part) {
            return all.stream().mapToDouble(part).sorted().toArray()[all.size() / 2];
        }
    }

    /** Times an edit of each of some things, until the map is painted, and until the views have caught up too. */
    private static <T extends EObject> void measure(String what, List<T> things, Consumer<T> edit) {
        DiagramCanvas canvas = canvas();
        List<Times> drawn = new ArrayList<>();
        List<Times> caughtUp = new ArrayList<>();
        for (int index = 0; index < LARGE_EDITS; index++) {
            T thing = things.get(5 * index);
            Screen.run(() -> ModelFocus.current().select(List.of(thing)));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLIS_BETWEEN_EDITS));
            CompletableFuture<Times> painted = new CompletableFuture<>();
            Times start = Screen.read(() -> {
                Times before = Times.now();
                // As the last listener, it lets no paint count that comes before the views have heard of the edit.
                canvas.model().addListener(new Runnable() {
                    @Override
                    public void run() {
                        canvas.model().removeListener(this);
                        canvas.addListener(SWT.Paint, event -> painted.complete(Times.now()));
                    }
                });
                edit.accept(thing);
                return before;
            });
            drawn.add(painted.join().since(start));
            CompletableFuture<Times> idle = new CompletableFuture<>();
            Screen.run(() -> canvas.getDisplay().timerExec(1, () -> idle.complete(Times.now())));
            caughtUp.add(idle.join().since(start));
        }
        System.out.printf(
                Locale.ROOT,
                "%s: median %s to the diagram, %s to the views; first %.0f ms of CPU%n",
                what,
                Times.median(drawn),
                Times.median(caughtUp),
                drawn.get(0).busy());
    }

    /** Deletes as the Delete key does, but for the wait for an answer to the warning. */
    private static void delete(OpenModel model, EObject thing) {
        Deletion.warning(List.of(thing));
        model.edit("Delete", () -> Deletion.delete(List.of(thing)));
        ModelFocus.current().select(List.of(model.network()));
    }

    private static void moveAndDelete(String state, OpenModel model) {
        Network network = model.network();
        measure(
                "move, " + state,
                network.getSwitches(),
                node -> model.edit("Move", () -> Values.place(node, node.getX() + 10, node.getY())));
        measure("deletion of a switch, " + state, network.getSwitches(), node -> delete(model, node));
        measure("deletion of a link, " + state, network.getLinks(), link -> delete(model, link));
        measure("deletion of a demand, " + state, network.getDemands(), demand -> delete(model, demand));
    }

    @Test
    void editAllPairs() throws IOException {
        Network network = carrier();
        Screen.run(() -> ModelEditors.openNew(page(), network, false));
        awaitEditor(network.getName());
        OpenModel model = Screen.read(() -> OpenModel.of(network));
        moveAndDelete("no results", model);
        Screen.run(() -> {
            while (model.domain().getCommandStack().canUndo()) {
                model.domain().getCommandStack().undo();
            }
            Outcome outcome = new Analysis(Solvers.installed(), new Inputs(network), List.of(network), Request.DEFAULT)
                    .run(Progress.NONE);
            model.edit("Analyse", outcome::store);
        });
        assertTrue(Screen.read(() -> model.findings().isUpToDate(network)));
        moveAndDelete("analysed", model);
    }

    private static Network mesh() {
        Network network = ModelFiles.create("Mesh");
        Random random = new Random(1);
        List<Switch> nodes = network.getSwitches();
        for (int index = 0; index < SWITCHES; index++) {
            Values.place(
                    (Switch) CreationTool.SWITCH.create(network),
                    170 * (index % COLUMNS) + random.nextInt(60),
                    130 * (index / COLUMNS) + random.nextInt(60));
        }
        while (network.getLinks().size() < LINKS) {
            int from = random.nextInt(SWITCHES);
            int to = from + (random.nextBoolean() && from % COLUMNS < COLUMNS - 1 ? 1 : COLUMNS);
            if (to < SWITCHES) {
                ConnectionTool.LINK.connect(nodes.get(from), nodes.get(to));
            }
        }
        for (int index = 1; index < SWITCHES; index++) {
            ConnectionTool.DEMAND.connect(nodes.get(index - 1), nodes.get(index));
        }
        new Analysis(Solvers.installed(), new Inputs(network), List.of(network), Request.DEFAULT)
                .run(Progress.NONE)
                .store();
        return network;
    }

    /** Turns the wheel to and fro, waiting for each frame to be painted and for the X server to have drawn it. */
    private static void measure(String what, int keys) {
        DiagramCanvas canvas = canvas();
        AtomicInteger painted = new AtomicInteger();
        Screen.run(() -> canvas.addListener(SWT.Paint, event -> painted.incrementAndGet()));
        long start = 0;
        long busyBefore = 0;
        for (int frame = -FRAMES / 2; frame < FRAMES; frame++) {
            if (frame == 0) {
                start = System.nanoTime();
                busyBefore = busyNanos();
            }
            int before = painted.get();
            wheel(canvas, keys, Math.floorMod(frame, 20) < 10 ? 1 : -1);
            while (painted.get() == before) {
                LockSupport.parkNanos(200_000);
            }
            Screen.run(() -> canvas.getDisplay().getCursorLocation());
        }
        System.out.printf(
                Locale.ROOT,
                "%s at %.0f%%: %.0f frames a second (%.0f ms of CPU each)%n",
                what,
                100 * Screen.read(canvas::viewport).zoom(),
                FRAMES * 1e9 / (System.nanoTime() - start),
                (busyNanos() - busyBefore) / 1e6 / FRAMES);
    }

    /** The processor time that the window's thread has used, which other programs inflate less than the clock's. */
    private static long busyNanos() {
        return Screen.read(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
    }

    private static void wheel(DiagramCanvas canvas, int keys, int count) {
        Screen.run(() -> {
            Event turn = new Event();
            turn.stateMask = keys;
            turn.count = count;
            turn.x = canvas.getSize().x / 2;
            turn.y = canvas.getSize().y / 2;
            canvas.notifyListeners(SWT.MouseVerticalWheel, turn);
        });
    }

    @Test
    void panAndZoom() {
        Network mesh = mesh();
        Screen.run(() -> ModelEditors.openNew(page(), mesh, false));
        awaitEditor("Mesh");
        assertEquals(
                SWITCHES, Screen.read(() -> canvas().diagram().scene().nodes().size()));
        for (int closer : new int[] {0, 15, 10, 15}) {
            wheel(canvas(), SWT.MOD1, closer);
            measure("pan", SWT.NONE);
            measure("zoom", SWT.MOD1);
        }
    }

    @Test
    void analyseAsIEdit() throws IOException {
        openExample("diffserv-switch");
        Screen.run(() -> PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand("org.erlux.ui.analyseAsIEdit")
                .getState(RegistryToggleState.STATE_ID)
                .setValue(true));
        OutputPort port = (OutputPort) named("out1");
        Screen.click(on(port));
        OpenModel model = Screen.read(() -> OpenModel.of(port));
        double[] millis = new double[EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            int places = edit % 12;
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLIS_BETWEEN_EDITS));
            CompletableFuture<Long> shown = new CompletableFuture<>();
            long start = System.nanoTime();
            Screen.run(() -> {
                model.edit(
                        "Set Threshold",
                        () -> Buffers.setThreshold(
                                port.getBuffer(), network().getClasses().get(1), places));
                canvas().addListener(SWT.Paint, event -> {
                    if (!shown.isDone() && model.findings().isUpToDate(port)) {
                        shown.complete(System.nanoTime());
                    }
                });
            });
            millis[edit] = (shown.join() - start) / 1e6;
        }
        assertEquals(2, Screen.read(() -> badgesOf(port).size()));
        double first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "edit to badge: median %.0f ms, 90th percentile %.0f ms, first %.0f ms%n",
                millis[EDITS / 2],
                millis[EDITS * 9 / 10],
                first);
    }
}
