package org.erlux.cli;

/**
 * What the scripts {@code erlux} and {@code erlux.cmd} need from the process that they start. Java itself exits with 1
 * when it cannot start, so a script stays, and turns that status into 3.
 */
final class Launcher {
    /** The status that the script will turn into {@link ExitStatus#TARGET_MISSED}, or null if there is no script. */
    private static final Integer TARGET_MISSED = Integer.getInteger("erlux.targetMissedStatus");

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
                    .ifPresent(script -> script.onExit().thenRun(() -> System.exit(ExitStatus.FAILED))));
            watcher.setDaemon(true);
            watcher.start();
        }
    }
}
