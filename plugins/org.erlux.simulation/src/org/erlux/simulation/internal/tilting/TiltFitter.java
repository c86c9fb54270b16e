package org.erlux.simulation.internal.tilting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.simulation.Channels;
import org.erlux.simulation.internal.node.PortModel;
import org.erlux.simulation.internal.scheduler.BookingScheduler;

/** Makes tilts: a first that simply overloads the port, and then each to resemble the losses seen under the last. */
final class TiltFitter {

    /** The share of each choice that is spread over all its alternatives, so that none is ever out of reach. */
    private static final double DEFENCE = 0.08;

    /** The mean number of overlong bursts added to a past, in case a single one is what causes a loss. */
    private static final double OVERLONG_BURSTS = 0.1;

    private static final double NEGLIGIBLE = 1e-3;
    private static final double MOST_LOG_BOOST = 600;
    private static final int GROWTH = 2;

    /** How many times the log of a trial's cost a nat of divergence is worth, which old bins are dropped by. */
    private static final double WORTH_OF_FIT = 20;

    private final Past past;
    private final BoostCurve[] curves;
    private Tilt tilt;

    /** Overlong bursts that are rarer than this cannot account for the loss. */
    private double leastChance = 1;

    /** Starts from a tilt that brings the class under test and those above it up to some channel load. */
    TiltFitter(Past past, Cause cause, double channelLoad) {
        this.past = past;
        curves = new BoostCurve[past.streams.size()];
        Arrays.setAll(
                curves, stream -> new BoostCurve(past, stream, overload(past.streams.get(stream), cause, channelLoad)));
        double[] onsets = new double[past.nearBins + 1];
        Arrays.setAll(onsets, onset -> onset == 0 ? past.width(0) : past.width(onset - 1));
        double[] wavelengths = new double[past.tested().channels().wavelengths()];
        Arrays.fill(wavelengths, 1);
        tilt = new Tilt(
                past,
                logBoosts(past.nearBins),
                normalised(onsets),
                probes(naturalProbes()),
                normalised(wavelengths),
                1);
    }

    private double overload(BurstStream stream, Cause cause, double channelLoad) {
        boolean own = stream.zone() != null;
        if (own ? stream.trafficClass() > past.trafficClass : cause != Cause.NO_CONVERTER) {
            return 0;
        }
        double load = 0;
        double channels = 0;
        for (int index = 0; index < stream.rates().length; index++) {
            PortModel port = past.model.ports().get(index);
            if (stream.rates()[index] > 0) {
                long rivals = Arrays.stream(port.loadedClasses())
                        .filter(each -> !own || each <= past.trafficClass)
                        .count();
                load += port.mix().load(stream.trafficClass());
                channels += (double) port.channels().fibres() * port.channels().wavelengths() / rivals;
            }
        }
        return Math.max(0, Math.log(channelLoad * channels / load));
    }

    Tilt tilt() {
        return tilt;
    }

    /**
     * Moves on to the tilt under which some losses are likeliest.
     *
     * @param weights of the losses, adding up to the number of independent ones that they are worth
     * @param estimate of the loss, so far
     */
    void fit(List<Sample> losses, double[] weights, double estimate) {
        leastChance = NEGLIGIBLE * estimate;
        int bins = tilt.bins();
        double[] exposures = new double[bins];
        double[][] counts = new double[bins][past.cells()];
        double[] onsets = new double[bins + 1];
        double[] probes = tilt.probes.clone();
        double[] wavelengths = new double[tilt.wavelengths.length];
        for (int index = 0; index < weights.length; index++) {
            Sample loss = losses.get(index);
            double weight = weights[index];
            double[] tilted = loss.tilted();
            for (int bin = 0; bin < bins; bin++) {
                exposures[bin] += weight * tilted[bin];
                onsets[bin + 1] += weight * loss.onsets()[bin + 1];
            }
            for (int burst : loss.bursts()) {
                counts[burst / past.cells()][burst % past.cells()] += weight * tilted[burst / past.cells()];
            }
            onsets[0] += weight * loss.onsets()[0];
            probes[loss.probe()] += weight;
            wavelengths[loss.wavelength()] += weight;
            wavelengths[wavelengths.length - 1 - loss.wavelength()] += weight;
        }
        for (BoostCurve curve : curves) {
            curve.fit(exposures, counts);
        }
        double[][] logBoosts = logBoosts(Math.min(past.bins(), bins + GROWTH));
        int kept = Math.min(
                logBoosts.length,
                binsWorthPlaying(
                                logBoosts,
                                normalised(onsets),
                                Arrays.stream(weights).sum())
                        + GROWTH);
        tilt = new Tilt(
                past,
                Arrays.copyOf(logBoosts, kept),
                spread(onsets, kept),
                probes(probes),
                wavelengths(wavelengths),
                collisionOdds(losses, weights));
    }

    /** No boost is below 1: more bursts seldom help a port, and this bounds the likelihood ratio. */
    private double[][] logBoosts(int bins) {
        long overlong = past.kinds.stream().filter(this::isOverlong).count();
        double[][] logBoosts = new double[bins][past.cells()];
        for (int bin = 0; bin < bins; bin++) {
            for (int cell = 0; cell < past.cells(); cell++) {
                Past.Kind kind = past.kinds.get(cell / 2);
                double natural = kind.rate() * past.width(bin);
                if (past.naturalCount(bin, cell) > 0) {
                    double least = isOverlong(kind) ? Math.log(OVERLONG_BURSTS / overlong / bins / natural) : 0;
                    double fitted =
                            Math.min(curves[kind.stream()].logBoost(bin, cell), Math.log(mostInACell(bin) / natural));
                    logBoosts[bin][cell] = Math.min(MOST_LOG_BOOST, Math.max(0, Math.max(least, fitted)));
                }
            }
        }
        return logBoosts;
    }

    /** A curve may run wild where it has no data. No cell needs more than would fill every line of every channel. */
    private double mostInACell(int bin) {
        Channels channels = past.tested().channels();
        double places = (double) channels.fibres()
                * channels.wavelengths()
                * channels.delayLines().count();
        return 10 * (places * (1 + past.width(bin) / past.width(0) / 8) + past.model.rate() * past.width(bin));
    }

    private boolean isOverlong(Past.Kind kind) {
        return kind.slice().from() > past.streams.get(kind.stream()).law().mean()
                && kind.slice().chance() > leastChance;
    }

    /** A trial starts from the steady state, so dropping old bins costs only variance, and no bias. */
    private int binsWorthPlaying(double[][] logBoosts, double[] onsets, double losses) {
        // The noise of the fit alone gives a bin about this much divergence.
        double noise = curves.length / losses;
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        double tilted = 0;
        double dropped = 0;
        for (int bins = onsets.length - 1; bins > 0; bins--) {
            double cost = Math.log(10 + past.model.rate() * past.edge(bins)) + WORTH_OF_FIT * dropped;
            if (cost < least) {
                least = cost;
                best = bins;
            }
            tilted += onsets[bins];
            dropped += Math.max(0, tilted * divergence(bins - 1, logBoosts[bins - 1]) - noise);
        }
        return best;
    }

    /** Kullback and Leibler's, of a bin as fitted from the natural one. */
    private double divergence(int bin, double[] logBoosts) {
        double sum = 0;
        for (int cell = 0; cell < past.cells(); cell++) {
            double log = Math.min(logBoosts[cell], curves[past.kinds.get(cell / 2).stream()].logBoost(bin, cell));
            sum += log > 0 ? past.naturalCount(bin, cell) * (Math.exp(log) * (log - 1) + 1) : 0;
        }
        return sum;
    }

    /** The onsets that were seen, blurred so that they can move. */
    private static double[] spread(double[] seen, int bins) {
        double[] blur = {0.04, 0.16, 0.5, 0.2, 0.1};
        double[] onsets = new double[bins + 1];
        for (int onset = 0; onset < seen.length; onset++) {
            for (int shift = 0; shift < blur.length; shift++) {
                onsets[Math.max(0, Math.min(bins, onset + shift - blur.length / 2))] += seen[onset] * blur[shift];
            }
        }
        return defended(onsets);
    }

    private double[] naturalProbes() {
        return normalised(
                past.probes.stream().mapToDouble(Past.Probe::frequency).toArray());
    }

    private double[] probes(double[] seen) {
        double[] natural = naturalProbes();
        double[] chances = defended(seen);
        Arrays.setAll(chances, probe -> (1 - 2 * DEFENCE) * chances[probe] + 2 * DEFENCE * natural[probe]);
        return chances;
    }

    /** Wavelengths differ only where the tuning range is limited, and those at the band's edges reach fewer. */
    private double[] wavelengths(double[] seen) {
        int range = BookingScheduler.rangeOf(past.tested().channels());
        if (range == seen.length - 1) {
            return tilt.wavelengths;
        }
        int[] inner = IntStream.range(2 * range, seen.length - 2 * range).toArray();
        double mean = Arrays.stream(inner)
                .mapToDouble(wavelength -> seen[wavelength])
                .average()
                .orElse(0);
        Arrays.stream(inner).forEach(wavelength -> seen[wavelength] = mean);
        return defended(seen);
    }

    /** The odds under which as many bursts would collide as did, by iterative scaling. */
    private double collisionOdds(List<Sample> losses, double[] weights) {
        double odds = tilt.collisionOdds;
        for (int pass = 0; pass < 4; pass++) {
            // One collision and one miss, as expected, keep the odds finite.
            double collided = 1;
            double missed = 1;
            double expected = 1;
            for (int index = 0; index < weights.length; index++) {
                int[] choices = losses.get(index).choices();
                double[] tilted = losses.get(index).tilted();
                for (int at = 0; at < choices.length; at += 4) {
                    double weight = weights[index] * tilted[choices[at]];
                    double full = choices[at + 2] * odds;
                    collided += weight * choices[at + 3];
                    missed += weight * (1 - choices[at + 3]);
                    expected += weight * full / (full + choices[at + 1] - choices[at + 2]);
                }
            }
            odds *= collided / missed * (collided + missed - expected) / expected;
        }
        return odds;
    }

    private static double[] defended(double[] weights) {
        return Arrays.stream(normalised(weights))
                .map(chance -> (1 - DEFENCE) * chance + DEFENCE / weights.length)
                .toArray();
    }

    private static double[] normalised(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
