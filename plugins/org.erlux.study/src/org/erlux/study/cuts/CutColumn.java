package org.erlux.study.cuts;

import java.util.Optional;
import java.util.function.Function;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;

/** The columns of a table of cuts, in the same words wherever it is shown. */
public enum CutColumn {
    LINK("Cut", "link", null),
    ADDED_LOAD("Added loss", "addedLostLoad", Cut.Harm::addedLostLoad),
    LOSS("Network loss", "loss", Cut.Harm::loss),
    RATE_LOSS(
            "Rate blocking",
            "rateLoss",
            harm -> harm.rateLoss().isPresent() ? harm.rateLoss().getAsDouble() : null),
    REROUTED("Rerouted", "rerouted", Cut.Harm::rerouted),
    CUT_OFF("Cut off", "cutOff", Cut.Harm::cutOff),
    MISSED("Miss target", "missed", Cut.Harm::missed),
    NOTE("Note", "note", null);

    private static final int DIGITS = 4;

    private final String title;
    private final String key;
    private final Function<Cut.Harm, Number> number;

    CutColumn(String title, String key, Function<Cut.Harm, Number> number) {
        this.title = title;
        this.key = key;
        this.number = number;
    }

    public String title() {
        return title;
    }

    /** Its name in CSV and JSON, on which scripts depend. */
    public String key() {
        return key;
    }

    /** The unit of its numbers; may be empty. */
    public String unit() {
        return this == ADDED_LOAD ? "Erl" : "";
    }

    public boolean isNumber() {
        return number != null;
    }

    /** The cell with every digit; empty in a column of text, and for a cut that could not be solved. */
    public Optional<Number> number(Cut cut) {
        return isNumber() ? cut.harm().map(number) : Optional.empty();
    }

    /** The cell as people read it. */
    public String text(Cut cut) {
        return switch (this) {
            case LINK -> cut.name();
            case NOTE -> cut.note();
            case ADDED_LOAD ->
                cut.harm()
                        .map(harm -> Quantities.format(harm.addedLostLoad(), unit(), DIGITS))
                        .orElse("–");
            case LOSS, RATE_LOSS ->
                number(cut)
                        .map(loss -> Numbers.probability(loss.doubleValue(), DIGITS))
                        .orElse("–");
            case REROUTED, CUT_OFF, MISSED -> number(cut).map(Number::toString).orElse("–");
        };
    }
}
