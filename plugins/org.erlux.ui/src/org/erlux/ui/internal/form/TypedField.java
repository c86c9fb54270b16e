package org.erlux.ui.internal.form;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.erlux.model.text.Numbers;
import org.erlux.ui.Typing;

/** A text field. What cannot be read stays in it, with the reason below, and does not reach the model. */
final class TypedField implements Field {
    private final FormPage page;
    private final Text text;
    private final Consumer<String> showError;
    private Property.Typed property;
    private boolean edited;

    TypedField(FormPage page, Text text, Consumer<String> showError) {
        this.page = page;
        this.text = text;
        this.showError = showError;
        text.addListener(SWT.Modify, event -> edited = true);
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                revert();
            }
        });
        Typing.commitWhenDone(text, this::commit);
        text.addListener(SWT.FocusIn, event -> refit(true));
        text.addListener(SWT.FocusOut, event -> refit(false));
    }

    @Override
    public void show(Property next) {
        property = (Property.Typed) next;
        // A result that arrives while the user types must not take the typing away.
        if (!edited || page.isTurning()) {
            revert();
        }
    }

    /** A computed value has all its digits only while it is being edited, so that its unit can be seen. */
    private String wording(boolean focused) {
        String whole = Objects.requireNonNullElse(property.text(), "");
        return focused ? whole : Numbers.abridged(whole);
    }

    private void refit(boolean focused) {
        if (!edited && property != null && !text.isDisposed() && text.getText().equals(wording(!focused))) {
            boolean changes = !text.getText().equals(wording(focused));
            put(focused);
            if (focused && changes) {
                text.selectAll();
            }
        }
    }

    private void put(boolean focused) {
        String shown = wording(focused);
        if (!text.getText().equals(shown)) {
            text.setText(shown);
            text.setSelection(focused ? shown.length() : 0);
        }
        edited = false;
    }

    private void revert() {
        put(text.isFocusControl());
        text.setMessage(property.text() == null ? "they differ" : property.placeholder());
        showError.accept(property.problem());
    }

    private void commit() {
        if (edited && !text.isDisposed()) {
            try {
                Runnable change = property.reader().apply(text.getText());
                edited = false;
                page.write(property, change);
            } catch (IllegalArgumentException unreadable) {
                showError.accept(unreadable.getMessage());
            }
        }
    }
}
