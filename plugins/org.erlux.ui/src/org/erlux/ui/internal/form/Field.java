package org.erlux.ui.internal.form;

/** The widgets of one {@link Property}, which can go on to show another of the same shape. */
interface Field {
    void show(Property property);
}
