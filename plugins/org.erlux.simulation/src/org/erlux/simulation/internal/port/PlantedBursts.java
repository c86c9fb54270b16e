package org.erlux.simulation.internal.port;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.erlux.simulation.internal.random.Lengths;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.traffic.EventQueue;

/**
 * The bursts planted in the past of one test burst, in order of time, and the likelihood ratio of that past.
 *
 * <p>The bursts of a Poisson process that span an instant are Poisson in number, independent of the others, and each a
 * length-biased burst at a uniform age. So they can be replaced by a chosen number of such bursts, at a likelihood
 * ratio that depends on the number alone. Where the crowd may gather at one of several instants, chosen at random, the
 * ratio is that of the mixture, and needs the number at each.
 */
final class PlantedBursts {
    private final Scene scene;
    private final Instants instants;
    private final UniformRandomProvider random;
    private final StopSignal signal;
    private final DiscreteSampler sizes;
    private final Lengths[] lengths;

    /** By instant, how many more bursts span it than the one before. */
    private final int[] countSteps;

    private final EventQueue planted = new EventQueue();
    private double[] ends = new double[0];
    private int[] classes = new int[0];
    private int instantsInUse;
    private int instant;
    private int ofOwnClass;

    PlantedBursts(Scene scene, Lengths[] lengths, UniformRandomProvider random, StopSignal signal) {
        this.scene = scene;
        this.lengths = lengths;
        this.random = random;
        this.signal = signal;
        sizes = scene.sizes().on(random);
        instants = scene.instants();
        countSteps = new int[instants.count() + 1];
    }

    /** Draws a new crowd for a test burst of some length. */
    void gather(double testLength) {
        instantsInUse = instants.within(testLength);
        Arrays.fill(countSteps, 0, instantsInUse + 1, 0);
        instant = random.nextInt(instantsInUse);
        int size = sizes.sample();
        if (size > ends.length) {
            ends = new double[2 * size];
            classes = new int[2 * size];
        }
        ofOwnClass = 0;
        for (int member = 0; member < size; member++) {
            // A class is preempted only if it is there, however small its share: half the crowds are sure to hold it.
            boolean forced = member == 0 && scene.higherRateRatio() > 0 && random.nextBoolean();
            plant(member, forced ? scene.trafficClass() : drawClass());
        }
    }

    /** Whether an ordinary burst is one of those that the crowd replaces. */
    boolean replaces(int trafficClass, double time, double end) {
        double pivot = instants.pivot(instant, trafficClass);
        return time <= pivot && end > pivot;
    }

    /** Takes note of a burst that is offered. */
    void count(int trafficClass, double time, double end) {
        countSteps[instants.before(time, trafficClass, instantsInUse)]++;
        countSteps[instants.before(end, trafficClass, instantsInUse)]--;
    }

    /** The likelihood ratio, once every burst of the past has been counted. */
    double weight() {
        double boost = 0;
        int size = 0;
        for (int each = 0; each < instantsInUse; each++) {
            size += countSteps[each];
            boost += Math.exp(scene.sizes().logBoost(size, instants.mean(each))) / instantsInUse;
        }
        if (scene.higherRateRatio() > 0) {
            double expected = size * instants.mean(0, scene.trafficClass()) / instants.mean(0);
            boost *= (1 + ofOwnClass / expected) / 2;
        }
        return 1 / boost;
    }

    /** The time of the next planted burst; infinite if there are no more. */
    double nextTime() {
        return planted.firstTime();
    }

    double nextEnd() {
        return ends[planted.first()];
    }

    int nextClass() {
        return classes[planted.first()];
    }

    void advance() {
        planted.removeFirst();
    }

    private int drawClass() {
        double left = random.nextDouble() * instants.mean(instant);
        for (int trafficClass = 0; trafficClass < lengths.length; trafficClass++) {
            left -= instants.mean(instant, trafficClass);
            if (left < 0) {
                return trafficClass;
            }
        }
        return scene.trafficClass();
    }

    private void plant(int member, int trafficClass) {
        double pivot = instants.pivot(instant, trafficClass);
        double time;
        do {
            signal.check();
            double length = lengths[trafficClass].inProgress().sample();
            double age = random.nextDouble() * length;
            time = pivot - age;
            ends[member] = pivot + (length - age);
        } while (time >= scene.now() || ends[member] <= pivot);
        classes[member] = trafficClass;
        ofOwnClass += trafficClass == scene.trafficClass() ? 1 : 0;
        // One older than the past is offered as Traffic offers its like.
        planted.add(time < 0 ? random.nextDouble() * scene.settlingTime() : time, member);
    }
}
