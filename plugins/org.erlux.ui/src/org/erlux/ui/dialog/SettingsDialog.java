package org.erlux.ui.dialog;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.diagram.Theme;
import org.erlux.model.text.Names;
import org.erlux.ui.Look;

/** Asks for the settings of a method, such as a simulation's seed. Whatever is left empty takes its default. */
public final class SettingsDialog extends Dialog {
    private static final int HELP_WIDTH = 60;
    private static final int FAULT_LINES = 9;

    /** What was typed last time, by setting, for as long as the workbench runs. */
    private static final Map<String, String> REMEMBERED = new HashMap<>();

    private final String title;
    private final List<Setting> settings;
    private final Map<String, Text> fields = new LinkedHashMap<>();
    private final Map<String, AllocatorField> allocators = new LinkedHashMap<>();
    private Settings values = Settings.NONE;
    private Text fault;

    private SettingsDialog(String title, List<Setting> settings) {
        super(Dialogs.parent());
        this.title = title;
        this.settings = settings;
    }

    /** The values for some settings, asking only if there are any; empty if the user cancels. */
    public static Optional<Settings> ask(String title, List<Setting> settings) {
        if (settings.isEmpty()) {
            return Optional.of(Settings.NONE);
        }
        SettingsDialog dialog = new SettingsDialog(title, settings);
        return dialog.open() == OK ? Optional.of(dialog.values) : Optional.empty();
    }

    /** The next dialog opens empty, as in a workbench that has just started. */
    public static void forgetWhatWasTyped() {
        REMEMBERED.clear();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        for (Setting setting : settings) {
            new Label(area, SWT.NONE).setText(Names.capitalised(setting.name().replace('-', ' ')));
            addField(area, setting);
            Label help = new Label(area, SWT.WRAP);
            help.setText(setting.description());
            Look.tint(help, Theme::muted);
            GridDataFactory.swtDefaults()
                    .hint(convertWidthInCharsToPixels(HELP_WIDTH), SWT.DEFAULT)
                    .applyTo(help);
        }
        return area;
    }

    private void addField(Composite area, Setting setting) {
        String typed = REMEMBERED.getOrDefault(setting.name(), "");
        if (AllocatorField.isFor(setting)) {
            allocators.put(setting.name(), new AllocatorField(area, typed, () -> {}));
            return;
        }
        Text field = new Text(area, SWT.BORDER);
        field.setMessage("not set");
        field.setText(typed);
        GridDataFactory.swtDefaults()
                .hint(convertWidthInCharsToPixels(12), SWT.DEFAULT)
                .applyTo(field);
        fields.put(setting.name(), field);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Run");
    }

    @Override
    protected void okPressed() {
        fields.forEach((name, field) -> REMEMBERED.put(name, field.getText()));
        allocators.forEach((name, field) -> REMEMBERED.put(name, field.text()));
        try {
            BusyIndicator.showWhile(getShell().getDisplay(), this::readValues);
            super.okPressed();
        } catch (SolverException unusable) {
            showFault(unusable.getMessage());
        }
    }

    private void readValues() {
        values = Settings.NONE;
        for (Setting setting : settings) {
            String name = setting.name();
            String typed = REMEMBERED.get(name);
            if (!typed.isBlank()) {
                values = values.with(
                        name,
                        allocators.containsKey(name) ? allocators.get(name).load() : typed);
            }
        }
    }

    /** The dialog stays open, so that Run compiles the file again once it is fixed. */
    private void showFault(String message) {
        if (fault == null) {
            fault = new Text(
                    (Composite) getDialogArea(), SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
            // The compiler points at a column.
            fault.setFont(JFaceResources.getTextFont());
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .hint(0, convertHeightInCharsToPixels(FAULT_LINES))
                    .applyTo(fault);
            getShell().pack();
            constrainShellSize();
        }
        fault.setText(message);
    }
}
