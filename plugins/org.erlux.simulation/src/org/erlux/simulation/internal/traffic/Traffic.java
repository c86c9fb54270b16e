package org.erlux.simulation.internal.traffic;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.Source;
import org.erlux.simulation.internal.random.Lengths;

/**
 * The bursts of a mix of sources, one after another in time.
 *
 * <p>The sources start in their steady state: time 0 finds bursts in progress, and what is left of each is offered as a
 * burst. Without that, no warm-up would be long enough for a heavy tail. A rest that outlasts the settling time is
 * offered at a random moment of it, so that it runs the usual risk of loss; the others are offered at once. Stand-ins,
 * as many as the long rests on average, end at random moments of the settling time and so keep the port as busy as
 * usual meanwhile.
 */
public final class Traffic implements Arrivals {

    private static final int NO_SENDER = -1;
    private static final double NO_REST = -1;

    /** An on-off sender, or one that only offers the rest of a burst. */
    private static final class Sender {
        private int source;
        private boolean onOff;
        private double rest;
        private double offTimeAfterRest;
    }

    private final UniformRandomProvider random;
    private final double settlingTime;
    private final int[] classOfSource;
    private final int[] sourceOfSender;
    private final Lengths[] lengths;
    private final Population[] populations;
    private final ContinuousSampler poissonGaps;
    private final DiscreteSampler poissonSources;
    private final DiscreteSampler poissonCountInProgress;
    private final DiscreteSampler poissonSourcesInProgress;
    private final EventQueue schedule = new EventQueue();
    private final List<Sender> senders = new ArrayList<>();
    private int enlisted;
    private double nextPoisson;

    private double time;
    private double length;
    private int source;
    private int sender;

    public Traffic(TrafficMix mix, double settlingTime, UniformRandomProvider random) {
        this.random = random;
        this.settlingTime = settlingTime;
        classOfSource = mix.classOfSource();
        sourceOfSender = mix.sourceOfSender();
        lengths = Lengths.of(mix.classes(), random);
        populations = new Population[classOfSource.length];
        for (int index = 0; index < populations.length; index++) {
            if (mix.sources().get(index) instanceof Source.OnOff onOff && onOff.load() > 0) {
                LengthLaw onLaw = mix.classes().get(onOff.trafficClass()).length();
                populations[index] = new Population(onOff, onLaw, random);
            }
        }
        boolean poisson = mix.poissonRate() > 0;
        poissonGaps = poisson
                ? ZigguratSampler.Exponential.of(random, 1 / mix.poissonRate())
                : () -> Double.POSITIVE_INFINITY;
        poissonCountInProgress = poisson ? PoissonSampler.of(random, mix.poissonLoad()) : () -> 0;
        poissonSources = mix.byRate().on(random);
        poissonSourcesInProgress = mix.byLoad().on(random);
        restart();
    }

    /** Goes back to time 0, in a new random state. */
    public void restart() {
        schedule.clear();
        enlisted = 0;
        for (int index : sourceOfSender) {
            startOnOff(index);
        }
        for (int index : sourceOfSender) {
            if (populations[index].drawWhetherOn()) {
                standIn(index);
            }
        }
        for (int left = poissonCountInProgress.sample(); left > 0; left--) {
            int index = poissonSourcesInProgress.sample();
            scheduleRest(index, lengths[classOfSource[index]].inProgress().sample());
        }
        for (int left = poissonCountInProgress.sample(); left > 0; left--) {
            standIn(poissonSourcesInProgress.sample());
        }
        nextPoisson = poissonGaps.sample();
    }

    @Override
    public void next() {
        if (nextPoisson < schedule.firstTime()) {
            time = nextPoisson;
            nextPoisson += poissonGaps.sample();
            source = poissonSources.sample();
            sender = NO_SENDER;
            length = lengths[classOfSource[source]].fresh().sample();
        } else {
            nextScheduled();
        }
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double length() {
        return length;
    }

    /** The index of the burst's source in the mix. */
    public int source() {
        return source;
    }

    @Override
    public int trafficClass() {
        return classOfSource[source];
    }

    @Override
    public int drawWavelength(int wavelengths) {
        if (wavelengths == 1) {
            return 0;
        }
        return sender == NO_SENDER ? random.nextInt(wavelengths) : sender % wavelengths;
    }

    private void nextScheduled() {
        time = schedule.firstTime();
        sender = schedule.first();
        Sender due = senders.get(sender);
        source = due.source;
        Population population = populations[source];
        if (due.rest == NO_REST) {
            length = lengths[classOfSource[source]].fresh().sample();
            schedule.postponeFirst(time + length + population.drawOffTimeAfter(length));
            return;
        }
        length = due.rest;
        due.rest = NO_REST;
        if (due.onOff) {
            schedule.postponeFirst(time + length + due.offTimeAfterRest);
        } else {
            sender = NO_SENDER;
            schedule.removeFirst();
        }
    }

    private void startOnOff(int index) {
        Population population = populations[index];
        if (population.drawWhetherOn()) {
            double onTime = population.drawOnTimeInProgress();
            Sender started = scheduleRest(index, onTime);
            started.onOff = true;
            started.offTimeAfterRest = population.drawOffTimeAfter(onTime);
        } else {
            enlist(index, population.drawRestOfOffTime(), NO_REST).onOff = true;
        }
    }

    private Sender scheduleRest(int index, double wholeLength) {
        double end = random.nextDouble() * wholeLength;
        double start = end > settlingTime ? random.nextDouble() * settlingTime : 0;
        return enlist(index, start, end - start);
    }

    private void standIn(int index) {
        if (random.nextDouble() * lengths[classOfSource[index]].inProgress().sample() > settlingTime) {
            enlist(index, 0, random.nextDouble() * settlingTime);
        }
    }

    private Sender enlist(int index, double firstTime, double rest) {
        if (enlisted == senders.size()) {
            senders.add(new Sender());
        }
        Sender added = senders.get(enlisted);
        added.source = index;
        added.onOff = false;
        added.rest = rest;
        schedule.add(firstTime, enlisted++);
        return added;
    }
}
