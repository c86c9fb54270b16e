package org.erlux.ui.internal;

import org.eclipse.core.expressions.PropertyTester;
import org.erlux.ui.ModelFocus;

/** Tells menus whether something selected is part of a model. */
public final class ModelTester extends PropertyTester {
    @Override
    public boolean test(Object selected, String property, Object[] arguments, Object expected) {
        return ModelFocus.objectOf(selected).isPresent();
    }
}
