package org.erlux.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs the bundles in the {@code dropins} folder, which the command line simply has on its class path. */
final class Dropins {
    private Dropins() {}

    static void install() {
        BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        List<Bundle> added = new ArrayList<>();
        for (Path jar : Installation.filesIn("dropins", "jar")) {
            try {
                added.add(context.installBundle("reference:file:" + jar));
            } catch (BundleException refused) {
                ILog.get().warn(jar + " could not be installed", refused);
            }
        }
        if (!added.isEmpty()
                && !context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                        .adapt(FrameworkWiring.class)
                        .resolveBundles(added)) {
            added.stream()
                    .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                    .forEach(bundle -> ILog.get().warn(bundle.getLocation() + " needs a bundle that is not installed"));
        }
    }
}
