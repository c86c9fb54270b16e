package org.erlux.solver.lightpath;

import static org.erlux.solver.lightpath.Sketch.EXPONENTIAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.validation.Validation;
import org.erlux.solver.lightpath.Sketch.Found;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a method cannot honour is refused, with the reason. */
class RefusalsTest {
    private static Sketch line(String settings, String sizes, int fibres, String wavelengths) {
        return new Sketch(settings)
                .trafficClass("c", sizes, EXPONENTIAL)
                .link("AB", 8)
                .link("BC", fibres, wavelengths, 1)
                .link("CB", 1, "count='8'", 2)
                .demand("AC", "c", 1);
    }

    private static Sketch line() {
        return line("", "", 1, "count='8'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            simulation|""|""|1|count='8' tuningRange='2'|B/BC has a tuning range
            simulation|""|""|1|count='4097'|B/BC has 4,097 slots, and the limit for circuits is 4,096
            simulation|""|""|65|count='8'|B/BC has 65 fibres, and the limit for circuits is 64
            simulation|sharedSpectrum='true'|""|1|count='9'|B/BC and C/CB share a spectrum but differ in slots
            simulation|sharedSpectrum='true'|""|2|count='8'|differ in fibres
            simulation|sharedSpectrum='true'|rates='100'|1|count='8'|differ in length
            fixed-point|""|widths='1,2'|1|count='8'|the same width
            fixed-point|fit='random'|widths='2'|1|count='8'|a random fit
            fixed-point|paths='2'|""|1|count='8'|one path for each demand
            fixed-point|""|""|1|count='8' conversion='none'|B/BC has none
            kaufman-roberts|""|""|1|count='8'|every path to be a single link
            """)
    void aSettingIsNamed(String method, String settings, String sizes, int fibres, String wavelengths, String reason) {
        line(settings, sizes, fibres, wavelengths)
                .solve(Request.of(method, Settings.NONE))
                .expectFailure("all", reason);
    }

    @ParameterizedTest
    @CsvSource({"true,'',1,8", "true,'',2,8", "true,'',1,9", "true,100,1,8", "false,100,2,9"})
    void problemsWarnsOfJustTheSharedSpectraThatAreRefused(boolean shared, String rates, int fibres, int slots) {
        Sketch line = line("sharedSpectrum='" + shared + "'", "rates='" + rates + "'", fibres, "count='" + slots + "'");
        assertEquals(
                !line.solve(Sketch.simulation(100)).outcome().failures().isEmpty(),
                Validation.check(line.model()).stream()
                        .anyMatch(problem -> problem.message().contains("B/BC and C/CB cannot share a spectrum")));
    }

    @Test
    void converterPoolsAndSourcesThatAreNotPoissonAreNamed() {
        line().at("B", "<converterPool converters='2'/>")
                .solve(Request.DEFAULT)
                .expectFailure("all", "B/BC uses a pool of converters");
        String senders = "<sources xsi:type='erlux:OnOffSource' output='%s' trafficClass='c' load='1' population='4'/>";
        line().at("B", senders.formatted("BC"))
                .solve(Request.DEFAULT)
                .expectFailure("all", "B/BC has an on-off source");

        Found apart = line().port("B1", 1, "count='2'")
                .at("B", senders.formatted("B1"))
                .solve(Request.DEFAULT);
        apart.expectFailure("B1", "the port has an on-off source");
        assertTrue(apart.value("dAC", 0, Metrics.LOSS) > 0);
    }

    @Test
    void tooManyPathsAreRefusedBeforeAnyIsFound() {
        NetworkSnapshot network =
                new Inputs(line("paths='100'", "", 1, "count='8'").model()).networkSnapshot();
        NetworkSnapshot.Flow demand = network.demands().get(0);
        assertTrue(Sketch.SOLVERS.candidates(network.withDemands(Collections.nCopies(5000, demand))).stream()
                .anyMatch(Candidate::applies));
        Sketch.SOLVERS
                .candidates(network.withDemands(Collections.nCopies(5001, demand)))
                .forEach(candidate -> assertEquals(
                        "the demands ask for 500,100 paths, and the limit for circuits is 500,000",
                        candidate.applicability().objection().orElseThrow()));
    }

    @Test
    void aDemandWithNoUsablePathIsReportedAndTheRestAreSolved() {
        Sketch sketch = line().trafficClass("local", "hopLimit='1'", EXPONENTIAL)
                .link("CD", 8)
                .demand("BA", "c", 1)
                .demand("BD", "local", 1)
                .demand("AB", "c", 1, "toAB", "toBC", "toCB")
                .demand("CD", "c", 0);
        for (Request request : List.of(Request.DEFAULT, Sketch.simulation(1000))) {
            Found found = sketch.solve(request);
            found.expectFailure("dBA", "There is no route from B to A.");
            found.expectFailure("dBD", "has 2 hops, past the hop limit of local, 1.");
            found.expectFailure("dAB", "passes B twice");
            assertTrue(found.figure("all", Figure.TOTAL, Metrics.LOSS).note().contains("leaves out 3 demands"));
            assertFalse(found.figure("dCD", 0, Metrics.LOSS).value().isPresent());
            assertFalse(found.figure("all", 1, Metrics.LOSS).value().isPresent());
        }
    }

    @Test
    void aNetworkWithNoLoadSaysSo() {
        Sketch idle =
                new Sketch("").trafficClass("c", "", EXPONENTIAL).link("AB", 2).demand("AB", "c", 0);
        for (Request request : List.of(Request.DEFAULT, Sketch.simulation(1000))) {
            assertEquals(Figure.noTraffic(Figure.TOTAL), idle.solve(request).figure("all", Figure.TOTAL, Metrics.LOSS));
        }
    }
}
