package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.erlux.teletraffic.ErlangFixedPoint.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErlangFixedPointTest {

    /** Two links of one channel in a row: B = a/(1 + a) with a = A·(1 − B), so a = (√(1 + 4A) − 1)/2. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-6, 2, 1e4})
    void twoChannelsInARowHaveAClosedForm(double load) {
        double offered = 2 * load / (Math.sqrt(1 + 4 * load) + 1);
        double blocked = offered / (1 + offered);
        ErlangFixedPoint.Solution found =
                new ErlangFixedPoint(List.of(1, 1), List.of(new Route(List.of(0, 1), load))).solve(Progress.NONE);
        assertClose(blocked * (2 - blocked), found.routeLosses().get(0));
        assertClose(blocked, found.routeThroughputs().get(0));
    }

    /** A route with no load over each link alone shows that link's blocking. */
    @Test
    void theSolutionSatisfiesTheEquations() {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            List<Integer> channels = random.ints(6, 1, 60).boxed().toList();
            List<Route> routes = new ArrayList<>();
            IntStream.range(0, 6).forEach(link -> routes.add(new Route(List.of(link), 0)));
            for (int count = 0; count < 8; count++) {
                routes.add(new Route(random.ints(3, 0, 6).distinct().boxed().toList(), logUniform(random, 0.01, 100)));
            }
            List<Double> losses =
                    new ErlangFixedPoint(channels, routes).solve(Progress.NONE).routeLosses();
            double[] offered = new double[6];
            for (int route = 0; route < routes.size(); route++) {
                List<Integer> links = routes.get(route).links();
                double logPassed = links.stream()
                        .mapToDouble(link -> Math.log1p(-losses.get(link)))
                        .sum();
                assertClose(-Math.expm1(logPassed), losses.get(route), routes);
                for (int link : links) {
                    offered[link] += routes.get(route).load() * Math.exp(logPassed) / (1 - losses.get(link));
                }
            }
            for (int link = 0; link < 6; link++) {
                assertClose(ErlangB.loss(channels.get(link), offered[link]), losses.get(link), routes);
            }
        }
    }

    @Test
    void aRouteMustNameEachLinkOnceAndOnlyThoseThatExist() {
        assertThrows(IllegalArgumentException.class, () -> new Route(List.of(0, 0), 1));
        assertThrows(
                IllegalArgumentException.class,
                () -> new ErlangFixedPoint(List.of(4), List.of(new Route(List.of(1), 1))));
    }
}
