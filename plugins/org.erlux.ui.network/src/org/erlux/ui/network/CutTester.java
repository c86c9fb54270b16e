package org.erlux.ui.network;

import org.eclipse.core.expressions.PropertyTester;
import org.erlux.model.query.Models;
import org.erlux.ui.ModelFocus;

/**
 * Keeps Cut Each Link out of the context menus of models that it makes no sense for. Testing "started" merely starts
 * this plug-in, without which Eclipse would show the command as enabled in the main menu whatever the model.
 */
public final class CutTester extends PropertyTester {
    @Override
    public boolean test(Object selected, String property, Object[] arguments, Object expected) {
        return property.equals("started")
                || ModelFocus.objectOf(selected)
                        .map(Models::networkOf)
                        .filter(CutHandler::hasLinksToCut)
                        .isPresent();
    }
}
