package org.erlux.simulation.internal.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.Source;
import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.random.Choice;
import org.erlux.simulation.internal.random.Lengths;

/** Sources of bursts, prepared once for all the replications that draw on them. */
public final class TrafficMix {

    /** The length of a warm-up, in units of {@link #memory()}. */
    public static final int WARM_UP_MEMORIES = 20;

    private static final double MOST_IN_PROGRESS = 2e6;
    private static final int MOST_SENDERS = 1_000_000;
    private static final double LONGEST_WARM_UP = 1e10;

    private final List<BurstClass> classes;
    private final List<Source> sources;
    private final int[] classOfSource;
    private final int[] sourceOfSender;
    private final double[] loads;
    private final double poissonLoad;
    private final double poissonRate;
    private final Choice byRate;
    private final Choice byLoad;

    public TrafficMix(List<BurstClass> classes, List<Source> sources) {
        this.classes = classes;
        this.sources = sources;
        classOfSource = sources.stream().mapToInt(Source::trafficClass).toArray();
        double[] means =
                classes.stream().mapToDouble(each -> each.length().mean()).toArray();
        loads = new double[classes.size()];
        double[] poissonLoads = new double[sources.size()];
        double[] poissonRates = new double[sources.size()];
        for (int index = 0; index < sources.size(); index++) {
            Source source = sources.get(index);
            loads[source.trafficClass()] += source.load();
            if (source instanceof Source.Poisson) {
                poissonLoads[index] = source.load();
                poissonRates[index] = source.load() / means[source.trafficClass()];
            }
        }
        Require.that(
                load() <= MOST_IN_PROGRESS,
                "A load of %.3g erlangs is past the simulation's limit of %,.0f.",
                load(),
                MOST_IN_PROGRESS);
        Require.that(
                rate() > 1e-200 && rate() < 1e200, "A rate of %.3g bursts a unit of time cannot be simulated.", rate());
        long senders = sources.stream().mapToLong(TrafficMix::senders).sum();
        Require.that(
                senders <= MOST_SENDERS, "%,d senders are past the simulation's limit of %,d.", senders, MOST_SENDERS);
        sourceOfSender = IntStream.range(0, sources.size())
                .flatMap(index -> IntStream.generate(() -> index).limit(senders(sources.get(index))))
                .toArray();
        poissonLoad = Arrays.stream(poissonLoads).sum();
        poissonRate = Arrays.stream(poissonRates).sum();
        byRate = poissonRate > 0 ? new Choice(poissonRates) : new Choice(1);
        byLoad = poissonRate > 0 ? new Choice(poissonLoads) : new Choice(1);
    }

    private static int senders(Source source) {
        return source instanceof Source.OnOff onOff && onOff.load() > 0 ? onOff.senders() : 0;
    }

    /** The traffic of the classes from the highest down to one, which must have some. */
    public TrafficMix downTo(int trafficClass) {
        return new TrafficMix(
                classes,
                sources.stream()
                        .filter(source -> source.trafficClass() <= trafficClass)
                        .toList());
    }

    public List<BurstClass> classes() {
        return classes;
    }

    public double load(int trafficClass) {
        return loads[trafficClass];
    }

    public double load() {
        return Arrays.stream(loads).sum();
    }

    /** The bursts of one class in a unit of time. */
    public double rate(int trafficClass) {
        return loads[trafficClass] / classes.get(trafficClass).length().mean();
    }

    public double rate() {
        return IntStream.range(0, loads.length).mapToDouble(this::rate).sum();
    }

    /** The mean length of a class's bursts ÷ that of all bursts. */
    public double relativeLength(int trafficClass) {
        return classes.get(trafficClass).length().mean() * rate() / load();
    }

    /** The time over which a port forgets the slowest class with traffic. */
    public double memory() {
        return largest(each -> Lengths.memory(each.length()));
    }

    /** The longest offset of a class with traffic. */
    public double longestOffset() {
        return largest(BurstClass::offset);
    }

    /** The bursts that arrive in a warm-up of some duration, and one more for each sender. Too many are refused. */
    public long arrivalsIn(double warmUp) {
        double arrivals = Math.ceil(warmUp * rate());
        Require.that(
                arrivals <= LONGEST_WARM_UP,
                "The warm-up alone would take %.1e bursts, past the simulation's limit of %.0e: "
                        + "the longest bursts, offsets or delays are too long beside the time between arrivals.",
                arrivals,
                LONGEST_WARM_UP);
        return (long) arrivals + sourceOfSender.length;
    }

    private double largest(ToDoubleFunction<BurstClass> property) {
        return IntStream.range(0, loads.length)
                .filter(index -> loads[index] > 0)
                .mapToDouble(index -> property.applyAsDouble(classes.get(index)))
                .max()
                .orElseThrow();
    }

    List<Source> sources() {
        return sources;
    }

    int[] classOfSource() {
        return classOfSource;
    }

    int[] sourceOfSender() {
        return sourceOfSender;
    }

    double poissonLoad() {
        return poissonLoad;
    }

    double poissonRate() {
        return poissonRate;
    }

    Choice byRate() {
        return byRate;
    }

    Choice byLoad() {
        return byLoad;
    }
}
