package org.erlux.ui.study.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.erlux.model.file.AtomicFile;
import org.erlux.model.text.Names;
import org.erlux.report.ReportPart;
import org.erlux.report.Reports;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;
import org.osgi.framework.FrameworkUtil;

/** The page of the report wizard: the format, the contents and the file. */
final class ReportPage extends WizardPage {
    private static final Map<String, String> FORMATS = Map.of(
            "html", "&HTML: one file for a browser, with values on hover",
            "pdf", "&PDF: pages to print or hand on",
            "xlsx", "&XLSX: a workbook of every result and input, with numbers as numbers",
            "csv", "CS&V: every result in one table");

    private static final String TYPE_KEY = "reportType";
    private static final String OPEN_KEY = "openReport";

    private final OpenModel model;
    private final IDialogSettings memory = PlatformUI.getDialogSettingsProvider(
                    FrameworkUtil.getBundle(ReportPage.class))
            .getDialogSettings();
    private final Map<String, Button> formats = new LinkedHashMap<>();
    private final Map<ReportPart, Button> parts = new EnumMap<>(ReportPart.class);
    private final boolean outOfDate;
    private Text file;
    private Button analyse;
    private Button open;
    private Path agreed;

    ReportPage(OpenModel model) {
        super("report", "Report on " + Dialogs.literal(Names.of(model.network())), null);
        setDescription("Every report has the results, each with its method and how far to trust it.");
        this.model = model;
        this.outOfDate = !ReportWizard.outOfDate(model.findings()).isEmpty();
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 8).spacing(5, 10).applyTo(area);
        Composite format = group(area, "Format", 1);
        for (String type : Reports.TYPES) {
            formats.put(type, button(format, SWT.RADIO, FORMATS.get(type), false));
            formats.get(type).addListener(SWT.Selection, event -> {
                if (formats.get(type).getSelection()) {
                    file.setText(file.getText().replaceFirst("(?i)\\.(" + String.join("|", Reports.TYPES) + ")$", "")
                            + "." + type);
                }
            });
        }
        addParts(group(area, "Also include", ReportPart.values().length));
        addFile(group(area, "File", 2));
        boolean noResults = model.findings().all().isEmpty();
        analyse = button(
                area,
                SWT.CHECK,
                "First &analyse what has no up-to-date result, for this report only",
                outOfDate && noResults);
        analyse.setEnabled(outOfDate);
        analyse.addListener(SWT.Selection, event -> check());
        open = button(area, SWT.CHECK, "&Open the report when it is written", memory.getBoolean(OPEN_KEY));
        setControl(area);
        file.setText(suggestion().toString());
        file.setFocus();
    }

    private void addParts(Composite group) {
        parts.put(ReportPart.DIAGRAMS, button(group, SWT.CHECK, "&Diagrams", true));
        parts.put(ReportPart.INPUTS, button(group, SWT.CHECK, "&Inputs", true));
        parts.put(ReportPart.RECOMMENDATIONS, button(group, SWT.CHECK, "&Recommendations", true));
        int studies = model.network().getStudies().size();
        parts.put(
                ReportPart.STUDIES,
                button(group, SWT.CHECK, studies == 0 ? "&Studies" : "&Studies (" + studies + ")", true));
        if (Reports.hasCuts(model.network())) {
            parts.put(ReportPart.CUTS, button(group, SWT.CHECK, "Link c&uts", Reports.hasQuickCuts(model.network())));
        }
    }

    private void addFile(Composite group) {
        file = new Text(group, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(1, SWT.DEFAULT)
                .applyTo(file);
        file.addModifyListener(event -> check());
        button(group, SWT.PUSH, "&Browse…", false).addListener(SWT.Selection, event -> {
            String[] types = Stream.concat(Stream.of(type().orElse(Reports.TYPES.get(0))), Reports.TYPES.stream())
                    .distinct()
                    .toArray(String[]::new);
            Dialogs.chooseTarget("Export Report", fault().isEmpty() ? file() : suggestion(), types)
                    .ifPresent(chosen -> {
                        agreed = chosen;
                        file.setText(chosen.toString());
                    });
        });
    }

    private static Composite group(Composite parent, String title, int columns) {
        Group group = new Group(parent, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    private static Button button(Composite parent, int style, String text, boolean chosen) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.setSelection(chosen);
        return button;
    }

    /** Beside the model's file, where its folder can be written. */
    private Path suggestion() {
        String type = Reports.TYPES.stream()
                .filter(each -> each.equals(memory.get(TYPE_KEY)))
                .findFirst()
                .orElse(Reports.TYPES.get(0));
        return model.file()
                .filter(saved -> Files.isWritable(saved.getParent()))
                .map(saved ->
                        saved.resolveSibling(saved.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "." + type))
                .orElseGet(() -> Path.of(System.getProperty("user.home"), Dialogs.fileName(model.network(), type)));
    }

    private Optional<String> type() {
        return Reports.TYPES.stream()
                .filter(type -> file.getText().strip().toLowerCase(Locale.ROOT).endsWith("." + type))
                .findFirst();
    }

    private Optional<String> fault() {
        try {
            Reports.checkType(file());
            AtomicFile.checkWritable(file());
            return Optional.empty();
        } catch (IOException | InvalidPathException obstacle) {
            return Optional.of(obstacle.getMessage());
        }
    }

    private void check() {
        type().ifPresent(chosen -> {
            formats.forEach((type, button) -> button.setSelection(type.equals(chosen)));
            parts.forEach((part, box) -> box.setEnabled(part == ReportPart.CUTS
                    || !chosen.equals("csv") && (part != ReportPart.DIAGRAMS || !chosen.equals("xlsx"))));
        });
        Optional<String> fault = fault();
        setErrorMessage(fault.orElse(null));
        setMessage(
                outOfDate && !analyse.getSelection()
                        ? "Some results are stale or missing. The report will mark them."
                        : null,
                WARNING);
        setPageComplete(fault.isEmpty());
    }

    Path file() {
        return Path.of(file.getText().strip()).toAbsolutePath();
    }

    /** Whether the file exists, and the user has not yet agreed to replace it. */
    boolean wouldOverwrite() {
        return Files.exists(file()) && !file().equals(agreed);
    }

    Set<ReportPart> parts() {
        return parts.keySet().stream()
                .filter(part -> parts.get(part).getSelection())
                .collect(Collectors.toSet());
    }

    boolean analysesFirst() {
        return analyse.getSelection();
    }

    boolean opensAfterwards() {
        return open.getSelection();
    }

    void remember() {
        type().ifPresent(type -> memory.put(TYPE_KEY, type));
        memory.put(OPEN_KEY, open.getSelection());
    }
}
