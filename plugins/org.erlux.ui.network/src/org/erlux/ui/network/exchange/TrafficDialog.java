package org.erlux.ui.network.exchange;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.TablePreview;
import org.erlux.importer.TrafficOptions;
import org.erlux.importer.TrafficPlan;
import org.erlux.importer.TrafficSource;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.erlux.ui.Look;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;

/** Sets a model's demands in bulk. It shows what would happen after every change, and does it as one step to undo. */
public final class TrafficDialog extends Dialog {
    private static final int PREVIEW_WIDTH = 520;

    /** A job plans on this copy while the window goes on. */
    private final Network copy;

    private final List<Integer> selected;
    private final TrafficKind start;
    private final String text;
    private TrafficForm form;
    private PreviewJob job;
    private Label summary;
    private ColumnChooser columns;
    private NotesTree notes;
    private TrafficPlan plan;

    private TrafficDialog(Network network, List<EObject> selection, TrafficKind start, String text) {
        super(Dialogs.parent());
        Set<EObject> chosen = Set.copyOf(selection);
        this.copy = EcoreUtil.copy(network);
        this.selected = IntStream.range(0, network.getDemands().size())
                .filter(index -> chosen.contains(network.getDemands().get(index)))
                .boxed()
                .toList();
        this.start = start;
        this.text = text;
    }

    /** Opens the dialog on some text from the clipboard. */
    public static void paste(OpenModel model, String text) {
        show(model, List.of(), TrafficKind.PASTED, text);
    }

    static void show(OpenModel model, List<EObject> selection, TrafficKind kind, String text) {
        Optional<String> planned = model.findings().inputs().fingerprint(model.network());
        TrafficDialog dialog = new TrafficDialog(model.network(), selection, kind, text);
        if (dialog.open() != OK) {
            return;
        }
        // The editor reloads a file that changes on disk, even behind a dialog.
        if (!model.isOpen()
                || !model.findings().inputs().fingerprint(model.network()).equals(planned)) {
            Dialogs.error("Traffic", "The model changed meanwhile, so its traffic was left as it is. Try again.");
            return;
        }
        model.edit("Set Traffic", () -> dialog.plan.applyTo(model.network()));
        StatusLine.show(Names.capitalised(dialog.plan.summary()) + ".");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Traffic");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        form = new TrafficForm(area, copy, selected, start, text);
        Composite preview = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(preview);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .indent(8, 0)
                .hint(PREVIEW_WIDTH, 340)
                .applyTo(preview);
        summary = new Label(preview, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
        columns = new ColumnChooser(preview, this::changed);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(columns.control());
        notes = new NotesTree(preview);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(notes.control());
        job = new PreviewJob(area);
        return area;
    }

    @Override
    public void create() {
        super.create();
        getButton(OK).setText("Set Traffic");
        setButtonLayoutData(getButton(OK));
        getShell().layout(true, true);
        form.listen(columns::reset, this::changed);
        showColumns(null);
        changed();
    }

    private void changed() {
        job.cancel();
        getButton(OK).setEnabled(false);
        try {
            Optional<TrafficSource> source = form.source(columns.columns());
            TrafficOptions options = form.options();
            say(
                    source.isPresent() ? "Working…" : "Give a list of source, destination and load, or a matrix.",
                    false,
                    List.of());
            source.ifPresentOrElse(given -> job.start(() -> plan(given, options)), () -> showColumns(null));
        } catch (ImportException | NumberFormatException | InvalidPathException mistake) {
            say(mistake.getMessage(), true, List.of());
        }
    }

    private Runnable plan(TrafficSource source, TrafficOptions options) {
        AtomicReference<TablePreview> table = new AtomicReference<>();
        try {
            TrafficPlan found = TrafficPlan.of(copy, source, options, table::set);
            return () -> {
                plan = found;
                showColumns(table.get());
                say(Names.capitalised(found.summary()) + ".", false, found.notes());
                getButton(OK).setEnabled(true);
            };
        } catch (ImportException refused) {
            return () -> {
                showColumns(table.get());
                say(refused.getMessage(), true, List.of());
            };
        }
    }

    /** Hides the columns if there is no list, for which {@code table} is null. */
    private void showColumns(TablePreview table) {
        Optional.ofNullable(table).ifPresent(columns::show);
        columns.control().setVisible(table != null);
        ((GridData) columns.control().getLayoutData()).exclude = table == null;
    }

    private void say(String message, boolean refusal, List<Note> found) {
        summary.setText(Dialogs.literal(NotesTree.withoutOptions(message)));
        summary.setForeground(Look.color(
                refusal
                        ? Look.themeOf(getShell()).bad()
                        : Look.themeOf(getShell()).text()));
        notes.show(found);
        notes.control().setVisible(!found.isEmpty());
        getShell().layout(true, true);
    }
}
