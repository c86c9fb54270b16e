package org.erlux.ui;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.diagram.Theme;
import org.erlux.model.text.Names;

/** Asks for the settings of a method, such as a simulation's seed. Whatever is left empty takes its default. */
public final class SettingsDialog extends Dialog {
    private static final int HELP_WIDTH = 60;

    /** What was typed last time, by setting, for as long as the workbench runs. */
    private static final Map<String, String> REMEMBERED = new HashMap<>();

    private final String title;
    private final List<Setting> settings;
    private final Map<String, Text> fields = new LinkedHashMap<>();

    private SettingsDialog(String title, List<Setting> settings) {
        super(Dialogs.parent());
        this.title = title;
        this.settings = settings;
    }

    /** The values for some settings, asking only if there are any; empty if the user cancels. */
    public static Optional<Settings> ask(String title, List<Setting> settings) {
        if (!settings.isEmpty() && new SettingsDialog(title, settings).open() != OK) {
            return Optional.empty();
        }
        Settings values = Settings.NONE;
        for (Setting setting : settings) {
            String typed = REMEMBERED.get(setting.name());
            values = typed.isBlank() ? values : values.with(setting.name(), typed);
        }
        return Optional.of(values);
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
            Text field = new Text(area, SWT.BORDER);
            field.setMessage("not set");
            field.setText(REMEMBERED.getOrDefault(setting.name(), ""));
            GridDataFactory.swtDefaults()
                    .hint(convertWidthInCharsToPixels(12), SWT.DEFAULT)
                    .applyTo(field);
            fields.put(setting.name(), field);
            Label help = new Label(area, SWT.WRAP);
            help.setText(setting.description());
            Look.tint(help, Theme::muted);
            GridDataFactory.swtDefaults()
                    .hint(convertWidthInCharsToPixels(HELP_WIDTH), SWT.DEFAULT)
                    .applyTo(help);
        }
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Run");
    }

    @Override
    protected void okPressed() {
        fields.forEach((name, field) -> REMEMBERED.put(name, field.getText()));
        super.okPressed();
    }
}
