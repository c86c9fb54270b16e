package org.erlux.ui.study.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.erlux.allocators.Allocators;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.OutputPort;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.query.Circuits;
import org.erlux.study.sweep.Studies;
import org.erlux.study.sweep.Sweep;
import org.erlux.ui.dialog.AllocatorField;
import org.erlux.ui.dialog.Dialogs;

/** The methods of a study in the Sweep dialog, with a field for each setting of those that are ticked. */
final class MethodChoices {
    private static final int MOST_SUBJECTS_ASKED = 50;
    private static final int COLUMNS = 6;
    private static final int FIELD_WIDTH = 9;

    private final Map<String, Button> boxes = new LinkedHashMap<>();
    private final Map<String, Text> fields = new LinkedHashMap<>();
    private final boolean circuits;
    private AllocatorField allocator;

    /** The study's allocator. It is kept as text, as only what the user chooses may be loaded. */
    private String givenAllocator;

    /** Adds two rows to a grid of four columns. */
    MethodChoices(Composite grid, Inputs inputs, List<Subject> subjects, Study study, Runnable whenChanged) {
        circuits = Circuits.areSwitchedIn(inputs.network());
        List<String> chosen = study.getMethods().isEmpty() ? List.of(Sweep.DEFAULT_METHOD) : study.getMethods();
        Map<String, String> offered = new LinkedHashMap<>(
                Map.of(Sweep.DEFAULT_METHOD, "The method that Run Analysis would take at each point."));
        subjects.stream()
                .limit(MOST_SUBJECTS_ASKED)
                .flatMap(subject -> candidates(inputs, subject).stream())
                .filter(Candidate::applies)
                .forEach(candidate -> offered.putIfAbsent(
                        candidate.method().name(), candidate.method().description()));
        chosen.forEach(name -> offered.putIfAbsent(name, ""));
        Composite methods = row(grid, "Methods");
        offered.forEach((name, description) -> {
            Button box = new Button(methods, SWT.CHECK);
            box.setText(Dialogs.literal(name));
            box.setToolTipText(Dialogs.literal(description));
            box.setSelection(chosen.contains(name));
            box.addListener(SWT.Selection, event -> {
                enableFields();
                whenChanged.run();
            });
            boxes.put(name, box);
        });
        addFields(grid, Studies.settingsOf(Solvers.installed(), List.copyOf(offered.keySet())), study, whenChanged);
    }

    private static List<? extends Candidate<?>> candidates(Inputs inputs, Subject subject) {
        if (inputs.isNetworked(subject)) {
            return Solvers.installed().candidates(inputs.networkSnapshot());
        }
        PortSnapshot port = inputs.snapshot((OutputPort) subject);
        return port.offeredLoad() == 0 ? List.of() : Solvers.installed().candidates(port);
    }

    private static Composite row(Composite grid, String label) {
        new Label(grid, SWT.NONE).setText(label);
        Composite row = new Composite(grid, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(10, 4).applyTo(row);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(row);
        return row;
    }

    private void addFields(Composite grid, List<Setting> settings, Study study, Runnable whenChanged) {
        if (settings.isEmpty()) {
            return;
        }
        Map<String, String> given = givenIn(study);
        Composite row = row(grid, "");
        for (Setting setting : settings) {
            if (AllocatorField.isFor(setting)) {
                continue;
            }
            new Label(row, SWT.NONE).setText(setting.name().replace('-', ' '));
            Text field = new Text(row, SWT.BORDER);
            field.setMessage("default");
            field.setToolTipText(Dialogs.literal(setting.description()));
            field.setText(given.getOrDefault(setting.name(), ""));
            GridDataFactory.swtDefaults()
                    .hint(new PixelConverter(row).convertWidthInCharsToPixels(FIELD_WIDTH), SWT.DEFAULT)
                    .applyTo(field);
            field.addModifyListener(event -> whenChanged.run());
            fields.put(setting.name(), field);
        }
        if (settings.contains(Allocators.SETTING) && circuits) {
            givenAllocator = given.getOrDefault(Allocators.SETTING.name(), "");
            allocator = new AllocatorField(row(grid, "Allocator"), givenAllocator, whenChanged);
        }
        enableFields();
    }

    private static Map<String, String> givenIn(Study study) {
        try {
            return Settings.parse(study.getSettings()).values();
        } catch (SolverException malformed) {
            // The dialog is the place to mend a study, so it must open on a broken one.
            return Map.of();
        }
    }

    private List<String> ticked() {
        return boxes.keySet().stream()
                .filter(name -> boxes.get(name).getSelection())
                .toList();
    }

    private void enableFields() {
        List<String> taken = Studies.settingsOf(Solvers.installed(), ticked()).stream()
                .map(Setting::name)
                .toList();
        fields.forEach((name, field) -> field.setEnabled(taken.contains(name)));
    }

    /** Writes the methods and their settings into a study; a {@link SolverException} says if none is ticked. */
    void read(Study study) {
        if (ticked().isEmpty()) {
            throw SolverException.refusal("Tick at least one method.");
        }
        ECollections.setEList(
                study.getMethods(), ticked().equals(List.of(Sweep.DEFAULT_METHOD)) ? List.of() : ticked());
        SortedMap<String, String> typed = new TreeMap<>();
        fields.forEach((name, field) -> {
            if (field.getEnabled() && !field.getText().isBlank()) {
                typed.put(name, field.getText().replaceAll("\\s", ""));
            }
        });
        if (allocator != null && !allocator.text().isEmpty()) {
            typed.put(
                    Allocators.SETTING.name(),
                    allocator.text().equals(givenAllocator) ? givenAllocator : allocator.load());
        }
        study.setSettings(typed.isEmpty() ? null : new Settings(typed).toString());
    }
}
