package org.erlux.cli.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.erlux.analysis.solver.Progress;
import org.erlux.cli.BadInput;
import org.erlux.cli.Interruption;
import org.erlux.cli.Launcher;
import org.erlux.model.Network;
import org.erlux.study.points.PointStore;
import org.erlux.study.points.Points;
import org.erlux.study.points.Shard;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code --slurm} and its options, and the run on a cluster that they describe. */
public final class SlurmOptions {
    private static final int USUAL_RETRIES = 3;
    private static final long NAP_NANOS = Duration.ofMillis(50).toNanos();

    /** What is for this process alone. Every other option goes to the jobs. */
    private static final Set<String> OWN_OPTIONS =
            Set.of("--slurm", "--sbatch", "--retries", "--keep", "--format", "--plot", "--save", "--report");

    private static final Pattern ALLOCATOR_FILE = Pattern.compile("(.+\\.java)(@\\p{XDigit}+|)", Pattern.DOTALL);

    @Option(
            names = "--slurm",
            paramLabel = "N",
            description = "Runs N parts as a Slurm job array, waits, and prints the whole. The nodes must share the"
                    + " folder of --keep, by default erlux-points.")
    Integer count;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "An option for sbatch, such as partition=long or time=2:00:00. May be repeated.")
    List<String> sbatch = new ArrayList<>();

    @Option(
            names = "--retries",
            paramLabel = "N",
            description = "How often --slurm submits a part again that has failed or timed out; " + USUAL_RETRIES
                    + " by default.")
    Integer retries;

    public boolean isGiven() {
        return count != null;
    }

    /** Throws if the options cannot be used. */
    public void check() {
        BadInput.unless(isGiven() || sbatch.isEmpty() && retries == null, "--sbatch and --retries go with --slurm N.");
        BadInput.unless(count == null || count >= 1, "--slurm has " + count + ". Make it 1 or more.");
        BadInput.unless(retries == null || retries >= 0, "--retries has " + retries + ". Make it 0 or more.");
        sbatch.forEach(Slurm::option);
    }

    /**
     * Has the cluster solve the points that a folder lacks.
     *
     * @param verb the command that was given, which the jobs repeat
     * @throws CancellationException once the jobs are cancelled, or left to run if the user has only been cut off
     */
    public void solve(
            CommandSpec verb, Network model, Points<?> points, Path folder, PointStore store, Interruption run)
            throws IOException {
        Path shared = folder.toRealPath();
        int parts = Math.min(count, points.count(Shard.WHOLE));
        String name = jobName(shared, points, parts);
        JobFolder files = new JobFolder(shared.resolve("slurm").resolve(name));
        Path script = files.writeScript(command(verb, model, shared, files), parts);
        Scheduler slurm =
                new Slurm(name, script, sbatch.stream().map(Slurm::option).toList());
        JobArray jobs = new JobArray(
                slurm,
                new KeptParts(parts, points, store, files, run),
                retries == null ? USUAL_RETRIES : retries,
                run,
                run::say);
        Launcher.noticeHangUp();
        try {
            jobs.complete(pause -> sleep(pause, run));
        } catch (CancellationException interrupted) {
            if (!Launcher.isCutOff()) {
                slurm.cancel();
            }
            run.say(Launcher.isCutOff() ? "The jobs go on." : "Cancelled the jobs.");
            throw interrupted;
        } catch (IOException failure) {
            throw jobs.hasStarted()
                    ? new IOException(
                            failure.getMessage() + "\nThe same command goes on from the points in " + folder
                                    + ", and picks up any job that is left.",
                            failure)
                    : failure;
        }
    }

    /** Jobs have the same name if they do the same work for the same folder. */
    private static String jobName(Path folder, Points<?> points, int parts) {
        String work = points.digest() + " " + parts + " " + folder;
        UUID digest = UUID.nameUUIDFromBytes(work.getBytes(StandardCharsets.UTF_8));
        return "erlux-" + digest.toString().substring(digest.toString().lastIndexOf('-') + 1);
    }

    private static List<String> command(CommandSpec verb, Network model, Path folder, JobFolder files)
            throws IOException {
        List<String> words = new ArrayList<>(Launcher.command());
        words.addAll(List.of(verb.name(), files.copy(model).toString(), "--keep=" + folder));
        for (OptionSpec option : verb.commandLine().getParseResult().matchedOptionsSet()) {
            String name = option.longestName();
            if (OWN_OPTIONS.contains(name)) {
                continue;
            }
            for (String value : option.originalStringValues()) {
                Matcher source = ALLOCATOR_FILE.matcher(value);
                boolean isFile = name.equals("--allocator") && source.matches();
                words.add(name + "=" + (isFile ? files.copy(Path.of(source.group(1))) + source.group(2) : value));
            }
        }
        return words;
    }

    private static void sleep(Duration pause, Progress progress) {
        long end = System.nanoTime() + pause.toNanos();
        while (System.nanoTime() - end < 0 && !progress.isCancelled()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    private record KeptParts(int count, Points<?> points, PointStore store, JobFolder files, Progress progress)
            implements Parts {
        @Override
        public int size(int part) {
            return points.count(new Shard(part, count));
        }

        @Override
        public int kept(int part) {
            return points.kept(new Shard(part, count), store, progress);
        }

        @Override
        public String lastWords(int part) {
            return files.lastWords(part);
        }
    }
}
