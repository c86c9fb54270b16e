package org.erlux.sirius.diagram;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.erlux.ui.diagram.FindField;
import org.erlux.ui.diagram.SceneActions;

/** The field of Find by Name, over the corner of a diagram. It stays while the search opens other diagrams. */
final class FindBox {
    private static final int WIDTH = 220;
    private static final int MARGIN = 20;

    private FindBox() {}

    static void open(Control canvas, SceneActions actions) {
        Stream.of(canvas.getShell().getShells())
                .filter(earlier -> earlier.getData() == FindBox.class)
                .forEach(Shell::dispose);
        Shell box = new Shell(canvas.getShell(), SWT.TOOL | SWT.TITLE | SWT.CLOSE);
        box.setData(FindBox.class);
        box.setText("Find by Name");
        box.setLayout(new FillLayout());
        Text field = new FindField(box, actions, box::close).text();
        box.setSize(box.computeSize(WIDTH, SWT.DEFAULT));
        box.setLocation(canvas.toDisplay(canvas.getSize().x - WIDTH - MARGIN, MARGIN));
        canvas.addDisposeListener(event -> box.dispose());
        box.open();
        field.setFocus();
    }
}
