package org.erlux.cli.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.erlux.analysis.solver.Progress;
import org.erlux.cli.slurm.Scheduler.Job;
import org.junit.jupiter.api.Test;

/** Follows three parts of two points each through a queue and a clock that the test moves. */
class JobArrayTest {
    private final List<Job> queue = new ArrayList<>();
    private final int[] kept = new int[3];
    private final List<String> asked = new ArrayList<>();
    private final List<String> said = new ArrayList<>();
    private final List<Double> shown = new ArrayList<>();
    private Duration now = Duration.ZERO;
    private boolean answers = true;
    private boolean cancelled;

    private final class Cluster implements Scheduler, Parts, Progress {
        @Override
        public long submit(SortedSet<Integer> parts) {
            asked.add(Slurm.ranges(parts));
            parts.forEach(part -> queue.add(new Job(asked.size(), part, "PENDING", "Priority")));
            return asked.size();
        }

        @Override
        public List<Job> jobs() throws IOException {
            if (!answers) {
                throw new IOException("no controller");
            }
            return List.copyOf(queue);
        }

        @Override
        public void cancel() {
            asked.add("cancel");
        }

        @Override
        public int count() {
            return kept.length;
        }

        @Override
        public int size(int part) {
            return 2;
        }

        @Override
        public int kept(int part) {
            return kept[part];
        }

        @Override
        public String lastWords(int part) {
            return "Log " + part;
        }

        @Override
        public void report(double fraction) {
            shown.add(fraction);
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }

    /** Completes the study with two retries. Something happens during each pause. */
    private void complete(Runnable meanwhile) throws IOException {
        Cluster cluster = new Cluster();
        Consumer<Duration> sleep = pause -> {
            now = now.plus(pause);
            assertTrue(now.toHours() < 2, "It waits for ever");
            meanwhile.run();
        };
        new JobArray(cluster, cluster, 2, cluster, said::add).complete(sleep);
    }

    private void end(int part, String state, int points) {
        queue.replaceAll(
                job -> job.part() == part && !job.hasEnded() ? new Job(job.array(), part, state, "None") : job);
        kept[part] = points;
    }

    private void finishAll() {
        List.of(0, 1, 2).forEach(part -> end(part, "COMPLETED", 2));
    }

    @Test
    void onlyWhatIsMissingIsSubmittedAndOnlyWhatFailedIsSubmittedAgain() throws IOException {
        kept[1] = 2;
        complete(() -> {
            if (asked.size() == 1) {
                end(0, "COMPLETED", 2);
                end(2, "NODE_FAIL", 1);
            } else {
                finishAll();
            }
        });
        assertEquals(List.of("0,2", "2"), asked);
        assertEquals(List.of(2 / 6.0, 5 / 6.0, 1.0), shown);
        assertEquals("Part 2 ended as NODE_FAIL with 1 of 2 points, on try 1 of 3.", said.get(1));
    }

    @Test
    void aPartIsGivenUpAfterItsRetriesAndTheOthersAreSeenToTheirEnd() {
        IOException failure = assertThrows(
                IOException.class,
                () -> complete(() -> {
                    end(1, "TIMEOUT", 1);
                    if (now.toMinutes() >= 10) {
                        end(0, "COMPLETED", 2);
                        end(2, "COMPLETED", 2);
                    }
                }));
        assertEquals(List.of("0-2", "1", "1"), asked);
        assertEquals(5 / 6.0, shown.get(shown.size() - 1));
        assertEquals("""
                Gave up 1 of 3 parts.
                Part 1 ended as TIMEOUT with 1 of 2 points, on try 3 of 3. \
                Give it longer, as in --sbatch time=12:00:00.
                Log 1""", failure.getMessage());
    }

    @Test
    void theJobsOfAnEarlierRunArePickedUp() throws IOException {
        queue.add(new Job(7, 0, "RUNNING", "None"));
        queue.add(new Job(7, 1, "FAILED", "NonZeroExitCode"));
        queue.add(new Job(7, 2, "PENDING", "PartitionTimeLimit"));
        complete(this::finishAll);
        assertEquals(List.of("1"), asked);
        assertEquals(
                List.of(
                        "Picked up 2 jobs of this study in Slurm's queue.",
                        "Job 7 waits. Slurm's reason is PartitionTimeLimit.",
                        "Submitted part 1 of 3 as job 1."),
                said);
    }

    @Test
    void aJobThatSlurmHasForgottenCountsAsATry() {
        assertThrows(IOException.class, () -> complete(queue::clear));
        assertEquals(List.of("0-2", "0-2", "0-2"), asked);
    }

    @Test
    void theFilesOfACompletedJobMayBeAMinuteLate() throws IOException {
        complete(() -> List.of(0, 1, 2).forEach(part -> end(part, "COMPLETED", now.toSeconds() > 60 ? 2 : 0)));
        assertEquals(List.of("0-2"), asked);
    }

    @Test
    void jobsThatStillWaitForWorkThatIsDoneAreCancelled() throws IOException {
        complete(() -> List.of(0, 1, 2).forEach(part -> kept[part] = 2));
        assertEquals(List.of("0-2", "cancel"), asked);
    }

    @Test
    void aControllerMayBeAwayForSomeMinutes() throws IOException {
        complete(() -> {
            answers = now.toMinutes() >= 10;
            finishAll();
        });
        assertEquals(List.of("0-2"), asked);
        assertEquals(List.of("Slurm does not answer. Erlux keeps asking."), said.subList(1, said.size()));
    }

    @Test
    void butNotForEver() {
        assertThrows(IOException.class, () -> complete(() -> answers = false));
        assertEquals(15, now.toMinutes());
    }

    @Test
    void nothingIsSubmittedAfterAnInterruption() {
        assertThrows(
                CancellationException.class,
                () -> complete(() -> {
                    end(0, "FAILED", 0);
                    cancelled = true;
                }));
        assertEquals(List.of("0-2"), asked);
    }
}
