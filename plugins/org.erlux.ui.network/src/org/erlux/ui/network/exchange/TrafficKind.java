package org.erlux.ui.network.exchange;

import static org.erlux.ui.network.exchange.LoadChoice.AS_GIVEN;
import static org.erlux.ui.network.exchange.LoadChoice.PEAK;
import static org.erlux.ui.network.exchange.LoadChoice.PER_UNIT;
import static org.erlux.ui.network.exchange.LoadChoice.TOTAL;
import static org.erlux.ui.network.exchange.LoadChoice.UNIFORM;

import java.util.List;

/** Where the Traffic dialog takes its demands from, and the ways to give them loads. */
enum TrafficKind {
    PAIRS("All pairs, alike", UNIFORM, TOTAL, PEAK),
    WEIGHTS("All pairs, by the switches' traffic weights", TOTAL, PEAK, PER_UNIT.called("Erlangs for an average pair")),
    FILE("A file", AS_GIVEN, PER_UNIT, TOTAL, PEAK),
    PASTED(
            "A list or matrix pasted from a spreadsheet",
            AS_GIVEN.called("As pasted, in erlangs"),
            PER_UNIT.called("Erlangs per unit pasted"),
            TOTAL,
            PEAK),
    SCALED("The present demands, scaled", PER_UNIT.called("Multiply by"), TOTAL, PEAK);

    private final String label;
    private final List<LoadChoice> loads;

    TrafficKind(String label, LoadChoice... loads) {
        this.label = label;
        this.loads = List.of(loads);
    }

    String label() {
        return label;
    }

    List<LoadChoice> loads() {
        return loads;
    }

    boolean isTable() {
        return this == FILE || this == PASTED;
    }
}
