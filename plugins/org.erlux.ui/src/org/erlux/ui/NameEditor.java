package org.erlux.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.erlux.edit.Values;
import org.erlux.model.Element;
import org.erlux.model.text.Names;

/** Renames an element in place, in a field laid over its name. */
public final class NameEditor {
    private final Text field;
    private final Element element;
    private boolean finished;

    private NameEditor(Text field, Element element) {
        this.field = field;
        this.element = element;
    }

    /** Opens the field, centred on the height of {@code area}. Enter or leaving it renames; Escape does not. */
    public static void open(Composite parent, Rectangle area, Element element) {
        Text field = new Text(parent, SWT.BORDER);
        NameEditor editor = new NameEditor(field, element);
        field.setText(Names.of(element));
        int height = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        field.setBounds(area.x, area.y + (area.height - height) / 2, area.width, height);
        field.addListener(SWT.FocusOut, event -> editor.finish(true));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                editor.finish(event.detail == SWT.TRAVERSE_RETURN);
                parent.forceFocus();
            }
        });
        field.selectAll();
        field.setFocus();
    }

    private void finish(boolean rename) {
        if (finished) {
            return;
        }
        finished = true;
        String name = field.getText();
        Background.onUiThread(field::dispose);
        if (rename && ModelFocus.objectOf(element).isPresent()) {
            OpenModel.of(element).edit("Rename", () -> Values.rename(element, name));
        }
    }
}
