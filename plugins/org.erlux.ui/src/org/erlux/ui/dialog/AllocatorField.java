package org.erlux.ui.dialog;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.erlux.allocators.AllocatorComparison;
import org.erlux.allocators.Allocators;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.SolverException;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;

/** Chooses an allocator: a source file, a drop-in or a built-in fit. A typed file is looked for beside the model. */
public final class AllocatorField {
    private static final int WIDTH = 28;

    /** The files that have been loaded, for as long as the workbench runs. */
    private static final Set<String> FILES = new LinkedHashSet<>();

    private final Composite row;
    private final Combo choice;

    public AllocatorField(Composite parent, String text, Runnable whenChanged) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        choice = new Combo(row, SWT.DROP_DOWN);
        choice.setItems(
                Stream.concat(FILES.stream(), Allocators.installed().stream()).toArray(String[]::new));
        choice.setText(text);
        choice.addModifyListener(event -> whenChanged.run());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(new PixelConverter(row).convertWidthInCharsToPixels(WIDTH), SWT.DEFAULT)
                .applyTo(choice);
        Button browse = new Button(row, SWT.PUSH);
        browse.setText("File…");
        browse.addListener(
                SWT.Selection,
                event -> Dialogs.chooseFiles("Choose an Allocator", "java").stream()
                        .findFirst()
                        .ifPresent(this::show));
    }

    /** Whether a setting's value is an allocator. */
    public static boolean isFor(Setting setting) {
        return setting.equals(Allocators.SETTING) || setting.equals(AllocatorComparison.VERSUS);
    }

    public Composite control() {
        return row;
    }

    public String text() {
        return choice.getText().strip();
    }

    /** Compiles the choice if it must, and gives the setting's value; a {@link SolverException} says what is wrong. */
    public String load() {
        String loaded = Allocators.load(text(), modelFolder());
        if (text().endsWith(".java")) {
            FILES.add(modelFolder().resolve(text()).toString());
        }
        return loaded;
    }

    private void show(Path file) {
        String text =
                modelFolder().equals(file.getParent()) ? file.getFileName().toString() : file.toString();
        choice.setText(text);
        // The file's name is at the end.
        choice.setSelection(new Point(text.length(), text.length()));
    }

    private static Path modelFolder() {
        return ModelFocus.current()
                .model()
                .flatMap(OpenModel::file)
                .map(Path::getParent)
                .orElse(Path.of(""));
    }
}
