package org.erlux.simulation.internal.port;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.Source;
import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.run.Experiment;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.internal.traffic.TrafficMix;

/**
 * The rare-event simulation of a port with Poisson sources, by importance sampling. A burst is lost only if a crowd of
 * other bursts was offered around it. So each trial plants such a crowd in an otherwise ordinary past, plays that past
 * through the port's own channels, offers a test burst, and weights what it loses by how unlikely the crowd was.
 */
public final class RarePortExperiment implements Experiment<PortResult> {
    private final Channels channels;
    private final TrafficMix mix;
    private final int classes;
    private final List<Scene> scenes;
    private final double burstsPerArrival;

    public RarePortExperiment(BurstPort port) {
        Require.that(
                port.sources().stream().allMatch(source -> source instanceof Source.Poisson || source.load() == 0),
                "Rare-event simulation of a bufferless port takes Poisson sources only.");
        channels = port.channels();
        mix = new TrafficMix(port.classes(), port.sources());
        classes = port.classes().size();
        scenes = IntStream.range(0, classes)
                .filter(trafficClass -> mix.load(trafficClass) > 0)
                .mapToObj(trafficClass -> new Scene(channels, mix, trafficClass))
                .toList();
        burstsPerArrival = scenes.stream().mapToDouble(Scene::bursts).sum();
    }

    @Override
    public List<Figure> figures() {
        Figure[] figures = new Figure[classes + 1];
        double heaviest =
                scenes.stream().mapToDouble(Scene::heaviestWeight).max().orElseThrow();
        Arrays.fill(figures, new Figure(heaviest, false));
        scenes.forEach(scene -> figures[scene.trafficClass()] = new Figure(scene.heaviestWeight(), scene.inRange()));
        return List.of(figures);
    }

    @Override
    public long replicationLength() {
        return (long) Math.max(4, (1 << 16) / burstsPerArrival);
    }

    @Override
    public long defaultArrivals() {
        double bursts = channels.contention() == Contention.OFFSET ? 4e9 / (10 + channels.poolSize()) : 1e9;
        return (long) Math.max(100, bursts / burstsPerArrival);
    }

    @Override
    public Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal) {
        Tally tally = new Tally(classes + 1);
        for (Scene scene : scenes) {
            int trafficClass = scene.trafficClass();
            if (scene.inRange()) {
                Trial trial = new Trial(scene, random, signal);
                for (long done = 0; done < arrivals; done++) {
                    tally.addAmount(trafficClass, trial.weightedLoss());
                }
            }
            tally.addBase(trafficClass, arrivals);
            double share = mix.rate(trafficClass) / mix.rate();
            tally.addToTotal(classes, trafficClass, share * PortExperiment.weightInTotal(channels, mix, trafficClass));
        }
        return tally;
    }

    @Override
    public PortResult result(Estimates estimates, RunSummary run) {
        return new PortResult(estimates.ofClasses(0, classes), run);
    }
}
