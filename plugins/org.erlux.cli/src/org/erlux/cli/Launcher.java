package org.erlux.cli;

import java.io.File;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What passes between the scripts {@code erlux} and {@code erlux.cmd} and the process that they start. Java itself
 * exits with 1 when it cannot start, so a script stays, and turns that status into 3.
 */
public final class Launcher {
    /** The status that the script will turn into {@link ExitStatus#TARGET_MISSED}, or null if there is no script. */
    private static final Integer TARGET_MISSED = Integer.getInteger("erlux.targetMissedStatus");

    private static final int HUNG_UP = 129;

    private static volatile boolean cutOff;

    private Launcher() {}

    /** What to exit with, so that the user gets a status. */
    static int encode(int status) {
        return status == ExitStatus.TARGET_MISSED && TARGET_MISSED != null ? TARGET_MISSED : status;
    }

    /** A script that is killed outright cannot pass that on, and the work must not go on without it. */
    static void endWithScript() {
        if (TARGET_MISSED != null) {
            Thread watcher = new Thread(() -> ProcessHandle.current()
                    .parent()
                    .ifPresent(script -> script.onExit().thenRun(() -> endCutOff(ExitStatus.FAILED))));
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    /** Tells a lost terminal from Ctrl+C, which Java's own API does not. The class that does is not on every Java. */
    public static void noticeHangUp() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle end = MethodHandles.lookup()
                    .findStatic(Launcher.class, "endCutOff", MethodType.methodType(void.class, int.class));
            MethodHandle onSignal =
                    MethodHandles.dropArguments(MethodHandles.insertArguments(end, 0, HUNG_UP), 0, signal);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("HUP"),
                            MethodHandleProxies.asInterfaceInstance(handler, onSignal));
        } catch (ReflectiveOperationException unsupported) {
            // A hang-up then counts as Ctrl+C.
        }
    }

    /** Whether this process is ending because it has lost its terminal or its script, and not by the user's wish. */
    public static boolean isCutOff() {
        return cutOff;
    }

    private static void endCutOff(int status) {
        cutOff = true;
        System.exit(status);
    }

    /** The words that start this Erlux again, from any folder. */
    public static List<String> command() {
        String script = System.getProperty("erlux.launcher");
        if (script != null) {
            return List.of(script);
        }
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return List.of(java.toString(), "-cp", classPath, Main.class.getName());
    }
}
