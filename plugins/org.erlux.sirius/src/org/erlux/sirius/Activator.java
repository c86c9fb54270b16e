package org.erlux.sirius;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.erlux.sirius.face.Sessions.Viewpoint;
import org.erlux.sirius.face.Sessions.ViewpointRegistry;
import org.erlux.sirius.face.Sirius;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Checks the Sirius that is installed, if any, and registers the viewpoint with it. */
public final class Activator implements BundleActivator {
    private static final String DESCRIPTION = "org.erlux.sirius/description/erlux.odesign";

    private List<Viewpoint> viewpoints = List.of();

    @Override
    public void start(BundleContext context) {
        if (Sirius.isInstalled()) {
            Sirius.objection()
                    .ifPresentOrElse(
                            ILog.of(context.getBundle())::error,
                            () -> viewpoints = registry().registerFromPlugin(DESCRIPTION));
        }
    }

    @Override
    public void stop(BundleContext context) {
        viewpoints.forEach(viewpoint -> registry().disposeFromPlugin(viewpoint));
        viewpoints = List.of();
    }

    private static ViewpointRegistry registry() {
        return Sirius.statics(ViewpointRegistry.class).getInstance();
    }
}
