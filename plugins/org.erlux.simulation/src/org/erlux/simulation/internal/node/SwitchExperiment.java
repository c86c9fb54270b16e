package org.erlux.simulation.internal.node;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.OpticalSwitch;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.internal.run.Experiment;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;

/** The plain simulation of ports with delay lines or limited conversion, alone or sharing a switch's converters. */
public final class SwitchExperiment implements Experiment<List<PortResult>> {
    private final SwitchModel model;
    private final List<PortFigures> ports;

    public SwitchExperiment(OpticalSwitch system) {
        model = new SwitchModel(system);
        ports = PortFigures.of(model);
    }

    @Override
    public List<Figure> figures() {
        return ports.stream().flatMap(port -> port.figures().stream()).toList();
    }

    @Override
    public long replicationLength() {
        return Math.max(1 << 16, 4 * model.warmUp());
    }

    @Override
    public long defaultArrivals() {
        return model.burstsInSomeSeconds();
    }

    @Override
    public Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal) {
        SwitchRun run = new SwitchRun(model, random, signal);
        run.offer(arrivals);
        Tally tally = new Tally(ports.get(ports.size() - 1).end());
        for (int port = 0; port < ports.size(); port++) {
            run.tallyLosses(port, ports.get(port), tally);
            run.tallyDelaysAndConverters(port, ports.get(port), tally);
            ports.get(port).addTotals(tally);
        }
        return tally;
    }

    @Override
    public List<PortResult> result(Estimates estimates, RunSummary run) {
        return ports.stream().map(port -> port.result(estimates, run)).toList();
    }
}
