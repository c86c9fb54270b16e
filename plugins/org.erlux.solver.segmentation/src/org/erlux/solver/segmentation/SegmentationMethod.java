package org.erlux.solver.segmentation;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Contention;
import org.erlux.model.Trust;
import org.erlux.model.text.Numbers;
import org.erlux.teletraffic.Segmentation;

/** A formula for the loss of a segmenting port. Under Poisson sources it gives every class the same. */
abstract sealed class SegmentationMethod implements PortMethod permits ExactMethod, TimeAverageMethod {

    abstract double loss(int channels, double offeredLoad);

    /** The assumption that fails for a class, or for {@link Figure#TOTAL}. */
    abstract Optional<String> failedAssumption(PortSnapshot port, int rank);

    @Override
    public Applicability check(PortSnapshot port) {
        if (port.contention() != Contention.SEGMENT) {
            return new Applicability.Unrelated("it is for a port whose contention rule is segment");
        }
        return PortChecks.poissonBursts(port).orElseGet(() -> {
            if (port.offeredLoad() / port.pools() > Segmentation.MAX_LOAD) {
                return new Applicability.Refused(
                        "the load of a pool is past the limit of " + Numbers.exact(Segmentation.MAX_LOAD) + " erlangs",
                        true);
            }
            return new Applicability.Applies(trust(port), true);
        });
    }

    final Trust trust(PortSnapshot port) {
        return failedAssumption(port, port.loadedRanks()[0]).isEmpty() ? Trust.EXACT : Trust.APPROXIMATE;
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        double loss = Computations.run(() -> loss((int) port.channelsPerPool(), port.offeredLoad() / port.pools()));
        return Losses.byClassAndTotal(port, rank -> Losses.of(rank, loss, failedAssumption(port, rank)));
    }
}
