package org.erlux.diagram.spectrum;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.erlux.diagram.shape.Colour;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;

/** Which lightpath holds each slot of each link of a network, at one moment. */
public final class SpectrumMap {
    /**
     * The slots that one request holds, as far as its end or the next switch that converts.
     *
     * @param origin its demand, or the port whose own source asked for it
     * @param slot the lowest of them, from 0
     * @param width their number, guard slots included
     */
    public record Lightpath(Subject origin, int slot, int width) {}

    /**
     * One spectrum, and so one row of the picture.
     *
     * @param ports that of a link, or those of the two directions that share the spectrum
     * @param lightpaths one that crosses several bands is the same object in each
     */
    public record Band(String name, List<OutputPort> ports, int slots, List<Lightpath> lightpaths) {
        public Band {
            ports = List.copyOf(ports);
            lightpaths = lightpaths.stream()
                    .sorted(Comparator.comparingInt(Lightpath::slot))
                    .toList();
        }

        public int taken() {
            return lightpaths.stream().mapToInt(Lightpath::width).sum();
        }

        /** The lightpath that holds a slot; empty if it is free. */
        public Optional<Lightpath> at(int slot) {
            return lightpaths.stream()
                    .filter(each -> each.slot() <= slot && slot < each.slot() + each.width())
                    .findFirst();
        }

        /** The most free slots that are adjacent. */
        public int widestGap() {
            int widest = 0;
            int next = 0;
            for (Lightpath lightpath : lightpaths) {
                widest = Math.max(widest, lightpath.slot() - next);
                next = lightpath.slot() + lightpath.width();
            }
            return Math.max(widest, slots - next);
        }
    }

    private final Network network;
    private final int guard;
    private final List<Band> bands;
    private final int slots;
    private final Map<Lightpath, Colour> colours;

    /** A map whose lightpaths each end in so many guard slots. */
    public SpectrumMap(Network network, int guard, List<Band> bands) {
        this.network = network;
        this.guard = guard;
        this.bands = List.copyOf(bands);
        slots = bands.stream().mapToInt(Band::slots).reduce(1, Math::max);
        colours = Colouring.of(this.bands);
    }

    public Network network() {
        return network;
    }

    public List<Band> bands() {
        return bands;
    }

    /** The links that use a band; none if its port stands alone. */
    public List<Link> linksOf(Band band) {
        return network.getLinks().stream()
                .filter(link -> band.ports().contains(link.getFrom()))
                .toList();
    }

    /** The links on which a lightpath holds its slots. Another may be equal to it, on another path of its demand. */
    public List<Link> linksOf(Lightpath lightpath) {
        return bands.stream()
                .filter(band -> band.at(lightpath.slot()).orElse(null) == lightpath)
                .flatMap(band -> linksOf(band).stream())
                .toList();
    }

    /** The slots of the widest band. */
    public int slots() {
        return slots;
    }

    /** "41% of the slots are taken, by 163 lightpaths". */
    public String summary() {
        double taken = bands.stream().mapToLong(Band::taken).sum();
        long all = bands.stream().mapToLong(Band::slots).sum();
        return Math.round(100 * taken / Math.max(1, all)) + "% of the slots are taken, by "
                + Names.count(colours.size(), "lightpath");
    }

    public int guard() {
        return guard;
    }

    Colour colourOf(Lightpath lightpath) {
        return colours.get(lightpath);
    }
}
