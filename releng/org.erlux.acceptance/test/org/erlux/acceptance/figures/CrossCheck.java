package org.erlux.acceptance.figures;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Method;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Network;
import org.erlux.model.Subject;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;

/**
 * Holds figures that are marked exact to the simulation, in two stages. One that lies outside a short run's widened
 * interval is a suspect, and is refuted only if an independent run, much longer, puts it further outside still. By
 * chance the first happens to about 1 figure in 200 and the second to 1 in 5,000, so that ten thousand right figures
 * raise a false alarm once in a hundred tries. An error of six standard errors of the short run is caught.
 */
final class CrossCheck {
    static final Solvers FORMULAS = new Solvers(Solvers.installed().all().stream()
            .filter(solver -> !solver.id().equals("simulation"))
            .toList());

    private static final long SHORT_RUN = 40_000;
    private static final long LONG_RUN = 25 * SHORT_RUN;
    /** In half-widths of the 95% interval. */
    private static final double SUSPECT = 1.5;

    private static final double REFUTED = 2.25;
    private static final double ROUNDING = 1e-9;
    /** The mean delay if four bursts had waited for one burst each, in a class that is a tenth of a long run. */
    private static final double UNSEEN_DELAY = 4 * Dice.TIME / (LONG_RUN / 10);

    /** A figure that some method marks exact. */
    record Claim(Subject subject, String method, Figure figure) {}

    private final List<String> refuted = new ArrayList<>();
    private final Map<String, Integer> claimsByMethod = new TreeMap<>();
    private int claims;
    private int covered;
    private int suspects;

    /** What every installed method marks exact in a model. Offsets are inputs of a simulation, so they are left out. */
    static List<Claim> claimsOf(Network network) {
        Set<Claim> claims = new LinkedHashSet<>();
        FORMULAS.methods(Request.DEFAULT).stream()
                .map(Method::name)
                .distinct()
                .filter(name -> !name.equals("simulation"))
                .forEach(name -> analyse(FORMULAS, network, List.of(network), Request.of(name, Settings.NONE))
                        .solutions()
                        .forEach((subject, solution) -> solution.figures().stream()
                                .filter(figure -> figure.trust() == Trust.EXACT
                                        && figure.value().isPresent()
                                        && !figure.metric().equals(Metrics.OFFSET))
                                .forEach(figure -> claims.add(
                                        new Claim(subject, solution.solver() + ":" + solution.method(), figure)))));
        return List.copyOf(claims);
    }

    private static Outcome analyse(Solvers solvers, Network network, List<Subject> subjects, Request request) {
        return new Analysis(solvers, new Inputs(network), subjects, request).run(Progress.NONE);
    }

    /** Tries the claims about one model. */
    void check(Network network, List<Claim> made, long seed) {
        List<Claim> doubted = new ArrayList<>();
        Outcome first = simulate(network, made, 2 * seed, SHORT_RUN);
        for (Claim claim : made) {
            double distance = distance(claim, first);
            claims++;
            claimsByMethod.merge(claim.method(), 1, Integer::sum);
            covered += distance <= 1 ? 1 : 0;
            if (distance > SUSPECT) {
                doubted.add(claim);
            }
        }
        suspects += doubted.size();
        Outcome second = simulate(network, doubted, 2 * seed + 1, LONG_RUN);
        doubted.stream()
                .filter(claim -> distance(claim, second) > REFUTED)
                .forEach(claim -> refuted.add(describe(seed, claim, second)));
    }

    private static Outcome simulate(Network network, List<Claim> claims, long seed, long arrivals) {
        Settings settings =
                Settings.NONE.with("seed", seed).with("arrivals", arrivals).with("threads", 1);
        return analyse(
                Solvers.installed(),
                network,
                claims.stream().map(Claim::subject).toList(),
                Request.of("simulation", settings));
    }

    private static Optional<Figure> simulated(Claim claim, Outcome outcome) {
        return Optional.ofNullable(outcome.solutions().get(claim.subject()))
                .flatMap(solution ->
                        solution.figure(claim.figure().rank(), claim.figure().metric()))
                .filter(figure ->
                        figure.trust() == Trust.SIMULATED && figure.value().isPresent());
    }

    /** From the simulated value to the claim, in half-widths; infinite if the simulation has no such figure. */
    private static double distance(Claim claim, Outcome outcome) {
        double exact = claim.figure().value().orElseThrow();
        return simulated(claim, outcome)
                .map(figure -> {
                    double value = figure.value().orElseThrow();
                    Figure.Interval interval = figure.interval().orElseThrow();
                    double reach = exact > value ? interval.high() - value : value - interval.low();
                    // A run in which nothing waits gives a mean delay of 0 with no interval about it.
                    if (figure.metric().equals(Metrics.DELAY) && interval.high() == 0) {
                        reach = UNSEEN_DELAY;
                    }
                    return exact == value ? 0 : Math.abs(exact - value) / (reach + ROUNDING * exact);
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static String describe(long seed, Claim claim, Outcome outcome) {
        Figure figure = claim.figure();
        return "model " + seed + ", " + Names.path(claim.subject()) + ", rank " + figure.rank() + ": " + claim.method()
                + " gives the " + figure.metric() + " " + figure.value().orElseThrow() + ", and the simulation "
                + simulated(claim, outcome)
                        .map(found -> found.interval().orElseThrow().toString())
                        .orElse("none "
                                + outcome.failures().stream()
                                        .map(Failure::reason)
                                        .toList());
    }

    /** A line on each claim that the simulation refutes. */
    List<String> refuted() {
        return refuted;
    }

    /** The share of the claims that lay in the short run's own 95% interval. */
    double coverage() {
        return (double) covered / claims;
    }

    /** The methods whose claims were tried, as "solver:method". */
    Set<String> methods() {
        return claimsByMethod.keySet();
    }

    @Override
    public String toString() {
        return claims + " exact figures, " + covered + " in the 95% interval, " + suspects + " simulated again, "
                + refuted.size() + " refuted; by method " + claimsByMethod;
    }
}
