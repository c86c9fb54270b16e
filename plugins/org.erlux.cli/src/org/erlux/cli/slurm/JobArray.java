package org.erlux.cli.slurm;

import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.analysis.solver.Progress;
import org.erlux.cli.slurm.Scheduler.Job;
import org.erlux.model.text.Names;

/**
 * Sees the parts of a study through a queue. A part is done when its points are kept, whatever became of its job, and
 * it needs a job when it has none. That one rule starts a study, picks one up, and repeats what failed.
 */
final class JobArray {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** A controller may be restarted while its jobs go on. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(15);

    /** NFS may hide a file that another machine has made, by default for a minute. */
    private static final Duration FILE_DELAY = Duration.ofSeconds(75);

    private final Scheduler scheduler;
    private final Parts parts;
    private final int retries;
    private final Progress progress;
    private final Consumer<String> messages;
    private final List<Part> all;
    private final Set<String> reasonsGiven = new HashSet<>();
    private Duration waited = Duration.ZERO;
    private Duration lastAnswer = Duration.ZERO;

    private static final class Part {
        final int index;
        final int size;
        int kept;
        int tries;

        /** The job array of the present try. */
        long array;

        /** When its job was last seen in the queue. */
        Duration lastSeen = Duration.ZERO;

        /** Why it has been given up; null if it has not. */
        String failure;

        Part(int index, int size) {
            this.index = index;
            this.size = size;
        }

        boolean isOpen() {
            return kept < size && failure == null;
        }
    }

    JobArray(Scheduler scheduler, Parts parts, int retries, Progress progress, Consumer<String> messages) {
        this.scheduler = scheduler;
        this.parts = parts;
        this.retries = retries;
        this.progress = progress;
        this.messages = messages;
        this.all = IntStream.range(0, parts.count())
                .mapToObj(index -> new Part(index, parts.size(index)))
                .toList();
    }

    /**
     * Returns when every point is kept.
     *
     * @param sleep waits so long, or until the work is cancelled
     * @throws IOException if the scheduler refuses or is gone, or when only parts that have been given up are left
     * @throws CancellationException leaving the jobs as they are
     */
    void complete(Consumer<Duration> sleep) throws IOException {
        List<Job> jobs = scheduler.jobs();
        long live = jobs.stream().filter(job -> !job.hasEnded()).count();
        if (live > 0) {
            messages.accept("Picked up " + Names.count(live, "job") + " of this study in Slurm's queue.");
        }
        look(jobs);
        while (all.stream().anyMatch(Part::isOpen)) {
            jobs = awaitJobs(sleep);
            look(jobs);
        }
        if (jobs.stream().anyMatch(Job::isPending)) {
            // Another run has done their work.
            scheduler.cancel();
        }
        List<Part> failed = all.stream().filter(part -> part.failure != null).toList();
        if (!failed.isEmpty()) {
            throw new IOException("Gave up " + failed.size() + " of " + Names.count(all.size(), "part") + ".\n"
                    + failed.get(0).failure);
        }
    }

    /** Whether any part has had a job. */
    boolean hasStarted() {
        return all.stream().anyMatch(part -> part.tries > 0);
    }

    /** The jobs must have been listed before, so that the points of one that has ended are there to be counted. */
    private void look(List<Job> jobs) throws IOException {
        Map<Integer, List<Job>> byPart = jobs.stream().collect(Collectors.groupingBy(Job::part));
        SortedSet<Integer> wanted = new TreeSet<>();
        for (Part part : all) {
            if (part.isOpen() && needsJob(part, byPart.getOrDefault(part.index, List.of()))) {
                wanted.add(part.index);
            }
        }
        progress.checkpoint((double) all.stream().mapToInt(part -> part.kept).sum()
                / all.stream().mapToInt(part -> part.size).sum());
        if (!wanted.isEmpty()) {
            long array = scheduler.submit(wanted);
            for (int index : wanted) {
                Part part = all.get(index);
                part.tries++;
                part.array = array;
                part.lastSeen = waited;
            }
            messages.accept("Submitted " + (wanted.size() == 1 ? "part " : "parts ") + Slurm.ranges(wanted) + " of "
                    + all.size() + " as job " + array + ".");
        }
    }

    private boolean needsJob(Part part, List<Job> jobs) {
        Job live = jobs.stream()
                .filter(job -> !job.hasEnded())
                .min(Comparator.comparing(Job::isPending))
                .orElse(null);
        part.kept = parts.kept(part.index);
        if (live != null) {
            follow(part, live);
            return false;
        }
        return part.isOpen() && !progress.isCancelled() && (part.tries == 0 || deservesAnotherTry(part, jobs));
    }

    private void follow(Part part, Job job) {
        part.tries = Math.max(1, part.tries);
        part.array = job.array();
        part.lastSeen = waited;
        if (job.isHeldUp() && reasonsGiven.add(job.reason())) {
            messages.accept("Job " + job.array() + " waits. Slurm's reason is " + job.reason() + ".");
        }
    }

    private boolean deservesAnotherTry(Part part, List<Job> jobs) {
        String state = jobs.stream()
                .filter(job -> job.array() == part.array)
                .map(Job::state)
                .findAny()
                .orElse("");
        if (state.equals("COMPLETED") && waited.minus(part.lastSeen).compareTo(FILE_DELAY) < 0) {
            return false;
        }
        String end = "Part " + part.index + " ended" + (state.isEmpty() ? "" : " as " + state) + " with " + part.kept
                + " of " + Names.count(part.size, "point") + ", on try " + part.tries + " of " + (retries + 1L) + ".";
        messages.accept(end);
        if (part.tries > retries) {
            part.failure = end + advice(state) + "\n" + parts.lastWords(part.index);
        }
        return part.failure == null;
    }

    private static String advice(String state) {
        return switch (state) {
            case "TIMEOUT" -> " Give it longer, as in --sbatch time=12:00:00.";
            case "OUT_OF_MEMORY" -> " Give it more, as in --sbatch mem=8G.";
            case "COMPLETED" -> " Its node may have another Erlux, or may not share the folder.";
            default -> "";
        };
    }

    /** The queue is asked less often as time passes, since a whole cluster shares its controller. */
    private List<Job> awaitJobs(Consumer<Duration> sleep) throws IOException {
        for (boolean first = true; ; first = false) {
            Duration pause = SHORTEST_PAUSE.plus(waited.dividedBy(20));
            pause = pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE;
            sleep.accept(pause);
            waited = waited.plus(pause);
            if (progress.isCancelled()) {
                throw new CancellationException();
            }
            try {
                List<Job> jobs = scheduler.jobs();
                lastAnswer = waited;
                return jobs;
            } catch (IOException silence) {
                if (waited.minus(lastAnswer).compareTo(LONGEST_SILENCE) > 0) {
                    throw silence;
                }
                if (first && !progress.isCancelled()) {
                    messages.accept("Slurm does not answer. Erlux keeps asking.");
                }
            }
        }
    }
}
