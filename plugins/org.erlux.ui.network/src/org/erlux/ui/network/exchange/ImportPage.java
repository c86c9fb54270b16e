package org.erlux.ui.network.exchange;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.erlux.analysis.Findings;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Scene;
import org.erlux.diagram.Theme;
import org.erlux.importer.ImportException;
import org.erlux.importer.ImportOptions;
import org.erlux.importer.Imported;
import org.erlux.importer.Importer;
import org.erlux.importer.TablePreview;

/** The options on the left and what they give on the right. Every change imports again, in a job. */
final class ImportPage extends WizardPage {
    private PreviewJob job;
    private ImportForm form;
    private ImportPreview preview;
    private Imported result;

    ImportPage() {
        super("import", "Import a network", null);
        setDescription("Choose an SNDlib, GML, GraphML, Net2Plan, JSON or GNPy file, or a list of links."
                + " Traffic can come from CSV or a workbook.");
    }

    Optional<Imported> result() {
        return Optional.ofNullable(result);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 0).applyTo(page);
        Composite left = column(page, false);
        Composite right = column(page, true);
        form = new ImportForm(left, new CircuitFields(right), this::changed, kind -> preview.chooser(kind));
        preview = new ImportPreview(right, this::changed);
        job = new PreviewJob(page);
        setControl(page);
        setPageComplete(false);
    }

    private static Composite column(Composite page, boolean wide) {
        Composite column = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(wide, true).applyTo(column);
        GridLayoutFactory.fillDefaults().applyTo(column);
        return column;
    }

    private void changed() {
        job.cancel();
        result = null;
        setPageComplete(false);
        setErrorMessage(null);
        try {
            Optional<Path> file = form.topology();
            ImportOptions options = form.options();
            preview.say(file.isPresent() ? "Reading…" : "", file.isEmpty());
            if (file.isEmpty()) {
                preview.showColumns(Map.of(), false);
            }
            file.ifPresent(path -> job.start(() -> read(path, options)));
        } catch (ImportException | NumberFormatException | InvalidPathException mistake) {
            refuse(mistake.getMessage());
        }
    }

    private Runnable read(Path file, ImportOptions options) {
        Map<TablePreview.Kind, TablePreview> tables = new EnumMap<>(TablePreview.Kind.class);
        try {
            Imported imported = Importer.read(file, options, table -> tables.put(table.kind(), table));
            Scene scene = Diagram.of(imported.network(), new Findings(imported.network()), Theme.LIGHT)
                    .scene();
            return () -> {
                result = imported;
                form.offerLayers(imported.layers());
                preview.show(imported, scene);
                preview.showColumns(tables, false);
                setPageComplete(true);
            };
        } catch (ImportException refused) {
            return () -> {
                refuse(refused.getMessage());
                preview.showColumns(tables, true);
            };
        }
    }

    /** The page's heading has room for two lines, so the whole reason is where the preview was. */
    private void refuse(String reason) {
        setErrorMessage("Nothing can be imported yet. The reason is below.");
        preview.say(reason, true);
    }
}
