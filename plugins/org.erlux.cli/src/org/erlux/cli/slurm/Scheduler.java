package org.erlux.cli.slurm;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;

/** A cluster's queue, as far as it concerns the parts of one study. */
interface Scheduler {
    /**
     * One try at a part.
     *
     * @param array the number of the job array that it belongs to
     * @param state Slurm's word, such as {@code RUNNING} or {@code TIMEOUT}
     * @param reason Slurm's word for why it waits
     */
    record Job(long array, int part, String state, String reason) {
        private static final Set<String> ENDS = Set.of(
                "BOOT_FAIL",
                "CANCELLED",
                "COMPLETED",
                "DEADLINE",
                "FAILED",
                "NODE_FAIL",
                "OUT_OF_MEMORY",
                "PREEMPTED",
                "TIMEOUT");
        private static final Set<String> USUAL_REASONS = Set.of("None", "Priority", "Resources");

        boolean hasEnded() {
            return ENDS.contains(state);
        }

        boolean isPending() {
            return state.equals("PENDING");
        }

        /** Whether it waits for more than its turn, which may be for ever. */
        boolean isHeldUp() {
            return isPending() && !USUAL_REASONS.contains(reason);
        }
    }

    /** Queues some parts as one job array, and gives its number. */
    long submit(SortedSet<Integer> parts) throws IOException;

    /** The jobs that wait or run, whoever submitted them, and those that have ended and are still remembered. */
    List<Job> jobs() throws IOException;

    void cancel() throws IOException;
}
