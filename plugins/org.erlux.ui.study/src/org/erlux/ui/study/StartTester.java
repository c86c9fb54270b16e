package org.erlux.ui.study;

import org.eclipse.core.expressions.PropertyTester;

/**
 * Starts this plug-in by being loaded. Until a plug-in has started, Eclipse shows its commands as enabled without
 * asking their handlers.
 */
public final class StartTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return true;
    }
}
