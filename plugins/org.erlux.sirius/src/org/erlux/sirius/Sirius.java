package org.erlux.sirius;

import org.eclipse.core.runtime.Platform;

/** The types of Sirius, found by name: this bundle is compiled without them. */
final class Sirius {
    static final String DIAGRAM_UI = "org.eclipse.sirius.diagram.ui";

    private static final String CORE = "org.eclipse.sirius";
    private static final String UI = "org.eclipse.sirius.ui";
    private static final String DRAW2D = "org.eclipse.draw2d";
    private static final String TRANSACTION = "org.eclipse.emf.transaction";

    private Sirius() {}

    static Foreign core(String name) {
        return type(CORE, name);
    }

    static Foreign ui(String name) {
        return type(UI, name);
    }

    static Foreign diagramUi(String name) {
        return type(DIAGRAM_UI, name);
    }

    static Foreign draw2d(String name) {
        return type(DRAW2D, name);
    }

    static Foreign transaction(String name) {
        return type(TRANSACTION, name);
    }

    private static Foreign type(String bundle, String name) {
        try {
            return new Foreign(Platform.getBundle(bundle).loadClass(bundle + "." + name));
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException("This release of " + bundle + " has no " + name, missing);
        }
    }
}
