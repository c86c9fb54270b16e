package org.erlux.solver.simulation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.runs.RunFigures;
import org.erlux.analysis.solver.runs.RunOptions;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.EquivalentPortMethod;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Conversion;
import org.erlux.model.Trust;
import org.erlux.simulation.BufferResult;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.Simulation;
import org.erlux.simulation.SlottedBuffer;

/** A way to simulate one port, whether of bursts or of slotted packets. */
final class PortSimulation implements PortMethod {
    static final PortSimulation PLAIN = new PortSimulation(false);
    static final PortSimulation RARE_EVENT = new PortSimulation(true);

    private final boolean rare;
    private final JointRuns jointRuns = new JointRuns();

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
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Applicability check(PortSnapshot port) {
        Optional<String> objection = rare ? objectionToRareEvents(port) : Optional.empty();
        if (objection.isPresent()) {
            return new Applicability.Refused(objection.get());
        }
        return Computations.check(() -> {
            // What can be described can be simulated.
            if (isSlottedBuffer(port)) {
                Systems.buffer(port);
            } else {
                PortInSwitch.of(port);
            }
            return new Applicability.Applies(Trust.SIMULATED, false);
        });
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        RunOptions options = new RunOptions(settings);
        RunMonitor monitor = RunOptions.monitor(progress);
        return Computations.run(
                () -> isSlottedBuffer(port) ? ofPackets(port, options, monitor) : ofBursts(port, options, monitor));
    }

    /** Where converters may run short, slotted packets are scheduled as bursts are. None at all is no conversion. */
    private static boolean isSlottedBuffer(PortSnapshot port) {
        return Systems.isSlotted(port)
                && (!limitsConversion(port)
                        || EquivalentPortMethod.plainest(port).conversion() == Conversion.NONE);
    }

    private static boolean limitsConversion(PortSnapshot port) {
        return port.converters().isPresent()
                || port.sharedPool().isPresent()
                || port.tuningRange().isPresent();
    }

    private PortResult run(PortSnapshot port, RunSettings settings, RunMonitor monitor) {
        if (port.sharedPool().isEmpty() && !Systems.isSlotted(port)) {
            BurstPort alone = Systems.burstPort(port);
            return rare ? Simulation.runRareEvent(alone, settings, monitor) : Simulation.run(alone, settings, monitor);
        }
        PortInSwitch place = PortInSwitch.of(port);
        return rare
                ? Simulation.runRareEvent(place.system(), place.index(), settings, monitor)
                : jointRuns.run(place.system(), settings, monitor).get(place.index());
    }

    private List<Figure> ofBursts(PortSnapshot port, RunOptions options, RunMonitor monitor) {
        PortResult result = run(port, options.run(), monitor);
        RunFigures writer = new RunFigures(result.run(), options, advice(port));
        Offsets offsets = new Offsets(port);
        List<Figure> figures = Losses.byClassAndTotal(
                port,
                rank -> RunFigures.withRemark(
                        writer.loss(rank, RunFigures.pick(result.loss(), rank)), offsets.simulationRemark(rank)));
        writer.addBesideLosses(figures, port, result);
        return figures;
    }

    private List<Figure> ofPackets(PortSnapshot given, RunOptions options, RunMonitor monitor) {
        PortSnapshot port = EquivalentPortMethod.plainest(given);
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
        if (given.converters().orElse(0) > 0) {
            figures.add(writer.delivered(Figure.TOTAL, Metrics.CONVERTER_USE, Optional.of(new Estimate(0, 0, 0)), 1));
        }
        return figures;
    }

    private String advice(PortSnapshot port) {
        return rare || objectionToRareEvents(port).isPresent()
                ? ""
                : "The method “" + RARE_EVENT.name() + "” reaches smaller losses.";
    }

    private static Optional<String> objectionToRareEvents(PortSnapshot port) {
        List<Traffic> sources = PortInSwitch.sharers(port).stream()
                .flatMap(each -> PortChecks.activeSources(each).stream())
                .toList();
        if (sources.stream().anyMatch(Traffic.OnOff.class::isInstance)) {
            return Optional.of("it cannot take on-off sources");
        }
        return limitsConversion(port)
                        && !isSlottedBuffer(port)
                        && sources.stream().anyMatch(Traffic.Slotted.class::isInstance)
                ? Optional.of("it cannot take slotted sources with a converter pool or a tuning range")
                : Optional.empty();
    }
}
