package org.erlux.solver.buffer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Scheduler;
import org.erlux.model.Trust;
import org.erlux.teletraffic.BurstBuffer;
import org.erlux.teletraffic.FdlBuffer;
import org.erlux.teletraffic.LengthDistribution;

/** The horizon of one channel. Without conversion each wavelength has its own, and an equal share of the load. */
final class HorizonMethod implements PortMethod {

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "The time until a channel's last booking ends: exact for Poisson bursts of any lengths on one channel.";
    }

    @Override
    public Set<String> honours() {
        return Set.of(PortSnapshot.SCHEDULER);
    }

    @Override
    public Applicability check(PortSnapshot port) {
        List<Traffic> sources = PortChecks.activeSources(port);
        if (port.buffer().isEmpty() || sources.stream().anyMatch(Traffic.Slotted.class::isInstance)) {
            return new Applicability.Unrelated("it is for an FDL buffer that is fed by bursts");
        }
        if (!sources.stream().allMatch(Traffic.Poisson.class::isInstance)) {
            return new Applicability.Refused("it needs every source of the port to be Poisson");
        }
        if (port.channelsPerPool() > 1) {
            return new Applicability.Refused("it needs one channel behind the delay lines, not "
                    + port.channelsPerPool() + "; use one fibre, and one wavelength or no conversion");
        }
        return checkPlacing(port, port.buffer().get())
                .orElseGet(() -> Computations.check(
                        () -> Computations.costing(buffer(port).cost(), Trust.EXACT)));
    }

    /** Passes a port at which no booking is ever displaced, cut, or made before another. */
    private static Optional<Applicability> checkPlacing(PortSnapshot port, BufferSnapshot buffer) {
        int[] ranks = port.loadedRanks();
        if (port.contention() != Contention.DROP && (port.contention() != Contention.PREEMPT || ranks.length > 1)) {
            return PortChecks.refused("it cannot honour the contention rule "
                    + port.contention().getLiteral() + "; set the rule to drop, and give priority by thresholds");
        }
        if (buffer.policy() == BufferPolicy.PBSO
                && Arrays.stream(ranks)
                        .skip(1)
                        .anyMatch(rank -> buffer.thresholds().get(rank) < buffer.delayLines())) {
            return PortChecks.refused("it cannot allow for overwriting; set the policy to pbs");
        }
        // A void is shorter than the granularity, so bursts that are not can fill none.
        boolean fillsVoids = port.scheduler() == Scheduler.VOID_FILLING
                && buffer.delayLines() > 1
                && Arrays.stream(ranks)
                        .anyMatch(rank -> shortest(port.classes().get(rank).length()) < buffer.slotTime());
        return fillsVoids
                ? PortChecks.refused("it cannot allow for void filling; set the scheduler to horizon")
                : Optional.empty();
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        return BufferTerms.figures(
                port, Computations.run(() -> buffer(port).exact(progress::checkpoint)), Figure::exact);
    }

    private static BurstBuffer buffer(PortSnapshot port) {
        BufferSnapshot buffer = port.buffer().orElseThrow();
        List<BurstBuffer.Bursts> classes = IntStream.range(0, port.classes().size())
                .mapToObj(rank -> new BurstBuffer.Bursts(
                        port.offeredLoad(rank) / port.pools(),
                        lengths(port.classes().get(rank).length())))
                .toList();
        FdlBuffer lines =
                buffer.policy() == BufferPolicy.PBS ? BufferTerms.lines(buffer) : FdlBuffer.fifo(buffer.delayLines());
        return new BurstBuffer(lines, buffer.slotTime(), classes);
    }

    private static LengthDistribution lengths(LengthLaw law) {
        if (law instanceof LengthLaw.Mixture mixture) {
            return LengthDistribution.mixture(
                    mixture.parts().stream().map(LengthLaw.Part::probability).toList(),
                    mixture.parts().stream().map(part -> lengths(part.law())).toList());
        }
        if (law instanceof LengthLaw.Erlang erlang) {
            return LengthDistribution.erlang(erlang.mean(), erlang.stages());
        }
        if (law instanceof LengthLaw.Lognormal lognormal) {
            return LengthDistribution.lognormal(lognormal.mean(), lognormal.variation());
        }
        if (law instanceof LengthLaw.Pareto pareto) {
            return LengthDistribution.pareto(pareto.mean(), pareto.shape());
        }
        return law instanceof LengthLaw.Fixed
                ? LengthDistribution.fixed(law.mean())
                : LengthDistribution.exponential(law.mean());
    }

    private static double shortest(LengthLaw law) {
        if (law instanceof LengthLaw.Mixture mixture) {
            return mixture.parts().stream()
                    .mapToDouble(part -> shortest(part.law()))
                    .min()
                    .orElseThrow();
        }
        if (law instanceof LengthLaw.Pareto pareto) {
            return pareto.mean() * (pareto.shape() - 1) / pareto.shape();
        }
        return law instanceof LengthLaw.Fixed ? law.mean() : 0;
    }
}
