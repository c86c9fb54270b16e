package org.erlux.editor.pane;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.erlux.edit.ConnectionTool;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.text.Names;
import org.erlux.ui.dialog.Dialogs;

/** Asks for the two switches of a new link or demand. The start of a name is enough, if no other starts so. */
final class ConnectDialog extends Dialog {
    private static final int FIELD_CHARACTERS = 36;

    private final ConnectionTool tool;
    private final List<Switch> switches;
    private final List<Switch> selected;
    private Combo from;
    private Combo to;
    private Button bothWays;
    private Label outcome;
    private Supplier<List<Element>> operation;

    /** Asks about a link or a demand, beginning with the switches that are selected. */
    ConnectDialog(ConnectionTool tool, Network network, List<Switch> selected) {
        super(Dialogs.parent());
        this.tool = tool;
        this.selected = selected;
        this.switches = network.getSwitches().stream()
                .sorted(Comparator.comparing(Names::of, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The editing operation that makes what the user chose. */
    Supplier<List<Element>> operation() {
        return operation;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Add " + tool.label());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        from = addField(area, "&From", 0);
        to = addField(area, "&To", 1);
        bothWays = new Button(area, SWT.CHECK);
        bothWays.setText("&Both ways");
        bothWays.setSelection(tool == ConnectionTool.LINK);
        bothWays.addListener(SWT.Selection, event -> check());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(bothWays);
        outcome = new Label(area, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(outcome);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("Add");
        check();
        (selected.size() == 1 ? to : from).setFocus();
    }

    private Combo addField(Composite area, String label, int position) {
        Label title = new Label(area, SWT.NONE);
        title.setText(label);
        Combo field = new Combo(area, SWT.DROP_DOWN);
        field.setItems(switches.stream().map(Names::of).toArray(String[]::new));
        if (position < selected.size()) {
            field.select(switches.indexOf(selected.get(position)));
        }
        field.addListener(SWT.Modify, event -> check());
        field.addListener(SWT.Selection, event -> check());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(FIELD_CHARACTERS), SWT.DEFAULT)
                .applyTo(field);
        return field;
    }

    private void check() {
        List<Switch> starts = meantBy(from);
        List<Switch> ends = meantBy(to);
        Optional<String> fault =
                faultOf(from, starts).or(() -> faultOf(to, ends)).or(() -> tool.objection(starts.get(0), ends.get(0)));
        boolean back = bothWays.getSelection();
        outcome.setText(Dialogs.literal(
                fault.orElseGet(() -> Names.of(starts.get(0)) + (back ? " ⇄ " : " → ") + Names.of(ends.get(0)))));
        getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
        operation = () -> connect(starts.get(0), ends.get(0), back);
    }

    private List<Element> connect(Switch start, Switch end, boolean back) {
        if (tool == ConnectionTool.LINK) {
            return (back ? tool : ConnectionTool.ONE_WAY_LINK).connectAll(start, end);
        }
        return back ? List.of(tool.connect(start, end), tool.connect(end, start)) : tool.connectAll(start, end);
    }

    /** The switch picked from the list, or else those with the typed name, or else those whose names start so. */
    private List<Switch> meantBy(Combo field) {
        int picked = field.getSelectionIndex();
        if (picked >= 0 && field.getItem(picked).equals(field.getText())) {
            return List.of(switches.get(picked));
        }
        String typed = field.getText().strip();
        List<Switch> named = switches.stream()
                .filter(node -> Names.of(node).equalsIgnoreCase(typed))
                .toList();
        return named.isEmpty()
                ? switches.stream()
                        .filter(node -> Names.of(node).regionMatches(true, 0, typed, 0, typed.length()))
                        .toList()
                : named;
    }

    private static Optional<String> faultOf(Combo field, List<Switch> meant) {
        String typed = field.getText().strip();
        if (typed.isEmpty()) {
            return Optional.of("Type or pick two switches.");
        }
        if (meant.isEmpty()) {
            return Optional.of("No switch is named “" + typed + "”.");
        }
        return meant.size() == 1
                ? Optional.empty()
                : Optional.of(meant.size() + " switches start with “" + typed + "”.");
    }
}
