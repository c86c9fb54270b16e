package org.erlux.simulation.internal.port;

import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.Contention;
import org.erlux.simulation.internal.channels.ChannelPool;
import org.erlux.simulation.internal.random.Lengths;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.traffic.Traffic;

/** Plays one past after another through a pool of channels, and offers a test burst at the end of each. */
final class Trial implements ChannelPool.Casualties {
    private final Scene scene;
    private final StopSignal signal;
    private final UniformRandomProvider random;
    private final Lengths testLengths;
    private final double meanLength;
    private final Traffic traffic;
    private final PlantedBursts planted;
    private final ChannelPool pool;
    private int preemptedClass;
    private double trimmedHead;

    Trial(Scene scene, UniformRandomProvider random, StopSignal signal) {
        this.scene = scene;
        this.signal = signal;
        Lengths[] lengths = Lengths.of(scene.mix().classes(), random);
        this.random = random;
        testLengths = lengths[scene.trafficClass()];
        meanLength = scene.mix().classes().get(scene.trafficClass()).length().mean();
        traffic = new Traffic(scene.mix(), scene.settlingTime(), random);
        planted = new PlantedBursts(scene, lengths, random, signal);
        pool = ChannelPool.of(scene.channels(), lengths.length, random, this);
    }

    /** One unbiased estimate of the class's loss. */
    double weightedLoss() {
        // A long burst meets more reservations, so where they matter half the test bursts are length-biased.
        boolean favoursLong = scene.instants().anyAhead();
        double length = (favoursLong && random.nextBoolean() ? testLengths.inProgress() : testLengths.fresh()).sample();
        double lengthWeight = favoursLong ? 2 / (1 + length / meanLength) : 1;
        planted.gather(length);
        playPast();
        double loss = lossOfTestBurst(length);
        return loss > 0 ? loss * lengthWeight * planted.weight() : 0;
    }

    private void playPast() {
        pool.clear();
        traffic.restart();
        for (traffic.next(); traffic.time() < scene.now(); traffic.next()) {
            signal.check();
            double time = traffic.time();
            double end = time + traffic.length();
            playPlantedUntil(time);
            if (!planted.replaces(traffic.trafficClass(), time, end)) {
                play(traffic.trafficClass(), time, end);
            }
        }
        playPlantedUntil(scene.now());
    }

    private void playPlantedUntil(double time) {
        for (; planted.nextTime() <= time; planted.advance()) {
            play(planted.nextClass(), planted.nextTime(), planted.nextEnd());
        }
    }

    private void play(int trafficClass, double time, double end) {
        planted.count(trafficClass, time, end);
        offer(trafficClass, time, end);
    }

    private boolean offer(int trafficClass, double time, double end) {
        double offset = scene.offset(trafficClass);
        return pool.offer(time, time + offset, end + offset, trafficClass) != ChannelPool.REFUSED;
    }

    /** Poisson arrivals of all classes see the same port, so what higher ones would preempt is tested here too. */
    private double lossOfTestBurst(double length) {
        int trafficClass = scene.trafficClass();
        double now = scene.now();
        trimmedHead = 0;
        boolean taken = offer(trafficClass, now, now + length);
        if (scene.channels().contention() == Contention.SEGMENT) {
            return (taken ? trimmedHead : length) / meanLength;
        }
        if (taken) {
            return 0;
        }
        preemptedClass = -1;
        if (scene.higherRateRatio() > 0) {
            offer(0, now, now + length);
        }
        return preemptedClass == trafficClass ? 1 + scene.higherRateRatio() : 1;
    }

    @Override
    public void preempted(int trafficClass) {
        preemptedClass = trafficClass;
    }

    @Override
    public void trimmed(int trafficClass, double head) {
        trimmedHead = head;
    }
}
