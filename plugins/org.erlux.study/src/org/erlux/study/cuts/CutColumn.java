package org.erlux.study.cuts;

import java.util.Optional;
import java.util.function.Function;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;

/** The columns of a table of cuts, in the same words wherever it is shown. */
public enum CutColumn {
    LINK("Cut", null),
    ADDED_LOAD("Added loss", Cut.Harm::addedLostLoad),
    LOSS("Network loss", Cut.Harm::loss),
    REROUTED("Rerouted", Cut.Harm::rerouted),
    CUT_OFF("Cut off", Cut.Harm::cutOff),
    MISSED("Miss target", Cut.Harm::missed),
    NOTE("Note", null);

    private static final int DIGITS = 4;

    private final String title;
    private final Function<Cut.Harm, Number> number;

    CutColumn(String title, Function<Cut.Harm, Number> number) {
        this.title = title;
        this.number = number;
    }

    public String title() {
        return title;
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
                        .map(harm -> Quantities.format(harm.addedLostLoad(), "Erl", DIGITS))
                        .orElse("–");
            case LOSS ->
                cut.harm().map(harm -> Numbers.probability(harm.loss(), DIGITS)).orElse("–");
            case REROUTED, CUT_OFF, MISSED -> number(cut).map(Number::toString).orElse("–");
        };
    }
}
