package org.erlux.routing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot.Hop;
import org.erlux.model.query.OppositeLinks;

/**
 * The spectra of a network of circuits: one for each link, or one for two opposite links that share it. Parallel links
 * are paired in their order, and a link with no opposite keeps a spectrum to itself.
 */
public final class Spectra {
    private final NetworkSnapshot network;
    private final int[] spectrumOfLink;
    private final List<List<Integer>> linksOfSpectrum;

    public Spectra(NetworkSnapshot network) {
        this.network = network;
        boolean shared = network.circuits().map(CircuitSettings::sharedSpectrum).orElse(false);
        List<Integer> links = IntStream.range(0, network.links().size()).boxed().toList();
        linksOfSpectrum =
                shared ? cables(network) : links.stream().map(List::of).toList();
        spectrumOfLink = new int[links.size()];
        for (int spectrum = 0; spectrum < count(); spectrum++) {
            for (int link : links(spectrum)) {
                spectrumOfLink[link] = spectrum;
            }
        }
    }

    /** The indices of a network's links, each with that of its {@linkplain OppositeLinks opposite}. */
    public static List<List<Integer>> cables(NetworkSnapshot network) {
        List<Hop> hops = network.links();
        return OppositeLinks.grouped(
                IntStream.range(0, hops.size()).boxed().toList(),
                link -> hops.get(link).from(),
                link -> hops.get(link).to());
    }

    public int count() {
        return linksOfSpectrum.size();
    }

    /** The spectrum of a link of the snapshot. */
    public int of(int link) {
        return spectrumOfLink[link];
    }

    /** The one or two links that use a spectrum, in their order. */
    public List<Integer> links(int spectrum) {
        return linksOfSpectrum.get(spectrum);
    }

    /** Such as "A → B" or "A ↔ B"; the port's name if it has no link. */
    public String name(int spectrum) {
        Hop hop = first(spectrum);
        return hop.from() == hop.to()
                ? hop.portName()
                : network.switches().get(hop.from())
                        + (isShared(spectrum) ? " ↔ " : " → ")
                        + network.switches().get(hop.to());
    }

    boolean isShared(int spectrum) {
        return links(spectrum).size() > 1;
    }

    Hop first(int spectrum) {
        return network.links().get(links(spectrum).get(0));
    }

    /** Names two links that are too unlike to share a spectrum, as a clause; empty if there are none. */
    Optional<String> objection() {
        boolean lengthMatters =
                network.circuits().map(CircuitSettings::hasBitRates).orElse(false);
        for (List<Integer> links : linksOfSpectrum) {
            Hop one = network.links().get(links.get(0));
            Hop other = network.links().get(links.get(links.size() - 1));
            if (one.port().fibres() != other.port().fibres()) {
                return unlike(one, other, "fibres");
            }
            if (one.port().wavelengths() != other.port().wavelengths()) {
                return unlike(one, other, "slots");
            }
            if (lengthMatters && one.length() != other.length()) {
                return unlike(one, other, "length");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> unlike(Hop one, Hop other, String quantity) {
        return Optional.of("the links from " + one.portName() + " and " + other.portName()
                + " share a spectrum but differ in " + quantity + "; make them alike, or turn shared spectrum off");
    }
}
