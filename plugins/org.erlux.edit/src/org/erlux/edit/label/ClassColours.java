package org.erlux.edit.label;

import java.util.List;
import org.erlux.model.Network;
import org.erlux.model.TrafficClass;
import org.erlux.model.validation.ValueRules;

/** The colours of traffic classes, as #rrggbb. */
public final class ClassColours {
    /** Told apart under the common kinds of colour blindness, and visible on light and dark backgrounds. */
    private static final List<String> SERIES =
            List.of("#e69f00", "#4a90d9", "#b5653c", "#009e73", "#cc79a7", "#8a6fdf", "#56b4b9", "#8c8c3c");

    private static final String NO_CLASS = "#8b949e";

    private ClassColours() {}

    /** A class's own colour, or one by its rank if it has none; grey for null. */
    public static String of(TrafficClass trafficClass) {
        if (trafficClass == null) {
            return NO_CLASS;
        }
        if (ValueRules.isColour(trafficClass.getColour())) {
            return trafficClass.getColour();
        }
        return trafficClass.eContainer() instanceof Network network
                ? SERIES.get(network.getClasses().indexOf(trafficClass) % SERIES.size())
                : NO_CLASS;
    }

    /** A colour for a new class. */
    public static String unused(Network network) {
        List<String> used = network.getClasses().stream().map(ClassColours::of).toList();
        return SERIES.stream()
                .filter(colour -> !used.contains(colour))
                .findFirst()
                .orElse(SERIES.get(used.size() % SERIES.size()));
    }
}
