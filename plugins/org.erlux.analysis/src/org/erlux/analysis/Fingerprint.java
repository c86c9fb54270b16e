package org.erlux.analysis;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.model.Contention;
import org.erlux.model.TrafficClass;

/**
 * A digest of what figures depend on: no names, positions or targets. Fingerprints are saved in files, so a change to
 * what is digested here turns every saved result stale.
 */
final class Fingerprint {
    private static final int BYTES_KEPT = 8;

    private final MessageDigest digest;
    private final ByteBuffer word = ByteBuffer.allocate(Double.BYTES);

    /** Every port of a network has the same, and they may be long. */
    private CircuitSettings circuitsAdded;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }

    static String of(PortSnapshot port) {
        Fingerprint print = new Fingerprint();
        print.add(port);
        return print.finish();
    }

    static String of(NetworkSnapshot network) {
        Fingerprint print = new Fingerprint();
        print.add(network.routing().getLiteral());
        network.classes().forEach(print::add);
        for (NetworkSnapshot.Hop link : network.links()) {
            print.add("link", link.from(), link.to(), link.length());
            print.add(link.port());
        }
        for (NetworkSnapshot.Flow demand : network.demands()) {
            print.add("demand", demand.source(), demand.destination(), demand.rank(), demand.load());
            demand.pinnedRoute().forEach(link -> print.add("via", link));
        }
        return print.finish();
    }

    /** Which routes a recommendation pinned; empty if none, as in format 1. */
    static String ofRecommendedRoutes(NetworkSnapshot network) {
        BitSet recommended = new BitSet();
        for (int demand = 0; demand < network.demands().size(); demand++) {
            recommended.set(demand, network.demands().get(demand).routeRecommended());
        }
        return HexFormat.of().formatHex(recommended.toByteArray());
    }

    /** The fingerprint of inputs together with the loss targets. */
    static String withTargets(String inputs, List<TrafficClass> classes) {
        Fingerprint print = new Fingerprint();
        print.add(inputs);
        classes.stream()
                .filter(each -> each.getLossTarget() != null)
                .forEach(each -> print.add(each.getId(), each.getLossTarget()));
        return print.finish();
    }

    private void add(PortSnapshot port) {
        add(port.conversion().getLiteral(), port.fibres(), port.wavelengths());
        add(port.contention().getLiteral(), port.processingTime());
        port.buffer().ifPresent(buffer -> add(buffer.policy().getLiteral(), buffer.delayLines(), buffer.slotTime()));
        // An offset time allows for every class below, whether or not this port carries it.
        int[] ranks = port.contention() == Contention.OFFSET
                ? IntStream.range(0, port.classes().size()).toArray()
                : port.carriedRanks();
        for (int rank : ranks) {
            add(port.classes().get(rank));
            port.buffer()
                    .ifPresent(buffer -> add("threshold", buffer.thresholds().get(rank)));
        }
        for (Traffic source : port.traffic()) {
            add("source", Arrays.stream(ranks).mapToDouble(source::load).toArray());
            if (source instanceof Traffic.OnOff onOff) {
                add("on-off", onOff.population());
                onOff.offShape().ifPresent(this::add);
            } else if (source instanceof Traffic.Slotted slotted) {
                add("slotted", slotted.inputs());
            }
        }
        // A port that uses no later setting keeps the fingerprint that it had in format 1.
        port.laterSettings().forEach((name, value) -> add(name + "=" + value));
        port.circuits().filter(circuits -> !circuits.equals(circuitsAdded)).ifPresent(this::add);
        port.sharedPool().ifPresent(pool -> {
            add("position", pool.position());
            pool.otherPorts().forEach(this::add);
        });
    }

    private void add(CircuitSettings circuits) {
        circuitsAdded = circuits;
        add(circuits.fit().getLiteral(), circuits.guardSlots(), circuits.slotWidth());
        add(circuits.search().getLiteral(), circuits.paths(), circuits.sharedSpectrum() ? 1 : 0);
        circuits.modulations().forEach(each -> add("modulation", each.efficiency(), each.reach()));
        for (CircuitSettings.Requests requests : circuits.requests()) {
            add(
                    "sizes",
                    requests.sizes().stream().mapToDouble(Double::doubleValue).toArray());
            add(
                    "weights",
                    requests.probabilities().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
        }
    }

    private void add(ClassSnapshot trafficClass) {
        add(
                "class " + trafficClass.id(),
                trafficClass.longestBurst().orElse(-1),
                trafficClass.hopLimit().orElse(-1),
                trafficClass.offsetTime().orElse(-1));
        add(trafficClass.length());
    }

    private void add(LengthLaw law) {
        if (law instanceof LengthLaw.Mixture mixture) {
            for (LengthLaw.Part part : mixture.parts()) {
                add("part", part.probability());
                add(part.law());
            }
        } else if (law instanceof LengthLaw.Erlang erlang) {
            add("erlang", law.mean(), erlang.stages());
        } else if (law instanceof LengthLaw.Lognormal lognormal) {
            add("lognormal", law.mean(), lognormal.variation());
        } else if (law instanceof LengthLaw.Pareto pareto) {
            add("pareto", law.mean(), pareto.shape());
        } else {
            add(law.isExponential() ? "exponential" : "fixed", law.mean());
        }
    }

    private void add(String tag, double... values) {
        digest.update(tag.getBytes(StandardCharsets.UTF_8));
        digest.update((byte) 0);
        for (double value : values) {
            digest.update(word.putDouble(0, value).array());
        }
    }

    private String finish() {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
    }
}
