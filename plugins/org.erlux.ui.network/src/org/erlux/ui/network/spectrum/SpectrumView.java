package org.erlux.ui.network.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.part.ViewPart;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.AllocatorSource;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.diagram.Theme;
import org.erlux.diagram.spectrum.SpectrumDrawing;
import org.erlux.diagram.spectrum.SpectrumMap;
import org.erlux.diagram.spectrum.SpectrumRun;
import org.erlux.edit.label.Labels;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Names;
import org.erlux.ui.Actions;
import org.erlux.ui.Background;
import org.erlux.ui.CatchUp;
import org.erlux.ui.EditCommands;
import org.erlux.ui.FocusSelection;
import org.erlux.ui.Look;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.dialog.SettingsDialog;

/** The spectrum of the focused model at one moment of a simulation. It follows every edit while it is in sight. */
public final class SpectrumView extends ViewPart implements ModelFocus.Observer {
    static final String ID = "org.erlux.ui.spectrum";

    private static final double EXPORTED_WIDTH = 960;

    /** What a picture is of. Names are in the snapshot, so a renamed link is drawn again too. */
    private record Wish(OpenModel model, NetworkSnapshot snapshot, Optional<String> leftOut, Settings settings) {}

    private ModelFocus focus;
    private Label caption;
    private SpectrumCanvas canvas;
    private CatchUp catchUp;
    private List<IAction> actions;
    private Settings settings = Settings.NONE;
    private SpectrumMap map;
    private Wish shown;

    /** The settings were chosen for this one, so that opening another runs nobody's allocator. */
    private OpenModel owner;

    /** A run for any other wish stops. */
    private volatile Wish wish;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        caption = new Label(parent, SWT.WRAP);
        Look.tint(caption, Theme::muted);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 2)
                .hint(1, SWT.DEFAULT)
                .applyTo(caption);
        focus = ModelFocus.of(getSite().getWorkbenchWindow());
        canvas = new SpectrumCanvas(parent, focus);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        catchUp = new CatchUp(this::update, canvas.control());
        actions = List.of(
                addAction(
                        "Next", "Shows another moment, by the next seed", () -> use(settings.with("seed", seed() + 1))),
                addAction("Allocator…", "Fills the spectrum by an allocator of your own", this::chooseAllocator),
                addAction("Export…", "Saves the picture as SVG or PNG", this::export));
        getSite().setSelectionProvider(new FocusSelection().attachTo(focus, parent));
        EditCommands.installUndo(getSite());
        focus.observe(parent, this);
        // An allocator is edited in another program, so look at it when the user comes back.
        Shell shell = parent.getShell();
        Listener onReturn = event -> {
            if (map != null && shown == wish) {
                show(map, describe(map));
            }
        };
        shell.addListener(SWT.Activate, onReturn);
        parent.addDisposeListener(event -> shell.removeListener(SWT.Activate, onReturn));
    }

    private IAction addAction(String text, String tip, Runnable work) {
        ActionContributionItem item = Actions.item(text, work);
        item.getAction().setToolTipText(tip);
        IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
        bar.add(new Separator());
        bar.add(item);
        return item.getAction();
    }

    @Override
    public void modelChanged() {
        catchUp.afterPaint();
    }

    @Override
    public void selectionChanged() {
        canvas.mark(focus.selection());
    }

    private long seed() {
        return settings.whole("seed").orElse(1);
    }

    private void use(Settings chosen) {
        settings = chosen;
        update();
    }

    private void chooseAllocator() {
        SettingsDialog.ask("Spectrum", List.of(UserAllocator.SETTING))
                .ifPresent(chosen -> use(chosen.with("seed", seed())));
    }

    private void update() {
        OpenModel model = focus.model()
                .filter(open -> Circuits.areSwitchedIn(open.network()))
                .orElse(null);
        actions.forEach(action -> action.setEnabled(model != null));
        if (model == null) {
            wish = null;
            show(null, "Only circuits have a spectrum. Select the network, and set Switching to circuit.");
            return;
        }
        if (model != owner) {
            owner = model;
            settings = Settings.NONE;
        }
        try {
            start(model, new SpectrumRun(model.findings().inputs()));
        } catch (SolverException invalid) {
            wish = null;
            refuse(invalid);
        }
    }

    private void start(OpenModel model, SpectrumRun run) {
        Wish next = new Wish(model, run.snapshot(), run.leftOut(), settings);
        if (next.equals(wish)) {
            return;
        }
        // The old picture stays meanwhile, so that an edit does not make the view flash.
        show(wish != null && wish.model() == model ? map : null, "Simulating…");
        wish = next;
        Background.runUnasked("Simulate the Spectrum", progress -> simulate(run, next, progress), ending -> {
            if (wish == next && !caption.isDisposed()) {
                ending.run();
            }
        });
    }

    /** Runs in the background, and gives what to do in the window. */
    private Runnable simulate(SpectrumRun run, Wish mine, Progress progress) {
        try {
            SpectrumMap found = run.run(mine.settings(), new Progress() {
                @Override
                public void report(double fraction) {
                    progress.report(fraction);
                }

                @Override
                public boolean isCancelled() {
                    return wish != mine || progress.isCancelled();
                }
            });
            return () -> {
                shown = mine;
                show(found, describe(found));
            };
        } catch (SolverException refused) {
            return () -> refuse(refused);
        } catch (CancellationException stopped) {
            return () -> show(null, "The simulation was cancelled. Press Next to run it again.");
        }
    }

    private String describe(SpectrumMap found) {
        String allocator = UserAllocator.of(settings).map(UserAllocator::name).orElse(Labels.fitOf(found.network()));
        boolean edited =
                AllocatorSource.hasChanged(settings.toString(), shown.model().file());
        return "One moment under " + allocator + ", seed " + seed() + ": " + found.summary() + "."
                + shown.leftOut().map(" "::concat).orElse("")
                + (edited ? " The allocator has been edited since; press Allocator… to run the new one." : "");
    }

    private void refuse(SolverException reason) {
        show(null, "There is no spectrum to show. " + Names.sentence(reason.getMessage()));
    }

    private void show(SpectrumMap next, String text) {
        if (next != map) {
            map = next;
            canvas.show(next);
            canvas.mark(focus.selection());
        }
        actions.get(actions.size() - 1).setEnabled(map != null);
        caption.setText(Dialogs.literal(text));
        caption.requestLayout();
    }

    private void export() {
        Dialogs.exportPicture("Export Spectrum", new SpectrumDrawing(map, Theme.LIGHT, EXPORTED_WIDTH).diagram());
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }

    @Override
    public void dispose() {
        wish = null;
        super.dispose();
    }
}
