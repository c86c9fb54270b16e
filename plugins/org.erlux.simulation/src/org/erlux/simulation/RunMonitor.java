package org.erlux.simulation;

/** Follows a run, and may cancel it. It is called only on the thread that started the run. */
@FunctionalInterface
public interface RunMonitor {

    /** Lets a run go on to its end. */
    RunMonitor NONE = fractionDone -> true;

    /**
     * Is told of progress, about twenty times a second.
     *
     * @param fractionDone from 0 to 1, never falling
     * @return whether to go on; a cancelled run returns what it knows
     */
    boolean proceed(double fractionDone);
}
