package org.erlux.edit.label;

import java.net.URL;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;

/** The icons of the model's parts and of the tools: SVG, 16 pixels square. */
public final class Icons {
    private static final Map<String, String> BY_KIND = Map.ofEntries(
            Map.entry("Network", "network"),
            Map.entry("TrafficClass", "class"),
            Map.entry("ClassShare", "class"),
            Map.entry("Switch", "switch"),
            Map.entry("InputPort", "input-port"),
            Map.entry("OutputPort", "output-port"),
            Map.entry("Wavelengths", "wavelengths"),
            Map.entry("ConverterPool", "converters"),
            Map.entry("FdlBuffer", "buffer"),
            Map.entry("Threshold", "buffer"),
            Map.entry("PoissonSource", "poisson"),
            Map.entry("OnOffSource", "on-off"),
            Map.entry("SlottedSource", "slotted"),
            Map.entry("Link", "link"),
            Map.entry("Demand", "demand"),
            Map.entry("Result", "result"),
            Map.entry("Recommendation", "recommendation"));

    private Icons() {}

    /** The name of the icon for a kind of object. Studies, their parts and distributions share a curve. */
    public static String nameOf(EClass kind) {
        return BY_KIND.getOrDefault(kind.getName(), "study");
    }

    public static URL named(String name) {
        return Objects.requireNonNull(Icons.class.getResource("/icons/" + name + ".svg"), name);
    }
}
