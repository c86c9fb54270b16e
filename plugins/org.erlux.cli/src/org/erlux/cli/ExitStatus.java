package org.erlux.cli;

/** What the process exits with. Scripts depend on these. */
public final class ExitStatus {
    public static final int DONE = 0;

    /** Only ever this: a failure of any kind has another status. */
    public static final int TARGET_MISSED = 1;

    /** Bad options, a bad or invalid file, or past a limit. Nothing has been written. */
    public static final int BAD_INPUT = 2;

    public static final int FAILED = 3;

    private ExitStatus() {}
}
