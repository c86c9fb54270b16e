package org.erlux.ui.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values. */
public final class Choice<T> {
    private final Combo combo;
    private final Function<T, String> label;
    private List<T> values = List.of();

    public Choice(Composite parent, Function<T, String> label, Runnable whenChosen) {
        this.combo = new Combo(parent, SWT.READ_ONLY);
        this.label = label;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(new PixelConverter(combo).convertWidthInCharsToPixels(26), SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> whenChosen.run());
    }

    /** Offers some values and chooses one, which is added if it is not among them. */
    public void offer(List<T> offered, T chosen) {
        values = Stream.concat(offered.stream(), Stream.of(chosen)).distinct().toList();
        combo.setItems(values.stream().map(label).toArray(String[]::new));
        combo.select(values.indexOf(chosen));
        combo.setEnabled(values.size() > 1);
    }

    public void spanColumns(int columns) {
        ((GridData) combo.getLayoutData()).horizontalSpan = columns;
    }

    public T value() {
        return values.get(combo.getSelectionIndex());
    }
}
