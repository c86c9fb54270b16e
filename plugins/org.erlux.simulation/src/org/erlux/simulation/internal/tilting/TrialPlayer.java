package org.erlux.simulation.internal.tilting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.erlux.simulation.Contention;
import org.erlux.simulation.internal.channels.Booking;
import org.erlux.simulation.internal.node.PortModel;
import org.erlux.simulation.internal.node.SwitchRun;
import org.erlux.simulation.internal.node.SwitchState;
import org.erlux.simulation.internal.random.Choice;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.scheduler.BookingScheduler;
import org.erlux.simulation.internal.scheduler.BurstScheduler;

/**
 * Plays trials. Each copies the steady state of a plain run, plays a tilted past from it through the port's own
 * scheduler, and offers a test burst. What that loses, times the likelihood ratio, is an unbiased estimate of the loss.
 */
final class TrialPlayer {

    /** The plain run moves on by this share of a past between trials. */
    private static final double ADVANCE = 1.0 / 16;

    private final Past past;
    private final Tilt tilt;
    private final Cause cause;
    private final SwitchRun plain;
    private final StopSignal signal;
    private final SwitchState state;
    private final WavelengthPicker picker;

    private final ContinuousSampler exponential;
    private final DiscreteSampler onsets;
    private final DiscreteSampler probes;
    private final DiscreteSampler wavelengths;
    private final DiscreteSampler naturalKinds;
    private final DiscreteSampler[] tiltedKinds;
    private final DiscreteSampler[] portsOfStream;
    private final ContinuousSampler[] lengths;
    private final ContinuousSampler[] probeLengths;
    private final double[][] outlasting;

    /** By bin, the log of how much likelier its bursts are if it is tilted. */
    private final double[] logRatios;

    private IntStream.Builder bursts;
    private int probe;
    private int wavelength;
    private double lostBursts;
    private double lostLength;

    TrialPlayer(Past past, Tilt tilt, Cause cause, SwitchRun plain, UniformRandomProvider random, StopSignal signal) {
        this.past = past;
        this.tilt = tilt;
        this.cause = cause;
        this.plain = plain;
        this.signal = signal;
        state = new SwitchState(past.model, random, port -> this::displaced);
        picker = new WavelengthPicker(past, state, tilt.collisionOdds, random);
        exponential = ZigguratSampler.Exponential.of(random);
        onsets = new Choice(tilt.onsets).on(random);
        probes = new Choice(tilt.probes).on(random);
        wavelengths = new Choice(tilt.wavelengths).on(random);
        naturalKinds = past.naturalKinds.on(random);
        tiltedKinds =
                Arrays.stream(tilt.candidates).map(kinds -> kinds.on(random)).toArray(DiscreteSampler[]::new);
        portsOfStream = past.streams.stream()
                .map(each -> new Choice(each.rates()).on(random))
                .toArray(DiscreteSampler[]::new);
        lengths = past.kinds.stream().map(kind -> kind.slice().on(random)).toArray(ContinuousSampler[]::new);
        probeLengths = past.probes.stream().map(each -> each.slice().on(random)).toArray(ContinuousSampler[]::new);
        outlasting = IntStream.range(0, tilt.bins()).mapToObj(past::outlasting).toArray(double[][]::new);
        logRatios = new double[tilt.bins()];
    }

    /** Plays a trial, and tells whether the class under test lost anything by it. */
    boolean play() {
        double window = past.edge(tilt.bins());
        double start = plain.advance(ADVANCE * window);
        state.copy(plain.state());
        wavelength = wavelengths.sample();
        int onset = onsets.sample();
        for (int bin = tilt.bins() - 1; bin >= 0; bin--) {
            playBin(bin, bin < onset, start, window);
        }
        return test(start + window);
    }

    /** Plays a trial, and returns it if it ended in a loss, or else null. */
    Sample playForTuning() {
        bursts = IntStream.builder();
        IntStream.Builder choices = picker.record();
        if (!play()) {
            return null;
        }
        double[] chances = new double[tilt.bins() + 1];
        double logWeight = Math.log(loss()) + logLikelihoodRatio(chances);
        return new Sample(
                logWeight, chances, bursts.build().toArray(), choices.build().toArray(), probe, wavelength);
    }

    /** What the last trial lost, as the port's loss counts it. */
    double loss() {
        return past.tested().channels().contention() == Contention.SEGMENT ? lostLength() : lostBursts;
    }

    /** The same in mean lengths. */
    double lostLength() {
        return lostLength
                / past.tested().mix().classes().get(past.trafficClass).length().mean();
    }

    /** How much likelier the last trial is in nature than under the tilt. */
    double likelihoodRatio() {
        return Math.exp(logLikelihoodRatio(new double[tilt.bins() + 1]));
    }

    /** Any onset might have given this past, so the ratio is that of their mixture. Their chances are left behind. */
    private double logLikelihoodRatio(double[] chances) {
        for (int bin = 0; bin < logRatios.length; bin++) {
            chances[bin + 1] = chances[bin] + logRatios[bin];
        }
        double peak = Arrays.stream(chances).max().orElseThrow();
        double sum = 0;
        for (int onset = 0; onset < chances.length; onset++) {
            chances[onset] = tilt.onsets[onset] * Math.exp(chances[onset] - peak);
            sum += chances[onset];
        }
        for (int onset = 0; onset < chances.length; onset++) {
            chances[onset] /= sum;
        }
        double ofWavelength = tilt.wavelengths[wavelength] * tilt.wavelengths.length;
        return Math.log(past.probes.get(probe).frequency() / tilt.probes[probe]) - Math.log(ofWavelength * sum) - peak;
    }

    private void playBin(int bin, boolean tilted, double start, double window) {
        double meanGap = 1 / (tilted ? tilt.candidateRates[bin] : past.model.rate());
        DiscreteSampler kinds = tilted ? tiltedKinds[bin] : naturalKinds;
        double[] logBoosts = tilt.logBoosts[bin];
        double youngest = past.edge(bin);
        double logRatio = -tilt.surplus[bin];
        for (double age = past.edge(bin + 1) - meanGap * exponential.sample();
                age > youngest;
                age -= meanGap * exponential.sample()) {
            signal.check();
            int kind = kinds.sample();
            int index = past.kinds.get(kind).stream();
            BurstStream stream = past.streams.get(index);
            double length = lengths[kind].sample();
            double share = outlasting[bin][kind];
            boolean split = share > 0 && share < 1;
            boolean outlasts = split ? length > age - stream.lead() : share == 1;
            int cell = 2 * kind + (outlasts ? 1 : 0);
            if (tilted && split && exponential.sample() < logBoosts[cell ^ 1] - logBoosts[cell]) {
                continue;
            }
            int port = portsOfStream[index].sample();
            double now = start + (window - age);
            double arrival = now + past.model.ports().get(port).offset(stream.trafficClass());
            int own = picker.pickFrom(stream, port, wavelength);
            if (outlasts && (cause == Cause.NO_CONVERTER || tilt.collisionOdds != 1)) {
                own = picker.pickByCollisions(arrival, length, bin, tilted);
                logRatio += picker.logRatio();
            }
            logRatio += logBoosts[cell];
            if (bursts != null) {
                bursts.add(bin * past.cells() + cell);
            }
            state.scheduler(port).offer(now, arrival, length, stream.trafficClass(), own, 0);
        }
        logRatios[bin] = logRatio;
    }

    private boolean test(double now) {
        PortModel port = past.tested();
        BookingScheduler scheduler = state.scheduler(past.port);
        probe = probes.sample();
        int trafficClass = past.probes.get(probe).trafficClass();
        double length = probeLengths[probe].sample();
        double arrival = now + port.offset(trafficClass);
        if (!cause.covers(scheduler.hasConverter(arrival, length))) {
            return false;
        }
        lostBursts = 0;
        lostLength = 0;
        boolean refused = scheduler.offer(now, arrival, length, trafficClass, wavelength, 0) == BurstScheduler.REFUSED;
        if (trafficClass == past.trafficClass) {
            lostBursts = refused ? 1 : 0;
            lostLength = refused ? length : scheduler.head();
        }
        return loss() > 0;
    }

    private void displaced(Booking victim, boolean begun) {
        if (victim.trafficClass() == past.trafficClass) {
            lostBursts++;
            lostLength += victim.length();
        }
    }
}
