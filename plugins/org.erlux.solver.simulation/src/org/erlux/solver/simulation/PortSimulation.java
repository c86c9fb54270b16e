package org.erlux.solver.simulation;

import java.util.List;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Trust;
import org.erlux.simulation.BufferResult;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.Simulation;
import org.erlux.simulation.SlottedBuffer;

/** A way to simulate one port, whether of bursts or of slotted packets. */
final class PortSimulation implements PortMethod {
    static final PortSimulation PLAIN = new PortSimulation(false);
    static final PortSimulation RARE_EVENT = new PortSimulation(true);

    private final boolean rare;

    private PortSimulation(boolean rare) {
        this.rare = rare;
    }

    @Override
    public String name() {
        return rare ? "rare-event" : "simulation";
    }

    @Override
    public String description() {
        return rare
                ? "Importance sampling, for losses too small to simulate plainly: Poisson or slotted sources."
                : "Simulates the bursts or packets one by one, under any sources and length laws, with 95% intervals.";
    }

    @Override
    public List<Setting> settings() {
        return RunOptions.SETTINGS;
    }

    @Override
    public Applicability check(PortSnapshot port) {
        if (rare && hasOnOffSources(port)) {
            return new Applicability.Refused("it cannot take on-off sources");
        }
        return Computations.check(() -> {
            // What can be described can be simulated.
            if (Systems.isSlotted(port)) {
                Systems.buffer(port);
            } else {
                Systems.burstPort(port);
            }
            return new Applicability.Applies(Trust.SIMULATED, false);
        });
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        RunOptions options = new RunOptions(settings);
        RunMonitor monitor = RunOptions.monitor(progress);
        return Computations.run(
                () -> Systems.isSlotted(port) ? ofPackets(port, options, monitor) : ofBursts(port, options, monitor));
    }

    private List<Figure> ofBursts(PortSnapshot port, RunOptions options, RunMonitor monitor) {
        BurstPort system = Systems.burstPort(port);
        PortResult result = rare
                ? Simulation.runRareEvent(system, options.run(), monitor)
                : Simulation.run(system, options.run(), monitor);
        RunFigures writer = new RunFigures(result.run(), options, advice(port));
        Offsets offsets = new Offsets(port);
        return Losses.byClassAndTotal(
                port,
                rank -> RunFigures.withRemark(
                        writer.loss(rank, RunFigures.pick(result.loss(), rank)), offsets.simulationRemark(rank)));
    }

    private List<Figure> ofPackets(PortSnapshot port, RunOptions options, RunMonitor monitor) {
        SlottedBuffer system = Systems.buffer(port);
        BufferResult result = rare
                ? Simulation.runRareEvent(system, options.run(), monitor)
                : Simulation.run(system, options.run(), monitor);
        RunFigures writer = new RunFigures(result.run(), options, advice(port));
        List<Figure> figures =
                Losses.byClassAndTotal(port, rank -> writer.loss(rank, RunFigures.pick(result.loss(), rank)));
        for (Figure loss : List.copyOf(figures)) {
            int rank = loss.rank();
            figures.add(writer.delivered(
                    rank, Metrics.THROUGHPUT, RunFigures.pick(result.throughput(), rank), port.pools()));
            port.buffer()
                    .ifPresent(buffer -> figures.add(writer.delivered(
                            rank, Metrics.DELAY, RunFigures.pick(result.delay(), rank), buffer.slotTime())));
        }
        return figures;
    }

    private String advice(PortSnapshot port) {
        return rare || hasOnOffSources(port) ? "" : "The method “" + RARE_EVENT.name() + "” reaches smaller losses.";
    }

    private static boolean hasOnOffSources(PortSnapshot port) {
        return PortChecks.activeSources(port).stream().anyMatch(Traffic.OnOff.class::isInstance);
    }
}
