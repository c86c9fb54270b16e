package org.erlux.ui.dialog;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A message that fits any screen: of a long one, all but the first line is in a box that scrolls. */
final class FittedMessage extends MessageDialog {
    private static final int COLUMNS = 90;
    private static final int MOST_LINES = 14;

    /** Up to so many characters, a message is short enough to stand whole beside its icon. */
    private static final int SHORT = 400;

    private final String details;

    private FittedMessage(int kind, String title, String headline, String details, String... buttons) {
        super(Dialogs.parent(), title, null, Dialogs.literal(headline), kind, 0, buttons);
        this.details = details;
        // Not by isResizable, which the superclass asks before this object has its fields.
        if (!details.isEmpty()) {
            setShellStyle(getShellStyle() | SWT.RESIZE);
        }
    }

    /** Shows a message, and gives the index of the button pressed. */
    static int show(int kind, String title, String message, String... buttons) {
        if (message.length() <= SHORT && message.lines().count() <= MOST_LINES) {
            return new FittedMessage(kind, title, message, "", buttons).open();
        }
        int end = message.indexOf('\n');
        return end < 0 || end > SHORT
                ? new FittedMessage(kind, title, title, message, buttons).open()
                : new FittedMessage(
                                kind,
                                title,
                                message.substring(0, end),
                                message.substring(end).strip(),
                                buttons)
                        .open();
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        if (details.isEmpty()) {
            return null;
        }
        Text box = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        box.setText(details);
        int width = convertWidthInCharsToPixels(COLUMNS);
        int lines =
                details.lines().mapToInt(line -> 1 + line.length() / COLUMNS).sum();
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(width, Math.min(lines + 1, MOST_LINES) * box.getLineHeight())
                .applyTo(box);
        return box;
    }

    @Override
    protected boolean customShouldTakeFocus() {
        return false;
    }
}
