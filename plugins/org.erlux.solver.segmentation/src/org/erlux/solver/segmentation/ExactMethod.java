package org.erlux.solver.segmentation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Contention;
import org.erlux.teletraffic.Segmentation;

/** Packets lost ÷ packets offered. */
final class ExactMethod extends SegmentationMethod {

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "The share of packets lost: exact for Poisson and on-off sources of any lengths.";
    }

    @Override
    public Applicability check(PortSnapshot port) {
        if (port.contention() != Contention.SEGMENT || !hasSenders(port)) {
            return super.check(port);
        }
        if (PortChecks.activeSources(port).stream().anyMatch(Traffic.Slotted.class::isInstance)) {
            return new Applicability.Refused("it needs every source of the port to be Poisson or on-off");
        }
        return PortChecks.bufferlessPool(port)
                .orElseGet(
                        () -> Computations.check(() -> Computations.costing(new OnOffPools(port).cost(), trust(port))));
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        if (!hasSenders(port)) {
            return super.solve(port, settings, progress);
        }
        double[] losses = Computations.run(() -> new OnOffPools(port).losses(progress));
        double total = Arrays.stream(port.loadedRanks())
                .mapToDouble(rank -> port.offeredLoad(rank) / port.offeredLoad() * losses[rank])
                .sum();
        return Losses.byClassAndTotal(
                port,
                rank -> Losses.of(
                        rank, Math.min(1, rank == Figure.TOTAL ? total : losses[rank]), failedAssumption(port, rank)));
    }

    private static boolean hasSenders(PortSnapshot port) {
        return PortChecks.activeSources(port).stream().anyMatch(Traffic.OnOff.class::isInstance);
    }

    @Override
    double loss(int channels, double offeredLoad) {
        return Segmentation.loss(channels, offeredLoad);
    }

    @Override
    Optional<String> failedAssumption(PortSnapshot port, int rank) {
        int[] ranks = port.loadedRanks();
        LengthLaw first = port.classes().get(ranks[0]).length();
        boolean alike = Arrays.stream(ranks)
                .allMatch(other -> port.classes().get(other).length().equals(first));
        return alike || rank == Figure.TOTAL
                ? Optional.empty()
                : Optional.of("Takes all classes to have one distribution of burst lengths, although theirs differ:"
                        + " short bursts lose a larger share than long ones.");
    }
}
