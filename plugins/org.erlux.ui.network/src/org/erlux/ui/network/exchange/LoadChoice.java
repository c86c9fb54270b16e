package org.erlux.ui.network.exchange;

import java.util.function.DoubleFunction;
import org.erlux.importer.LoadRule;

/** A choice of {@link LoadRule}, with the number that it starts at; that is empty if it takes none. */
record LoadChoice(String label, String start, DoubleFunction<LoadRule> loads) {
    static final LoadChoice AS_GIVEN =
            new LoadChoice("As in the file, in erlangs", "", unused -> new LoadRule.AsGiven());
    static final LoadChoice PER_UNIT = new LoadChoice("Erlangs per unit in the file", "1", LoadRule.PerUnit::new);
    static final LoadChoice UNIFORM = new LoadChoice("Erlangs for each ordered pair", "0.1", LoadRule.Uniform::new);
    static final LoadChoice TOTAL = new LoadChoice("Erlangs in all", "100", LoadRule.Total::new);
    static final LoadChoice PEAK = new LoadChoice("Peak load on a channel", "0.6", LoadRule.PeakChannelLoad::new);

    LoadChoice called(String other) {
        return new LoadChoice(other, start, loads);
    }
}
