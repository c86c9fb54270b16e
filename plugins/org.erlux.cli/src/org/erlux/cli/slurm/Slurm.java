package org.erlux.cli.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.cli.BadInput;

/**
 * Slurm's commands. The jobs of a study are found by their name alone, so there is no record of them that a lost
 * connection could leave half written.
 */
final class Slurm implements Scheduler {
    /** Erlux sets these options of sbatch itself, or could not follow the jobs under them. */
    private static final List<String> RESERVED =
            List.of("array", "job-name", "wrap", "wait", "test-only", "clusters", "quiet", "help", "usage", "version");

    private static final Pattern OPTION = Pattern.compile("(?:--)?([a-z][a-z0-9-]*)(=.*)?", Pattern.DOTALL);
    private static final Pattern SUBMITTED = Pattern.compile("^(\\d{1,18})(;.*)?$", Pattern.MULTILINE);
    private static final Pattern JOB = Pattern.compile("(\\d{1,18})\\|(\\d{1,9})\\|(\\w+)\\|(.*)");

    /** These would hide jobs from squeue and scancel, or keep sbatch from answering. */
    private static final String MISLEADING_VARIABLES = "SQUEUE_.*|SCANCEL_.*|SBATCH_WAIT";

    private final String name;
    private final Path script;
    private final List<String> options;
    private final String user = "--user=" + System.getProperty("user.name");

    /** The options are as {@link #option} gives them. */
    Slurm(String name, Path script, List<String> options) {
        this.name = name;
        this.script = script;
        this.options = options;
    }

    /** One of the user's options as sbatch takes it. */
    static String option(String text) {
        Matcher option = OPTION.matcher(text);
        BadInput.unless(
                option.matches() && option.group(1).length() > 1,
                "--sbatch has “" + text + "”. Give one long option of sbatch, as in --sbatch partition=long.");
        String key = option.group(1);
        // sbatch takes any start of an option's name.
        BadInput.unless(
                RESERVED.stream().noneMatch(reserved -> reserved.startsWith(key)),
                "--sbatch has “" + text + "”, under which Erlux could not follow its jobs. Leave it out.");
        return text.startsWith("--") ? text : "--" + text;
    }

    @Override
    public long submit(SortedSet<Integer> parts) throws IOException {
        // The script keeps its own log, since Slurm would read a % or \ in the folder's name as a pattern.
        List<String> words = new ArrayList<>(List.of("--parsable", "--output=/dev/null"));
        words.addAll(List.of("--job-name=" + name, "--array=" + ranges(parts)));
        // The user's come last, where one that lacks its value cannot swallow the name.
        words.addAll(options);
        words.add(script.toString());
        String answer = run("sbatch", words, "Slurm refused the job.");
        Matcher number = SUBMITTED.matcher(answer);
        if (!number.find()) {
            throw new IOException("sbatch gave no job number. It said: " + answer.strip());
        }
        return Long.parseLong(number.group(1));
    }

    /** Writes 0, 1, 2, 5 as {@code 0-2,5}. */
    static String ranges(SortedSet<Integer> parts) {
        return parts.stream()
                .filter(part -> !parts.contains(part - 1))
                .map(first -> {
                    int last = first;
                    while (parts.contains(last + 1)) {
                        last++;
                    }
                    return last == first ? first.toString() : first + "-" + last;
                })
                .collect(Collectors.joining(","));
    }

    @Override
    public List<Job> jobs() throws IOException {
        List<String> words = List.of(
                "--noheader", "--all", "--array", "--states=all", "--format=%F|%K|%T|%r", user, "--name=" + name);
        return run("squeue", words, "Slurm does not answer.")
                .lines()
                .map(JOB::matcher)
                .filter(Matcher::matches)
                .map(job -> new Job(
                        Long.parseLong(job.group(1)), Integer.parseInt(job.group(2)), job.group(3), job.group(4)))
                .toList();
    }

    @Override
    public void cancel() throws IOException {
        run("scancel", List.of(user, "--name=" + name), "The jobs may still run. Try: scancel --name=" + name);
    }

    private static String run(String command, List<String> words, String failure) throws IOException {
        String folder = System.getProperty("erlux.slurmCommands");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                        Stream.of(
                                folder == null
                                        ? command
                                        : Path.of(folder, command).toString()),
                        words.stream())
                .toList());
        builder.environment().keySet().removeIf(variable -> variable.matches(MISLEADING_VARIABLES));
        Process process;
        try {
            process = builder.redirectErrorStream(true).start();
        } catch (IOException missing) {
            throw new IOException(
                    "--slurm needs Slurm's sbatch, squeue and scancel on the PATH, and " + command + " cannot be run.\n"
                            + "Run this on the cluster's login node, or use --shard with another scheduler.",
                    missing);
        }
        process.getOutputStream().close();
        String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(failure + "\n" + answer.strip());
        }
        return answer;
    }
}
