package org.erlux.importer.internal.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.SolverException;
import org.erlux.importer.ImportException;
import org.erlux.importer.LoadRule;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.routing.Routes;
import org.erlux.routing.SlotLoads;

/** Turns the values of demands from their file's unit into erlangs, and warns of what it finds. */
final class Scaling {
    private Scaling() {}

    /**
     * The load of each of a model's demands.
     *
     * @param fixed the erlangs of each that stay as they are
     * @param units what each is given on top of that, before scaling
     */
    static double[] loads(Network network, double[] fixed, double[] units, LoadRule rule, Notes notes) {
        Optional<Routes> routes = routes(network, rule, notes);
        double factor = 1;
        if (rule instanceof LoadRule.PerUnit unit) {
            factor = unit.erlangs();
        } else if (rule instanceof LoadRule.Uniform uniform) {
            factor = uniform.erlangs();
        } else if (rule instanceof LoadRule.Total total) {
            factor = derived(total.erlangs() / Arrays.stream(units).sum(), "total", notes);
        } else if (rule instanceof LoadRule.PeakChannelLoad peak) {
            factor = derived(forPeak(routes.orElseThrow(), fixed, units, peak.erlangs()), "peak", notes);
        } else {
            notes.add(Note.Kind.ASSUMED, "The demands' values are erlangs.");
        }
        double[] loads = sum(fixed, units, factor);
        routes.ifPresent(found -> warn(found, loads, rule, notes));
        return loads;
    }

    /** A model that is being drawn may have errors, and can still be given traffic that needs no routes. */
    private static Optional<Routes> routes(Network network, LoadRule rule, Notes notes) {
        try {
            return Optional.of(Routes.of(new Inputs(network).networkSnapshot()));
        } catch (SolverException obstacle) {
            if (rule instanceof LoadRule.PeakChannelLoad) {
                throw new ImportException(
                        "a peak load needs routes, and the model has an error. "
                                + obstacle.getMessage().replaceFirst("\\.$", ""),
                        obstacle);
            }
            notes.add(
                    Note.Kind.WARNING, "The model has an error, so the routes are not checked.", obstacle.getMessage());
            return Optional.empty();
        }
    }

    static double[] sum(double[] fixed, double[] units, double factor) {
        double[] loads = new double[fixed.length];
        Arrays.setAll(loads, demand -> {
            double load = fixed[demand] + units[demand] * factor;
            boolean asGiven = units[demand] == 0 || fixed[demand] == 0 && (units[demand] == 1 || factor == 1);
            // Without its rounding error, which the user would see as 0.30000000000000004.
            return asGiven || !Double.isFinite(load) ? load : Numbers.toDigits(load, 15);
        });
        if (!Double.isFinite(Arrays.stream(loads).sum())) {
            throw new ImportException("its loads add up to more than a number can hold");
        }
        return loads;
    }

    private static double derived(double factor, String aim, Notes notes) {
        if (!Double.isFinite(factor)) {
            throw new ImportException("the demands have no load to scale to a " + aim);
        }
        notes.add(
                Note.Kind.ASSUMED,
                "For that " + aim + ", one unit of demand is " + Numbers.rounded(factor, 6) + " Erl.");
        return factor;
    }

    /** The factor at which the first link reaches the peak. */
    private static double forPeak(Routes routes, double[] fixed, double[] units, double peak) {
        double[] taken = perChannel(routes, fixed);
        double[] perUnit = perChannel(routes, units);
        double factor = IntStream.range(0, taken.length)
                .filter(link -> perUnit[link] > 0)
                .mapToDouble(link -> (peak - taken[link]) / perUnit[link])
                .min()
                .orElseThrow(
                        () -> new ImportException("no demand has a route, so no link has a load to scale to a peak"));
        double busiest = Arrays.stream(taken).max().orElse(0);
        if (factor <= 0 || busiest > peak) {
            throw new ImportException("the demands that stay offer " + Numbers.rounded(busiest, 3)
                    + " Erl a channel already. Give a higher peak");
        }
        return factor;
    }

    private static double[] perChannel(Routes routes, double[] loads) {
        double[] offered =
                routes.network().circuits().isPresent() ? SlotLoads.offered(routes, loads) : perLink(routes, loads);
        Arrays.setAll(
                offered,
                link -> offered[link]
                        / routes.network().links().get(link).port().channels());
        return offered;
    }

    private static double[] perLink(Routes routes, double[] loads) {
        double[] offered = new double[routes.network().links().size()];
        for (int demand = 0; demand < loads.length; demand++) {
            if (loads[demand] > 0 && routes.isRouted(demand)) {
                for (int link : routes.links(demand)) {
                    offered[link] += loads[demand];
                }
            }
        }
        return offered;
    }

    private static void warn(Routes routes, double[] loads, LoadRule rule, Notes notes) {
        double peak = Arrays.stream(perChannel(routes, loads)).max().orElse(0);
        // Circuits that have other paths to take need not fit on their first.
        boolean onePath = routes.network()
                .circuits()
                .map(circuits -> circuits.paths() == 1)
                .orElse(true);
        if (peak > 1 && onePath && !(rule instanceof LoadRule.PeakChannelLoad)) {
            notes.add(
                    Note.Kind.WARNING,
                    "The busiest link is offered " + Numbers.rounded(peak, 3)
                            + " Erl a channel, more than it can carry."
                            + " A peak channel load would scale the traffic to fit.");
        }
        long stranded = IntStream.range(0, loads.length)
                .filter(demand -> !routes.isRouted(demand))
                .count();
        if (stranded > 0) {
            notes.add(Note.Kind.WARNING, "There is no route for " + Names.count(stranded, "demand") + ".");
        }
    }
}
