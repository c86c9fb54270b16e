package org.erlux.simulation.internal.tilting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.erlux.simulation.Contention;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.internal.node.PortModel;
import org.erlux.simulation.internal.node.SwitchModel;
import org.erlux.simulation.internal.random.Choice;

/**
 * The bursts that may come before a test burst, cut into cells. Time is cut into bins of age, which widen with the
 * distance from the test burst; a kind is a stream's bursts of about one length. The bursts of a kind in a bin make two
 * cells: those that have ended when the test burst arrives, and those that outlast that moment.
 */
final class Past {
    private static final double WIDENING = 0.15;
    private static final int MOST_BINS = 400;
    private static final double MOST_BURSTS = 200_000;

    /** A kind's bin is not split if nearly all of its bursts fall on one side. */
    private static final double LEAST_SIDE = 0.02;

    /** Bursts of one stream and about one length, with their natural rate. */
    record Kind(int stream, LengthSlice slice, double rate) {}

    /**
     * A test burst.
     *
     * @param frequency how many such bursts come for each of the class under test
     */
    record Probe(int trafficClass, LengthSlice slice, double frequency) {}

    final SwitchModel model;
    final int port;
    final int trafficClass;
    final List<BurstStream> streams;
    final List<Kind> kinds = new ArrayList<>();
    final List<Probe> probes = new ArrayList<>();
    final Choice naturalKinds;

    /** The bins that a loss plainly depends on, where tuning starts. */
    final int nearBins;

    private final double[] edges;
    private final double[][] outlasting;

    Past(SwitchModel model, int port, int trafficClass) {
        this.model = model;
        this.port = port;
        this.trafficClass = trafficClass;
        streams = BurstStream.of(model, port, trafficClass);
        double near = nearPast();
        edges = edges(Math.max(2 * near, Math.min(100 * near, MOST_BURSTS / model.rate())));
        nearBins = (int)
                IntStream.range(0, bins()).filter(bin -> edges[bin] < near).count();
        double longest = edges[bins()] + span() + tested().longestOffset();
        for (int stream = 0; stream < streams.size(); stream++) {
            for (LengthSlice slice : LengthSlice.of(streams.get(stream).law(), longest)) {
                kinds.add(new Kind(stream, slice, streams.get(stream).rate() * slice.chance()));
            }
        }
        naturalKinds = new Choice(kinds.stream().mapToDouble(Kind::rate).toArray());
        outlasting = new double[bins()][];
        addProbes(longest);
    }

    PortModel tested() {
        return model.ports().get(port);
    }

    /** The longest delay at the port under test. */
    double span() {
        return tested().channels().delayLines().longestDelay();
    }

    int bins() {
        return edges.length - 1;
    }

    /** The age at which a bin begins; it ends where the next begins. */
    double edge(int bin) {
        return edges[bin];
    }

    double width(int bin) {
        return edges[bin + 1] - edges[bin];
    }

    /** The cells of one bin. That of a kind's ended bursts is twice its index, and that of the others is next. */
    int cells() {
        return 2 * kinds.size();
    }

    /** The mean number of bursts in a cell, if nothing is tilted. */
    double naturalCount(int bin, int cell) {
        double share = outlasting(bin)[cell / 2];
        return kinds.get(cell / 2).rate() * width(bin) * (cell % 2 == 1 ? share : 1 - share);
    }

    /** By kind, the share of a bin's bursts that count as outlasting. Most bins are never used, so it is found late. */
    synchronized double[] outlasting(int bin) {
        if (outlasting[bin] == null) {
            outlasting[bin] = kinds.stream()
                    .mapToDouble(kind -> shareOutlasting(kind, bin))
                    .toArray();
        }
        return outlasting[bin];
    }

    private double shareOutlasting(Kind kind, int bin) {
        double lead = streams.get(kind.stream()).lead();
        double share = kind.slice().chanceToOutlast(edges[bin] - lead, edges[bin + 1] - lead);
        return share > 1 - LEAST_SIDE ? 1 : share > LEAST_SIDE ? share : 0;
    }

    /** A queue at channel load ρ fills in about its span ÷ (1 − ρ), when it does. */
    private double nearPast() {
        PortModel own = tested();
        double load =
                own.mix().load() / (own.channels().fibres() * own.channels().wavelengths());
        double memory = model.ports().stream()
                .mapToDouble(each -> each.mix().memory())
                .max()
                .orElseThrow();
        double lead = streams.stream().mapToDouble(BurstStream::lead).max().orElseThrow();
        return 4 * memory + lead + span() * (1 + 1 / Math.max(0.1, 1 - load));
    }

    /** Bins are narrowest at the ages of the bursts that reach the port together with the test burst. */
    private double[] edges(double oldest) {
        double shortest = streams.stream()
                .mapToDouble(stream -> stream.law().mean())
                .min()
                .orElseThrow();
        double narrowest = Math.max(shortest / 8, oldest * 1e-9);
        DoubleStream.Builder found = DoubleStream.builder().add(0);
        double age = 0;
        for (int bin = 0; bin < MOST_BINS && age < oldest; bin++) {
            double distance = age;
            for (BurstStream stream : streams) {
                distance = Math.min(distance, Math.abs(age - stream.lead()));
            }
            age += Math.max(narrowest, WIDENING * distance);
            found.add(age);
        }
        return found.build().toArray();
    }

    /** A class loses bursts at its own arrivals, and at those of the classes that can displace it. */
    private void addProbes(double longest) {
        PortModel own = tested();
        boolean displaced = own.channels().contention() == Contention.PREEMPT
                || own.channels().delayLines().policy() == SlottedBuffer.Policy.PBSO;
        for (int each : own.loadedClasses()) {
            if (each == trafficClass || displaced && each < trafficClass) {
                double ratio = own.mix().rate(each) / own.mix().rate(trafficClass);
                for (LengthSlice slice :
                        LengthSlice.of(own.mix().classes().get(each).length(), longest)) {
                    probes.add(new Probe(each, slice, ratio * slice.chance()));
                }
            }
        }
    }
}
