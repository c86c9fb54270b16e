package org.erlux.simulation.internal.traffic;

import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.Source;
import org.erlux.simulation.internal.random.Lengths;

/** The on and off times of the senders of one on-off source. */
final class Population {
    private final UniformRandomProvider random;
    private final Lengths on;
    private final Lengths off;
    private final double onFraction;
    private final double offScale;

    Population(Source.OnOff source, LengthLaw onLaw, UniformRandomProvider random) {
        this.random = random;
        on = Lengths.of(onLaw, random);
        off = source.offShape().map(shape -> Lengths.of(shape, random)).orElse(null);
        onFraction = source.load() / source.senders();
        double offOverOn = (source.senders() - source.load()) / source.load();
        offScale = offOverOn
                * source.offShape().map(shape -> onLaw.mean() / shape.mean()).orElse(1.0);
    }

    boolean drawWhetherOn() {
        return random.nextDouble() < onFraction;
    }

    double drawOnTimeInProgress() {
        return on.inProgress().sample();
    }

    /** What is left of the off time that a sender is found in at a random instant. */
    double drawRestOfOffTime() {
        return random.nextDouble()
                * offScale
                * (off == null ? on : off).inProgress().sample();
    }

    double drawOffTimeAfter(double onTime) {
        return offScale * (off == null ? onTime : off.fresh().sample());
    }
}
