package org.erlux.sirius;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint with Sirius, if Sirius is there. */
public final class Activator implements BundleActivator {
    private static final String DESCRIPTION = "org.erlux.sirius/description/erlux.odesign";

    private List<Foreign> viewpoints = List.of();

    @Override
    public void start(BundleContext context) {
        if (Platform.getBundle(Sirius.DIAGRAM_UI) != null) {
            viewpoints = registry().call("registerFromPlugin", DESCRIPTION).elements();
        }
    }

    @Override
    public void stop(BundleContext context) {
        viewpoints.forEach(viewpoint -> registry().call("disposeFromPlugin", viewpoint));
        viewpoints = List.of();
    }

    private static Foreign registry() {
        return Sirius.core("business.api.componentization.ViewpointRegistry").call("getInstance");
    }
}
