package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts the application once, on a thread of its own. Tycho's UI harness would need the IDE, which Erlux is not. */
final class RunningWorkbench implements BeforeAllCallback {
    private static final String APPLICATION = "org.erlux.workbench.application";

    @Override
    public void beforeAll(ExtensionContext context) {
        context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(APPLICATION, key -> start());
    }

    /** Gives what stops it again, which JUnit calls after the last test. */
    @SuppressWarnings("deprecation") // Under Tycho, a plain AutoCloseable is never closed.
    private static ExtensionContext.Store.CloseableResource start() {
        IApplicationContext noArguments = (IApplicationContext) Proxy.newProxyInstance(
                RunningWorkbench.class.getClassLoader(),
                new Class<?>[] {IApplicationContext.class},
                (proxy, method, arguments) -> Map.of(IApplicationContext.APPLICATION_ARGS, new String[0]));
        IApplication application = create();
        FutureTask<Object> run = new FutureTask<>(() -> application.start(noArguments));
        new Thread(run, "UI").start();
        while (!run.isDone()
                && !(PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting())) {
            Screen.pause();
        }
        assertFalse(run.isDone(), "The workbench did not start");
        return () -> {
            application.stop();
            assertEquals(IApplication.EXIT_OK, run.get());
        };
    }

    private static IApplication create() {
        IExtension declared =
                Platform.getExtensionRegistry().getExtension("org.eclipse.core.runtime.applications", APPLICATION);
        try {
            return (IApplication)
                    declared.getConfigurationElements()[0].getChildren("run")[0].createExecutableExtension("class");
        } catch (CoreException broken) {
            throw new IllegalStateException(broken);
        }
    }
}
