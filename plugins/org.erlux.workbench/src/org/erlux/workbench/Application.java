package org.erlux.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** The Erlux workbench. The arguments after {@code -open} are the model files to open. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Dropins.install();
        List<Path> files = Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .dropWhile(argument -> !argument.equals("-open"))
                .skip(1)
                .map(Path::of)
                .toList();
        Display.setAppName("Erlux");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(files));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
