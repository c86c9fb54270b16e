package org.erlux.importer;

import static org.erlux.importer.Samples.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a reader is fed, it gives a valid model or a message, and the same in every locale. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RobustnessTest {
    private static final int MUTANTS = Integer.getInteger("erlux.mutants", 80);
    private static final String SHEET = Samples.sheet("from|to|load|class\nKöln|Linz|1.5|gold\nIzmir|Linz|=1+1=2");
    private static final List<String> SPLINTERS = List.of(
            "",
            "-1",
            "0",
            "1e308",
            "1e-320",
            "1e999",
            "NaN",
            "1,250",
            "\"",
            "[",
            "]",
            "(",
            ")",
            "<",
            ">",
            "&",
            "&#0;",
            "#",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\0",
            "\uFFFF",
            "İ",
            "I",
            "Linz",
            "99999999999",
            "total");
    private static final Pattern PIECE = Pattern.compile("[\\p{L}\\p{N}.]+|(?s).");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ring.gml",
                "ring.graphml",
                "line.txt",
                "line.xml",
                "layers.n2p",
                "unversioned.n2p",
                "list.csv",
                "matrix.csv",
                "xlsx",
                "cases/edges-counted.txt",
                "cases/links.csv",
                "networkx.edgelist",
                "topohub.json",
                "gnpy.json",
                "gnpy.xlsx",
                "gnpy.xls"
            })
    void everyMutantGivesAModelOrAMessage(String sample) throws IOException {
        Random random = new Random(sample.hashCode());
        Path line = Samples.write(folder, "line", text("line.txt").getBytes(StandardCharsets.UTF_8));
        int refused = 0;
        for (int mutant = 0; mutant < MUTANTS; mutant++) {
            Path file = Samples.write(folder, "mutant", mutate(sample, random));
            boolean traffic = List.of("list.csv", "matrix.csv", "xlsx").contains(sample);
            ImportOptions options =
                    traffic ? ImportOptions.DEFAULT.withTraffic(TrafficFile.of(file)) : ImportOptions.DEFAULT;
            String outcome = outcome(traffic ? line : file, options, Locale.US);
            assertEquals(
                    outcome,
                    outcome(
                            traffic ? line : file,
                            options,
                            Locale.forLanguageTag(mutant % 2 == 0 ? "de-DE" : "tr-TR")));
            refused += outcome.startsWith("Cannot import ") ? 1 : 0;
        }
        assertTrue(refused > 0 && refused < MUTANTS, "the mutants must try both outcomes");
    }

    private static byte[] mutate(String sample, Random random) {
        return switch (sample) {
            case "xlsx" -> mutate(SHEET, Samples::workbook, random);
            case "gnpy.xlsx" ->
                random.nextBoolean()
                        ? mutate(Samples.GNPY_SITES, sites -> Samples.gnpyWorkbook(sites, Samples.GNPY_CABLES), random)
                        : mutate(
                                Samples.GNPY_CABLES,
                                cables -> Samples.gnpyWorkbook(Samples.GNPY_SITES, cables),
                                random);
            case "gnpy.xls" -> damage(Samples.bytes(sample), random);
            default -> mutate(text(sample), text -> text.getBytes(StandardCharsets.UTF_8), random);
        };
    }

    private static byte[] mutate(String text, Function<String, byte[]> saving, Random random) {
        boolean inBytes = random.nextInt(4) == 0;
        List<String> pieces = new ArrayList<>(
                PIECE.matcher(text).results().map(MatchResult::group).toList());
        for (int edits = inBytes ? 0 : 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(pieces.size());
            String other = pieces.get(random.nextInt(pieces.size()));
            switch (random.nextInt(3)) {
                case 0 -> pieces.set(at, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
                case 1 -> pieces.set(at, other);
                default -> pieces.add(at, other);
            }
        }
        byte[] bytes = saving.apply(String.join("", pieces));
        return inBytes ? damage(bytes, random) : bytes;
    }

    private static byte[] damage(byte[] bytes, Random random) {
        if (random.nextBoolean()) {
            return Arrays.copyOf(bytes, random.nextInt(bytes.length));
        }
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        return bytes;
    }

    private static String outcome(Path topology, ImportOptions options, Locale locale) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            Imported imported = Importer.read(topology, options);
            assertEquals(List.of(), Validation.check(imported.network()));
            return imported.notes() + new String(ModelFiles.toBytes(imported.network()), StandardCharsets.UTF_8);
        } catch (ImportException refusal) {
            assertFalse(refusal.getMessage().matches("(?s).*(Exception|\\bnull\\b|\\n).*"), refusal.getMessage());
            return refusal.getMessage();
        } finally {
            Locale.setDefault(before);
        }
    }

    private void assertRefused(String words, Path topology, ImportOptions options) {
        String said = assertThrows(ImportException.class, () -> Importer.read(topology, options))
                .getMessage();
        assertTrue(said.contains(words), said);
    }

    private Path write(String text) {
        return Samples.write(folder, "file", text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void deepNestingIsRefused() {
        for (String text : List.of(
                "graph [ ".repeat(100_000),
                "{\"nodes\": [".repeat(100_000),
                "<graphml>".repeat(100_000),
                "NODES ( ) META " + "( ".repeat(100_000))) {
            assertRefused("nested more than 32 deep", write(text), ImportOptions.DEFAULT);
        }
    }

    @Test
    void anEdgeListHasLimitsToo() {
        assertRefused("more than 1000 columns", write("from,to" + ",x".repeat(999) + "\n1,2"), ImportOptions.DEFAULT);
        assertRefused("more than 100000 fibres", write("from,to,fibres\n1,2,60000\n1,2,60000"), ImportOptions.DEFAULT);
    }

    @Test
    void aHugeFileIsRefused() throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength((32 << 20) + 1);
        }
        assertRefused("more than 32 MB", huge, ImportOptions.DEFAULT);
    }

    @Test
    void tooManyPairsAreRefusedBeforeTheyAreMade() {
        String nodes = IntStream.range(0, 5000)
                .mapToObj(id -> "node [ id " + id + " ]")
                .collect(Collectors.joining("\n"));
        assertRefused(
                "the network has 24,995,000 demands, and the limit is 1,000,000",
                write("graph [" + nodes + "]"),
                ImportOptions.DEFAULT.withLoads(new LoadRule.Uniform(1)));
    }

    @Test
    void aMatrixOfTooManyDemandsIsRefusedBeforeItsNumbersAreRead() {
        List<String> names = IntStream.range(0, 1001).mapToObj(id -> "n" + id).toList();
        Path nodes = write(names.stream().collect(Collectors.joining(" ] node [ id ", "graph [ node [ id ", " ] ]")));
        String loads = ",1x".repeat(names.size()) + "\n";
        String matrix = "," + String.join(",", names) + "\n" + String.join(loads, names) + loads;
        assertRefused(
                "the network has 1,002,001 demands",
                nodes,
                ImportOptions.DEFAULT.withTraffic(
                        TrafficFile.of(Samples.write(folder, "matrix", matrix.getBytes(StandardCharsets.UTF_8)))));
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        Path bomb = folder.resolve("bomb");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int count = 0; count <= 256; count++) {
                zip.write(megabyte);
            }
        }
        assertRefused(
                "unpacks to more than 256 MB",
                write(text("line.txt")),
                ImportOptions.DEFAULT.withTraffic(TrafficFile.of(bomb)));
    }
}
