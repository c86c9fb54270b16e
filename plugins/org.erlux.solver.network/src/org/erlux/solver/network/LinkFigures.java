package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.analysis.solver.support.Totals;

/** The figures of one solved link. Its offsets are left out, since in a network they belong to its demands. */
final class LinkFigures {
    private static final String POISSON = "Traffic from other links is taken as Poisson.";
    private static final String STREAMS = "The streams from other links are taken as independent.";

    private LinkFigures() {}

    /**
     * Writes them.
     *
     * @param inTransit whether some demand comes to the link by way of another
     * @param caveat what else a figure that depends on other links assumes, after a space; may be empty
     */
    static List<Figure> of(SolvedNetwork solved, int link, boolean inTransit, String caveat) {
        LinkPort port = solved.ports()[link];
        double[] loads = solved.state().loads(link);
        PortSnapshot loaded = port.loaded(loads);
        Offsets offsets = solved.traffic().offsets().at(link, loaded);
        Optional<double[]> ofStreams = solved.state().lossesOfStreams(link);
        List<Figure> figures = new ArrayList<>();
        for (Figure found : port.figures(loads, Progress.NONE)) {
            Figure figure = found.metric().equals(Metrics.LOSS) ? offsets.qualify(found) : found;
            if (figure.metric().equals(Metrics.OFFSET)) {
                continue;
            }
            if (inTransit && figure.value().isPresent()) {
                OptionalDouble replaced =
                        ofStreams.isPresent() ? under(ofStreams.get(), loaded, figure) : OptionalDouble.empty();
                figure = Figure.approximate(
                        figure.rank(),
                        figure.metric(),
                        replaced.orElse(figure.value().getAsDouble()),
                        ((replaced.isPresent() ? STREAMS : POISSON) + caveat + " " + figure.note()).strip());
            }
            figures.add(figure);
        }
        for (int rank : port.port().loadedRanks()) {
            // Local sources are of the turn that has their link's number.
            if (ofStreams.isPresent() && loads[rank] > 0) {
                figures.add(Figure.approximate(
                        rank, Metrics.LOCAL_LOSS, solved.state().losses(rank)[link], STREAMS + caveat));
            }
        }
        for (int rank : port.port().carriedRanks()) {
            if (loaded.offeredLoad(rank) == 0) {
                figures.add(
                        Figure.missing(rank, Metrics.LOSS, "The class has no traffic here, and so no loss figure."));
            }
        }
        return figures;
    }

    /** What a figure of the port's method is under other losses; empty if it does not follow from them. */
    private static OptionalDouble under(double[] losses, PortSnapshot loaded, Figure figure) {
        return switch (figure.metric()) {
            case Metrics.LOSS -> OptionalDouble.of(loss(loaded, losses, figure.rank()));
            case Metrics.THROUGHPUT ->
                OptionalDouble.of(IntStream.of(loaded.loadedRanks())
                        .filter(rank -> figure.rank() == Figure.TOTAL || figure.rank() == rank)
                        .mapToDouble(rank -> loaded.offeredLoad(rank) * (1 - losses[rank]))
                        .sum());
            default -> OptionalDouble.empty();
        };
    }

    /** The loss of a class, or the total. */
    private static double loss(PortSnapshot loaded, double[] losses, int rank) {
        if (rank != Figure.TOTAL) {
            return losses[rank];
        }
        double offered = 0;
        double lost = 0;
        for (int each : loaded.loadedRanks()) {
            double load = loaded.offeredLoad(each);
            double weight = Totals.weighErlangs(loaded)
                    ? load
                    : Totals.weight(loaded.classes().get(each), load);
            offered += weight;
            lost += weight * losses[each];
        }
        return lost / offered;
    }
}
