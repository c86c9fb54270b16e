package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code ./erlux --sirius}, in a copy of the scripts, with scripts in place of Maven and of what it would build. */
@EnabledOnOs(OS.LINUX)
class SiriusCommandTest {
    private static final String MODULE = "releng/org.erlux.product.sirius";

    @TempDir
    Path clone;

    @BeforeEach
    void copyTheScripts() throws IOException {
        for (String file : List.of(
                "erlux", "pom.xml", MODULE + "/pom.xml", "releng/scripts/product.sh", "releng/scripts/sirius.sh")) {
            write(file, Files.readString(Run.ROOT.resolve(file)));
        }
        write(
                "releng/scripts/tools.sh",
                Files.readString(Run.ROOT.resolve("releng/scripts/tools.sh"))
                        + "need_maven() { maven=$root/maven; }\nneed_jdk() { :; }\nneed_packages() { :; }\n");
        for (String folder : List.of(".mvn", "features", "plugins", "targetplatform", "empty")) {
            Files.createDirectories(clone.resolve(folder));
        }
        write("my p2/content.jar", "");
        write("other/content.xml", "");
    }

    @Test
    void buildsOnceForEachRepositoryAndOpensModelsInSirius() throws Exception {
        for (String processor : List.of("x86_64", "aarch64")) {
            write(
                    MODULE + "/target/products/p/linux/gtk/" + processor + "/erlux",
                    "#!/bin/sh\necho \"$ERLUX_JAVA_OPTIONS$1\"");
        }
        write("maven", "#!/bin/sh\necho \"$@\" >>built");
        assertTrue(erlux(0, "my p2", "a b.erlux").endsWith("-Derlux.sirius=true a b.erlux\n"));
        assertEquals("-Derlux.sirius=true \n", erlux(0, "my p2"));
        erlux(0, "other");
        List<String> builds = Files.readAllLines(clone.resolve("built"));
        assertEquals(2, builds.size());
        assertTrue(builds.get(0).matches(".*-Psirius -Dsirius.repository=file:/\\S*/my%20p2 .*"), builds.get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gone | | there is no such folder",
                "empty | | that folder is not a p2 repository",
                "other | Failed to load p2 repository with ID sirius | it cannot be reached, or is not a p2 repository",
                "other | Failed to execute goal on project org.erlux.product.sirius | it lacks a part of Sirius",
                "other | Compilation failure | the build failed"
            })
    void saysWhyThereIsNoSirius(String repository, String mavenSays, String cause) throws Exception {
        write("maven", "#!/bin/sh\necho '[ERROR] " + mavenSays + "'; exit 1");
        String output = erlux(3, repository);
        assertTrue(output.contains(cause), output);
    }

    @Test
    void refusesAVerb() throws Exception {
        assertTrue(erlux(2, "other", "analyze").contains("takes only model files, not 'analyze'"));
    }

    private void write(String name, String content) throws IOException {
        Path file = clone.resolve(name);
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, content).toFile().setExecutable(true));
    }

    private String erlux(int status, String repository, String... models) throws Exception {
        ProcessBuilder command = new ProcessBuilder("bash", "erlux", "--sirius")
                .directory(clone.toFile())
                .redirectErrorStream(true);
        command.command().addAll(List.of(models));
        command.environment().put("ERLUX_SIRIUS_REPOSITORY", repository);
        command.environment().remove("ERLUX_JAVA_OPTIONS");
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(status, process.waitFor(), output);
        return output;
    }
}
