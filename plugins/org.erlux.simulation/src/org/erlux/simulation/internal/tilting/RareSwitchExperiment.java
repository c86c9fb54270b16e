package org.erlux.simulation.internal.tilting;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Channels;
import org.erlux.simulation.OpticalSwitch;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.Source;
import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.node.PortFigures;
import org.erlux.simulation.internal.node.PortModel;
import org.erlux.simulation.internal.node.SwitchModel;
import org.erlux.simulation.internal.node.SwitchRun;
import org.erlux.simulation.internal.run.Experiment;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;

/**
 * The rare-event simulation of a port with delay lines or limited conversion, by importance sampling under a tilt that
 * is tuned to the port. A plain run supplies the states that trials start from, the delays, the use of the converters
 * and any loss that is common. An arrival is a burst played in a trial.
 */
public final class RareSwitchExperiment implements Experiment<PortResult> {

    /** The plain run is at least this share of the arrivals. */
    private static final double PLAIN_SHARE = 0.125;

    private final SwitchModel model;
    private final int port;
    private final long seed;
    private final PortFigures figures;
    private final PortFigures ofWholePort;
    private TrialPlan plan;

    public RareSwitchExperiment(OpticalSwitch system, int port, long seed) {
        Require.index("port", port, system.ports().size());
        SwitchModel whole = new SwitchModel(system);
        Require.that(
                whole.ports().stream().allMatch(PortModel::isPoisson),
                "Rare-event simulation with delay lines or limited conversion takes Poisson sources only.");
        boolean separable = system.converters().isEmpty()
                && !system.ports().get(port).channels().conversion();
        model = separable
                ? new SwitchModel(oneWavelength((BurstPort) system.ports().get(port)))
                : whole;
        this.port = separable ? 0 : port;
        this.seed = seed;
        figures = new PortFigures(model.ports().get(this.port), 0);
        ofWholePort = new PortFigures(whole.ports().get(port), 0);
    }

    /** Without conversion the wavelengths are alike and independent. */
    private static OpticalSwitch oneWavelength(BurstPort port) {
        Channels all = port.channels();
        List<Source> sources = port.sources().stream()
                .<Source>map(source -> new Source.Poisson(source.trafficClass(), source.load() / all.wavelengths()))
                .toList();
        Channels one = new Channels(all.fibres(), 1, false, all.contention()).withDelayLines(all.delayLines());
        return OpticalSwitch.of(new BurstPort(one, port.classes(), sources));
    }

    /** Where no loss is seen, only the plain run bounds it. */
    @Override
    public List<Figure> figures() {
        return figures.figures().stream()
                .map(figure -> new Figure(figure.clump() / PLAIN_SHARE, figure.steers()))
                .toList();
    }

    @Override
    public long replicationLength() {
        return Math.max(1 << 17, 4 * model.warmUp());
    }

    @Override
    public long defaultArrivals() {
        return 2 * model.burstsInSomeSeconds();
    }

    @Override
    public Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal) {
        List<TrialPlan.Part> parts = plan(signal).parts();
        SwitchRun plain = new SwitchRun(model, random, signal);
        plain.offer((long) Math.ceil(arrivals * (parts.isEmpty() ? 1 : PLAIN_SHARE)));
        Tally tally = new Tally(figures.end());
        boolean[] tilted = new boolean[figures.total()];
        for (TrialPlan.Part part : parts) {
            tilted[part.tuned().past().trafficClass] = true;
            play(part, plain, random, arrivals, signal, tally);
        }
        Tally ofPlain = new Tally(figures.end());
        plain.tallyLosses(port, figures, ofPlain);
        plain.tallyDelaysAndConverters(port, figures, tally);
        for (int each : figures.port().loadedClasses()) {
            // Every class is scaled to its share of the arrivals, so that the totals weigh the classes rightly.
            for (int figure : new int[] {figures.loss(each), figures.lostLength(each)}) {
                double expected = arrivals * figures.port().mix().rate(each) / model.rate();
                double scale = arrivals / (double) plain.counted();
                tally.addBase(figure, tilted[each] ? expected : scale * ofPlain.base(figure));
                tally.addAmount(figure, tilted[each] ? 0 : scale * ofPlain.amount(figure));
            }
        }
        figures.addTotals(tally);
        return tally;
    }

    private void play(
            TrialPlan.Part part,
            SwitchRun plain,
            UniformRandomProvider random,
            long arrivals,
            StopSignal signal,
            Tally tally) {
        CrossEntropy.Tuned tuned = part.tuned();
        int trafficClass = tuned.past().trafficClass;
        long trials = (long) Math.ceil(arrivals * part.share() / tuned.bursts());
        double burstsATrial = arrivals * figures.port().mix().rate(trafficClass) / model.rate() / trials;
        TrialPlayer player = new TrialPlayer(tuned.past(), tuned.tilt(), part.cause(), plain, random, signal);
        for (long done = 0; done < trials; done++) {
            if (player.play()) {
                double weight = burstsATrial * player.likelihoodRatio();
                tally.addAmount(figures.loss(trafficClass), weight * player.loss());
                tally.addAmount(figures.lostLength(trafficClass), weight * player.lostLength());
            }
        }
    }

    private synchronized TrialPlan plan(StopSignal signal) {
        if (plan == null) {
            plan = new TrialPlan(model, port, seed, signal);
        }
        return plan;
    }

    @Override
    public PortResult result(Estimates estimates, RunSummary run) {
        return ofWholePort.result(estimates, run);
    }
}
