package org.erlux.simulation.lightpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.lightpath.CircuitNetwork.Demand;
import org.erlux.simulation.lightpath.CircuitNetwork.Link;
import org.erlux.simulation.lightpath.LightpathResult.Blocking;
import org.erlux.simulation.lightpath.LightpathResult.Cause;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;
import org.junit.jupiter.api.Test;

/** A slow simulator follows a run on random networks. Every decision, every count and the snapshot must be the same. */
class LiteralTest {
    private static final int SWITCHES = 7;
    private static final int REPLICATIONS = 20;
    private static final int COUNTED = 15;

    /** What became of a request; one that was carried has no cause. */
    private record Fate(Request request, Cause cause) {}

    @Test
    void everyFitAndSearchDecidesAsStated() {
        Random random = new Random(5);
        Set<Cause> seen = EnumSet.noneOf(Cause.class);
        for (Fit fit : Fit.values()) {
            for (Search search : Search.values()) {
                follow(network(random, search == Search.PATH ^ fit.ordinal() % 2 == 0, 1), fit, search, seen);
            }
        }
        follow(network(random, false, 1), Fit.FIRST, Search.SPECTRUM, seen);
        follow(network(random, true, 1), Fit.FIRST, Search.PATH, seen);
        for (Fit fit : List.of(Fit.FIRST, Fit.BEST, Fit.MOST_USED)) {
            follow(network(random, false, 3), fit, Search.PATH, seen);
        }
        assertEquals(EnumSet.of(Cause.NO_CAPACITY, Cause.NOT_ADJACENT, Cause.NOT_ALIGNED), seen);
    }

    private static void follow(CircuitNetwork network, Fit fit, Search search, Set<Cause> seen) {
        long warmUp = new Layout(network).warmUp();
        List<Follower> followers = new ArrayList<>();
        LightpathResult result = LightpathSimulation.run(
                network,
                () -> {
                    followers.add(new Follower(network, fit, search, warmUp));
                    return followers.get(followers.size() - 1);
                },
                Circuits.requests(REPLICATIONS * COUNTED),
                RunMonitor.NONE);
        List<Fate> counted =
                followers.stream().flatMap(each -> each.fates.stream()).toList();
        assertEquals(REPLICATIONS * COUNTED, counted.size());
        assertBlocking(counted, request -> 1, result.requests());
        assertBlocking(counted, Request::size, result.bitRate());
        for (Cause cause : Cause.values()) {
            long count = counted.stream().filter(fate -> fate.cause() == cause).count();
            assertEquals(
                    (double) count / counted.size(), result.causes().get(cause).value(), 1e-12);
            seen.addAll(count > 0 ? Set.of(cause) : Set.of());
        }
        assertEquals(followers.get(0).ends.keySet(), Set.copyOf(result.snapshot()));
    }

    private static void assertBlocking(List<Fate> fates, ToDoubleFunction<Request> weight, Blocking found) {
        assertEquals(
                blocked(fates, weight, request -> true),
                found.network().orElseThrow().value(),
                1e-12);
        assertEquals(
                blocked(fates, weight, request -> request.trafficClass() == 1),
                found.classes().of(1).orElseThrow().value(),
                1e-12);
        assertEquals(
                blocked(fates, weight, request -> request.demand() == 2),
                found.demands().get(2).orElseThrow().value(),
                1e-12);
    }

    private static double blocked(List<Fate> fates, ToDoubleFunction<Request> weight, Predicate<Request> among) {
        double offered = 0;
        double blocked = 0;
        for (Fate fate : fates) {
            double amount = among.test(fate.request()) ? weight.applyAsDouble(fate.request()) : 0;
            offered += amount;
            blocked += fate.cause() == null ? 0 : amount;
        }
        return blocked / offered;
    }

    /** A ring with a chord. Bands end on and off a word's edge, and some requests are wider than a word. */
    private static CircuitNetwork network(Random random, boolean byRate, int fibres) {
        int[] bands = {64, 100, 128, 200, 300};
        List<Link> links = new ArrayList<>();
        for (int from = 0; from < SWITCHES; from++) {
            links.add(new Link(
                    from,
                    (from + 1) % SWITCHES,
                    1 + from % fibres,
                    bands[random.nextInt(5)],
                    100 + random.nextInt(300),
                    true));
        }
        links.add(new Link(0, 3, 130, 400, false));
        List<Demand> demands = new ArrayList<>();
        while (demands.size() < 8) {
            int from = random.nextInt(SWITCHES);
            int to = (from + 1 + random.nextInt(SWITCHES - 1)) % SWITCHES;
            LengthLaw law = demands.size() % 3 == 0 ? new LengthLaw.Fixed(1) : Circuits.EXPONENTIAL;
            demands.add(new Demand(from, to, demands.size() % 2, 0.8, law, Circuits.shortest(links, from, to, 3)));
        }
        List<Sizing.Modulation> modulations = List.of(new Sizing.Modulation(1, 1500), new Sizing.Modulation(2, 600));
        return new CircuitNetwork(
                links,
                random.nextBoolean() ? Set.of() : Set.of(random.nextInt(3), 3 + random.nextInt(4)),
                byRate ? Set.of() : Set.of(new CircuitNetwork.Exit(2, 1), new CircuitNetwork.Exit(5, 5)),
                byRate ? new Sizing.BitRates(1, modulations, 1) : new Sizing.Widths(random.nextInt(2)),
                List.of(RequestMix.evenly(1, 7, 16, 17, 30), RequestMix.evenly(12, 33, 64, 127, 128, 140)),
                demands);
    }

    /** Passes on a built-in allocator's answers, and after the warm-up works each out for itself. */
    private static final class Follower implements Allocator {
        private final List<Fate> fates = new ArrayList<>();
        private final Map<Lightpath, Double> ends = new HashMap<>();
        private final CircuitNetwork network;
        private final LiteralSpectrum literal;
        private final Fit fit;
        private final Search search;

        private long unchecked;

        Follower(CircuitNetwork network, Fit fit, Search search, long warmUp) {
            unchecked = warmUp;
            this.network = network;
            this.fit = fit;
            this.search = search;
            literal = new LiteralSpectrum(network);
        }

        @Override
        public Allocation allocate(Request request, List<Path> paths, Spectrum spectrum) {
            Allocation answer = Allocator.of(fit, search).allocate(request, paths, spectrum);
            literal.advanceTo(request.time());
            if (request.time() == 0 || unchecked-- > 0) {
                if (answer != Allocation.REFUSED) {
                    hold(request, answer.path().links(), answer, false);
                }
                return answer;
            }
            ends.values().removeIf(end -> end <= request.time());
            List<Integer> chosen = null;
            int lowest = Integer.MAX_VALUE;
            List<Cause> causes = new ArrayList<>();
            for (List<Integer> path : network.demands().get(request.demand()).paths()) {
                int width = literal.width(request.size(), path);
                int slot = width == 0 ? -1 : highestChoice(request, path, width);
                if (slot < 0) {
                    causes.add(width == 0 ? Cause.NO_REACH : literal.obstacle(path, width));
                } else if (chosen == null || search == Search.SPECTRUM && slot < lowest) {
                    chosen = path;
                    lowest = slot;
                }
            }
            if (chosen == null) {
                assertSame(Allocation.REFUSED, answer);
            } else {
                boolean byChance = fit == Fit.RANDOM && search == Search.SPECTRUM;
                hold(request, byChance ? answer.path().links() : chosen, answer, true);
            }
            fates.add(new Fate(request, chosen == null ? Collections.max(causes) : null));
            return answer;
        }

        private int highestChoice(Request request, List<Integer> path, int width) {
            int highest = 0;
            for (List<Integer> segment : literal.segments(request.from(), path)) {
                List<Integer> choices = literal.choices(fit, segment, width);
                if (choices.isEmpty()) {
                    return -1;
                }
                highest = Math.max(highest, choices.get(0));
            }
            return highest;
        }

        private void hold(Request request, List<Integer> path, Allocation answer, boolean check) {
            assertEquals(path, answer.path().links());
            int width = literal.width(request.size(), path);
            double end = request.time() + request.holdingTime();
            List<List<Integer>> segments = literal.segments(request.from(), path);
            for (int each = 0; check && each < segments.size(); each++) {
                int slot = answer.slot(each);
                assertTrue(
                        literal.choices(fit, segments.get(each), width).contains(slot), () -> fit + " chose " + slot);
            }
            for (int each = 0; each < segments.size(); each++) {
                ends.put(literal.hold(request.demand(), segments.get(each), answer.slot(each), width, end), end);
            }
        }
    }
}
