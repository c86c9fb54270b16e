package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --slurm}, with scripts in place of Slurm's commands. {@code ./build.sh cluster} tests it on a real Slurm. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(60)
class SlurmTest {
    private static final String ODD = "it's \"Köln\" $(touch run) `touch run` %j \\ ;\r\n#SBATCH --hold";
    private static final String SWEEP = "sweep --vary wavelengths=1:3:1";

    @TempDir
    Path folder;

    @BeforeEach
    void installCommands() throws IOException {
        System.setProperty("erlux.slurmCommands", folder.toString());
        System.setProperty("erlux.launcher", folder.resolve("erlux").toString());
        install("erlux", "printf '%s\\0' \"$@\" >words");
        install("sbatch", "printf '%s\\0' \"$@\" >draft; mv draft submitted; echo 41");
        install("squeue", "if [ -e submitted ]; then echo '41|0|RUNNING|None'; echo '41|1|RUNNING|None'; fi");
    }

    @AfterEach
    void removeCommands() {
        System.clearProperty("erlux.slurmCommands");
        System.clearProperty("erlux.launcher");
    }

    private void install(String command, String body) throws IOException {
        Path script = Files.writeString(folder.resolve(command), "#!/bin/sh\ncd \"${0%/*}\"\n" + body + "\n");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    private List<String> wordsIn(String file) throws IOException {
        return List.of(Files.readString(folder.resolve(file)).split("\0"));
    }

    /** Has the shell read a job's script, and runs in this process the command that it comes to. */
    private void runJob(String script, int part) throws Exception {
        ProcessBuilder job = new ProcessBuilder("sh", script).directory(folder.toFile());
        job.environment().put("SLURM_ARRAY_TASK_ID", String.valueOf(part));
        assertEquals(0, job.start().waitFor());
        List<String> words = wordsIn("words");
        Run run = Run.of(words.get(0), words.subList(1, words.size()).toArray());
        assertEquals(0, run.status(), run.err());
    }

    private Run sweep(String options) {
        return Run.of(SWEEP + " " + options, Run.DIFFSERV, "--keep", folder.resolve("points"));
    }

    @Test
    void theWholeEqualsOneRunWhateverTheNamesAndThoughTheModelIsGone() throws Exception {
        Path model = folder.resolve("model.erlux");
        String name = "o'ut $(touch run) \"1\"";
        Files.writeString(
                model,
                Files.readString(Run.DIFFSERV)
                        .replace("name=\"out4\"", "name=\"" + name.replace("\"", "&quot;") + "\""));
        String command = SWEEP + " --method exact,simulation --arrivals 1e4 --format json";
        Run plain = Run.of(command, model, "--element", name);
        CompletableFuture<Run> split = CompletableFuture.supplyAsync(() -> Run.of(
                command + " --slurm 2 --sbatch partition=long --sbatch=--time=5",
                model,
                "--element",
                name,
                "--keep",
                folder.resolve(ODD)));
        while (!Files.exists(folder.resolve("submitted"))) {
            assertFalse(split.isDone(), () -> split.join().err());
            Thread.sleep(10);
        }
        Files.delete(model);
        List<String> submitted = wordsIn("submitted");
        assertTrue(submitted.containsAll(List.of("--array=0-1", "--partition=long", "--time=5")), submitted::toString);
        String script = submitted.get(submitted.size() - 1);
        assertFalse(Files.readString(Path.of(script)).contains("\r\n"));
        runJob(script, 1);
        runJob(script, 0);
        assertEquals(
                List.of(0, plain.out()),
                List.of(split.get().status(), split.get().out()));
        assertTrue(plain.out().contains("touch run"), plain.err());
        assertFalse(Files.exists(folder.resolve("run")));
    }

    @Test
    void aMissingOrRefusingSbatchIsExplainedAndNothingIsSolvedHere() throws IOException {
        install("sbatch", "echo 'sbatch: error: Invalid account' >&2; exit 1");
        assertEquals(
                new Run(3, "", "erlux: Slurm refused the job.\nerlux: sbatch: error: Invalid account\n"),
                sweep("--slurm 2"));
        Files.delete(folder.resolve("sbatch"));
        Run missing = sweep("--slurm 2");
        assertTrue(missing.status() == 3 && missing.err().contains("sbatch cannot be run"), missing.err());
        try (Stream<Path> files = Files.list(folder.resolve("points"))) {
            assertEquals(List.of(folder.resolve("points/slurm")), files.toList());
        }
    }

    @Test
    void aStudyThatIsDoneNeedsNoSlurm() throws IOException {
        Files.delete(folder.resolve("squeue"));
        String plain = sweep("--format csv").out();
        assertEquals(plain, sweep("--format csv --slurm 2").out());
    }

    @ParameterizedTest
    @CsvSource({
        "--slurm 0, Make it 1 or more",
        "--slurm 2 --retries -1, Make it 0 or more",
        "--slurm 2 --shard 0/2, not both",
        "--sbatch time=5, go with --slurm",
        "--slurm 2 --sbatch=-p, one long option",
        "--slurm 2 --sbatch job=mine, could not follow its jobs"
    })
    void badOptionsAreRefusedBeforeAnythingIsWritten(String options, String cause) {
        Run run = sweep(options);
        assertTrue(run.status() == 2 && run.err().contains(cause), run.err());
        assertFalse(Files.exists(folder.resolve("points")));
    }
}
