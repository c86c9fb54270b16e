package org.erlux.importer.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.SolverException;
import org.erlux.importer.ImportException;
import org.erlux.importer.LoadRule;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.routing.Routes;

/** Turns the loads of a new model's demands from their file's unit into erlangs, and warns of what it finds. */
final class Scaling {
    private Scaling() {}

    static void apply(Network network, LoadRule loads, Notes notes) {
        requireFinite(network);
        Routes routes;
        try {
            routes = Routes.of(new Inputs(network).networkSnapshot());
        } catch (SolverException pastLimit) {
            throw new ImportException(pastLimit.getMessage(), pastLimit);
        }
        double[] offered = routes.offeredLoads();
        List<NetworkSnapshot.Hop> links = routes.network().links();
        double peak = IntStream.range(0, offered.length)
                .mapToDouble(link -> offered[link] / links.get(link).port().channels())
                .max()
                .orElse(0);
        double factor = factor(loads, peak, notes);
        network.getDemands().forEach(demand -> demand.setLoad(times(demand.getLoad(), factor)));
        requireFinite(network);
        if (peak * factor > 1 && !(loads instanceof LoadRule.PeakChannelLoad)) {
            notes.add(
                    Note.Kind.WARNING,
                    "The busiest link is offered " + Numbers.rounded(peak * factor, 3)
                            + " Erl a channel, more than it can carry."
                            + " A peak channel load would scale the traffic to fit.");
        }
        long stranded = IntStream.range(0, network.getDemands().size())
                .filter(demand -> !routes.isRouted(demand))
                .count();
        if (stranded > 0) {
            notes.add(Note.Kind.WARNING, "There is no route for " + Names.count(stranded, "demand") + ".");
        }
    }

    /** The product without its rounding error, which the user would see as 0.30000000000000004. */
    private static double times(double value, double factor) {
        return value == 1 || factor == 1 ? value * factor : Numbers.toDigits(value * factor, 15);
    }

    private static double factor(LoadRule loads, double peak, Notes notes) {
        if (loads instanceof LoadRule.PerUnit unit) {
            return unit.erlangs();
        }
        if (loads instanceof LoadRule.Uniform uniform) {
            return uniform.erlangs();
        }
        if (loads instanceof LoadRule.PeakChannelLoad wanted) {
            if (peak == 0) {
                throw new ImportException("no demand has a route, so no link has a load to scale to a peak");
            }
            double factor = wanted.erlangs() / peak;
            notes.add(
                    Note.Kind.ASSUMED, "For that peak, one unit of demand is " + Numbers.rounded(factor, 6) + " Erl.");
            return factor;
        }
        notes.add(Note.Kind.ASSUMED, "The demands' values are erlangs.");
        return 1;
    }

    private static void requireFinite(Network network) {
        if (!Double.isFinite(
                network.getDemands().stream().mapToDouble(Demand::getLoad).sum())) {
            throw new ImportException("its loads add up to more than a number can hold");
        }
    }
}
