package org.erlux.diagram.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.spectrum.SpectrumMap.Band;
import org.erlux.diagram.spectrum.SpectrumMap.Lightpath;

/** Colours lightpaths as the countries of a map, so that two which touch on a link differ. */
final class Colouring {
    /** Of middling brightness, to stand out from both themes' backgrounds. */
    static final List<Colour> PALETTE = Stream.of(
                    0x3b82d6, 0xe8891e, 0x2aa876, 0xd9536b, 0x8f74e0, 0xcdb52a, 0x29b3c9, 0xa8744a, 0xd873c4, 0x7fae3a)
            .map(Colour::new)
            .toList();

    private Colouring() {}

    static Map<Lightpath, Colour> of(List<Band> bands) {
        List<Lightpath> lightpaths = new ArrayList<>();
        Map<Lightpath, List<Lightpath>> touching = new IdentityHashMap<>();
        for (Band band : bands) {
            for (Lightpath lightpath : band.lightpaths()) {
                if (touching.putIfAbsent(lightpath, new ArrayList<>()) == null) {
                    lightpaths.add(lightpath);
                }
            }
            for (int index = 1; index < band.lightpaths().size(); index++) {
                Lightpath lower = band.lightpaths().get(index - 1);
                Lightpath upper = band.lightpaths().get(index);
                touching.get(lower).add(upper);
                touching.get(upper).add(lower);
            }
        }
        Map<Lightpath, Colour> colours = new IdentityHashMap<>();
        for (Lightpath lightpath : lightpaths) {
            List<Colour> near =
                    touching.get(lightpath).stream().map(colours::get).toList();
            // Each begins at another colour, so that all are used alike.
            colours.put(
                    lightpath,
                    IntStream.range(colours.size(), colours.size() + PALETTE.size())
                            .mapToObj(index -> PALETTE.get(index % PALETTE.size()))
                            .min(Comparator.comparingInt(colour -> Collections.frequency(near, colour)))
                            .orElseThrow());
        }
        return colours;
    }
}
