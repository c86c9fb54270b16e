package org.erlux.ui.internal;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.runtime.Adapters;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.file.EditedFile;

/** Tells menus whether something selected is part of a model, or whether an editor holds one. */
public final class ModelTester extends PropertyTester {
    @Override
    public boolean test(Object selected, String property, Object[] arguments, Object expected) {
        return property.equals("holdsModel")
                ? Adapters.adapt(selected, EditedFile.class, false) != null
                : ModelFocus.objectOf(selected).isPresent();
    }
}
