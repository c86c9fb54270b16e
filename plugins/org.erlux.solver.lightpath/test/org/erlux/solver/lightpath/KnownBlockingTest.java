package org.erlux.solver.lightpath;

import static org.erlux.analysis.solver.Figure.TOTAL;
import static org.erlux.analysis.solver.Metrics.LINK_USE;
import static org.erlux.analysis.solver.Metrics.LOSS;
import static org.erlux.analysis.solver.Metrics.NOT_ALIGNED;
import static org.erlux.analysis.solver.Metrics.NO_CAPACITY;
import static org.erlux.analysis.solver.Metrics.NO_REACH;
import static org.erlux.analysis.solver.Metrics.RATE_LOSS;
import static org.erlux.analysis.solver.Metrics.THROUGHPUT;
import static org.erlux.solver.lightpath.Sketch.EXPONENTIAL;
import static org.erlux.solver.lightpath.Sketch.simulation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Trust;
import org.erlux.solver.lightpath.Sketch.Found;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose blocking is known exactly, from the file to the figures. */
class KnownBlockingTest {
    private static final Request KAUFMAN_ROBERTS = Request.of("kaufman-roberts", Settings.NONE);
    private static final Request SIMULATION = simulation(40_000);

    private static double erlangB(int channels, double load) {
        double loss = 1;
        for (int count = 1; count <= channels; count++) {
            loss = load * loss / (count + load * loss);
        }
        return loss;
    }

    /** Requests of 2 + 1 slots cut each of two fibres of 13 slots into 4 channels. */
    @ParameterizedTest
    @ValueSource(strings = {"first", "last", "best", "exact", "most-used"})
    void oneWidthOnAPortIsErlangB(String fit) {
        Sketch port = new Sketch("guardSlots='1' fit='" + fit + "'")
                .trafficClass("long", "widths='2'", "xsi:type='erlux:Fixed' mean='3'")
                .trafficClass("short", "widths='2'", EXPONENTIAL)
                .port("A1", 2, "count='13'")
                .source("A1", "long", 3)
                .source("A1", "short", 4);
        assertEquals(
                Trust.EXACT, port.solve(Request.DEFAULT).figure("A1", 0, LOSS).trust());
        double loss = erlangB(8, 7);
        for (Request request : List.of(Request.DEFAULT, SIMULATION)) {
            Found found = port.solve(request);
            found.expect(loss, "A1", 0, LOSS);
            found.expect(loss, "A1", TOTAL, RATE_LOSS);
            found.expect(loss, "A1", TOTAL, NO_CAPACITY);
            found.expect(3 * 7 * (1 - loss) / 26, "A1", TOTAL, LINK_USE);
        }
    }

    /** The busy slots 4 and 5 of the wide link draw the narrow one's requests to slots 3 and 4, and the rest follow. */
    @Test
    void mostUsedLeavesTheGridWhereBandsDiffer() {
        Sketch links = new Sketch("fit='most-used'")
                .trafficClass("c", "widths='2'", EXPONENTIAL)
                .link("AB", 5)
                .link("AC", 8)
                .demand("AB", "c", 1)
                .demand("AC", "c", 2);
        Figure wide = links.solve(simulation(400_000)).figure("dAC", 0, LOSS);
        assertTrue(wide.interval().orElseThrow().low() > erlangB(4, 2), wide::toString);
        links.solve(Request.of("fixed-point", Settings.NONE)).expectFailure("all", "most-used");
    }

    /** A thin demand sees the blocking that the others cause, however few its requests. */
    @ParameterizedTest
    @CsvSource({"1e-320,1", "4.9e-324,1000", "1e-300,1e300", "1e-20,1e-310"})
    void noLoadOrHoldingTimeIsTooSmallForTheFormulas(double load, String mean) {
        Sketch line = new Sketch("")
                .trafficClass("c", "", EXPONENTIAL)
                .trafficClass("thin", "widths='1,1,1'", "xsi:type='erlux:Exponential' mean='" + mean + "'")
                .link("AB", 2)
                .link("BC", 1)
                .demand("AB", "c", 2)
                .source("AB", "thin", load)
                .demand("BC", "thin", load);
        for (Request request : List.of(Request.DEFAULT, KAUFMAN_ROBERTS)) {
            Found found = line.solve(request);
            found.expect(0.4, "AB", 1, RATE_LOSS);
            found.expect(0.2, "all", 1, LOSS);
            found.expect(mean.equals("1e-310") ? 0.2 : 0.4, "all", TOTAL, LOSS);
        }
        line.demand("AC", "thin", load).solve(Request.DEFAULT).expect(0.4, "dAC", 1, LOSS);
    }

    @Test
    void aSharedSpectrumCarriesBothDirectionsAndTheSourcesOfItsPorts() {
        for (boolean shared : List.of(true, false)) {
            Sketch pair = new Sketch("sharedSpectrum='" + shared + "'")
                    .trafficClass("c", "", EXPONENTIAL)
                    .link("AB", 4)
                    .link("BA", 4)
                    .demand("AB", "c", 3)
                    .source("BA", "c", 2.5);
            double forth = erlangB(4, shared ? 5.5 : 3);
            double back = erlangB(4, shared ? 5.5 : 2.5);
            for (Request request : List.of(Request.DEFAULT, KAUFMAN_ROBERTS, SIMULATION)) {
                Found found = pair.solve(request);
                found.expect(forth, "dAB", 0, LOSS);
                found.expect(back, "BA", 0, LOSS);
                found.expect((3 * forth + 2.5 * back) / 5.5, "all", TOTAL, LOSS);
                found.expect(3 * (1 - forth) + 2.5 * (1 - back), "all", TOTAL, THROUGHPUT);
                found.expect((shared ? 5.5 : 2.5) * (1 - back) / 4, "BA", TOTAL, LINK_USE);
            }
        }
    }

    /**
     * On 500 km, 25 Gb/s takes one slot and 50 Gb/s two. With two slots no gap is too narrow, so the states weigh 1, 1,
     * 1/2 and 1/2 at these loads. The link to C is out of reach.
     */
    @Test
    void bitRatesGetTheirWidthsFromTheLengthAndAreWeighedByRate() {
        Sketch links = new Sketch("")
                .trafficClass("c", "rates='25,50' weights='2,1'", EXPONENTIAL)
                .with("<modulations efficiency='4' reach='499'/><modulations efficiency='2' reach='500'/>")
                .link("AB", 1, "count='2'", 500)
                .link("AC", 1, "count='2'", 501)
                .demand("AB", "c", 1.5)
                .demand("AC", "c", 0.5);
        assertEquals(
                "simulation",
                Sketch.SOLVERS
                        .choose(new Inputs(links.model()).networkSnapshot(), Request.DEFAULT)
                        .method()
                        .name());
        for (Request request : List.of(KAUFMAN_ROBERTS, SIMULATION)) {
            Found found = links.solve(request);
            found.expect(4 / 9.0, "dAB", 0, LOSS);
            found.expect(0.5, "dAB", 0, RATE_LOSS);
            found.expect(1, "dAC", 0, LOSS);
            found.expect(0.625, "all", 0, RATE_LOSS);
            found.expect(0.25, "all", TOTAL, NO_REACH);
            found.expect(1 / 3.0, "all", TOTAL, NO_CAPACITY);
            found.expect(0.5, "AB", TOTAL, LINK_USE);
        }
        assertEquals(
                Trust.APPROXIMATE,
                links.solve(KAUFMAN_ROBERTS).figure("dAB", 0, LOSS).trust());
    }

    private static Sketch line(String conversionIntoB, String conversionOutOfB) {
        return new Sketch("fit='random'")
                .trafficClass("near", "", "xsi:type='erlux:Erlang' mean='2' stages='3'")
                .trafficClass("far", "", EXPONENTIAL)
                .link("AB", 1, "count='5' conversion='" + conversionIntoB + "'", 1)
                .link("BC", 2, "count='3' conversion='" + conversionOutOfB + "'", 1)
                .demand("AB", "near", 2)
                .demand("BC", "near", 3)
                .demand("AC", "far", 1.5);
    }

    /** The sum of Π aⁿ/n! over the states of the line that fit so many channels. */
    private static double weight(int first, int second) {
        double sum = 0;
        for (int through = 0; through <= Math.min(first, second); through++) {
            sum += term(1.5, through) * terms(2, first - through) * terms(3, second - through);
        }
        return sum;
    }

    private static double terms(double load, int most) {
        return most < 0 ? 0 : term(load, most) + terms(load, most - 1);
    }

    private static double term(double load, int count) {
        return count == 0 ? 1 : load / count * term(load, count - 1);
    }

    @Test
    void withConversionALineHasAProductFormThatTheFixedPointComesNear() {
        double first = 1 - weight(4, 6) / weight(5, 6);
        double second = 1 - weight(5, 5) / weight(5, 6);
        double both = 1 - weight(4, 5) / weight(5, 6);
        Found found = line("none", "full").solve(simulation(100_000));
        found.expect(first, "dAB", 0, LOSS);
        found.expect(second, "dBC", 0, LOSS);
        found.expect(both, "all", 1, LOSS);
        found.expect((first + 1.5 * second + 1.5 * both) / 4, "all", TOTAL, LOSS);
        found.expect((2 * (1 - first) + 1.5 * (1 - both)) / 5, "AB", TOTAL, LINK_USE);
        assertEquals(0, found.value("all", TOTAL, NOT_ALIGNED));

        Found formula = line("none", "full").solve(Request.DEFAULT);
        assertEquals("fixed-point", formula.of("all").method());
        assertEquals(Trust.APPROXIMATE, formula.figure("dAC", 1, LOSS).trust());
        assertEquals(both, formula.value("dAC", 1, LOSS), 0.1 * both);
    }

    @Test
    void withoutConversionOnTheWayOutSlotsMustBeAlignedAndTheCausesAddUp() {
        Found found = line("full", "none").solve(SIMULATION);
        assertTrue(found.value("all", TOTAL, NOT_ALIGNED) > 0.02);
        double causes = found.of("all").figures().stream()
                .filter(figure -> Metrics.CAUSES.contains(figure.metric()))
                .mapToDouble(figure -> figure.value().orElseThrow())
                .sum();
        assertEquals(found.value("all", TOTAL, LOSS), causes, 1e-12);
    }

    /** One demand has all the channels of its paths, if those share no link. */
    @Test
    void aSecondPathIsUsedUnlessAPinOrTheHopLimitRulesItOut() {
        triangle("").demand("AC", "c", 4).solve(SIMULATION).expect(erlangB(5, 4), "dAC", 0, LOSS);
        triangle("hopLimit='1'").demand("AC", "c", 4).solve(SIMULATION).expect(erlangB(2, 4), "dAC", 0, LOSS);
        triangle("").demand("AC", "c", 4, "toAB", "toBC").solve(SIMULATION).expect(erlangB(3, 4), "dAC", 0, LOSS);
    }

    private static Sketch triangle(String limit) {
        return new Sketch("paths='2'")
                .trafficClass("c", limit, EXPONENTIAL)
                .link("AB", 3)
                .link("BC", 3)
                .link("AC", 2);
    }

    @Test
    void aRequestThatIsTooWideForOneLinkIsBlockedAndLoadsNoOther() {
        Sketch narrow = new Sketch("")
                .trafficClass("c", "widths='3'", EXPONENTIAL)
                .link("AB", 6)
                .link("BC", 2)
                .demand("AB", "c", 1)
                .demand("AC", "c", 1);
        for (Request request : List.of(Request.DEFAULT, SIMULATION)) {
            Found found = narrow.solve(request);
            found.expect(erlangB(2, 1), "dAB", 0, LOSS);
            found.expect(1, "dAC", 0, LOSS);
        }
    }
}
