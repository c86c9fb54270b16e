package org.erlux.study.sweep;

import java.util.List;
import org.erlux.model.text.Quantities;

/**
 * A parameter with the values that a study gives it.
 *
 * @param element the name of the element or class that it is confined to; empty if it is not
 */
public record Variable(Parameter parameter, String element, List<Double> values) {

    private static final int DIGITS = 6;

    public Variable {
        values = List.copyOf(values);
    }

    /** As the command line names it: "threshold@silver". */
    public String id() {
        return parameter.id() + (element.isEmpty() ? "" : "@" + element);
    }

    /** "Threshold of silver". */
    public String label() {
        return parameter.label() + (element.isEmpty() ? "" : " of " + element);
    }

    /** One value in mid-sentence: "wavelengths 8", "threshold of silver = 11". */
    public String describe(double value) {
        String label = label();
        boolean properNoun = parameter == Parameter.STAGES || parameter == Parameter.SHAPE;
        return (properNoun ? label : Character.toLowerCase(label.charAt(0)) + label.substring(1))
                + (element.isEmpty() ? " " : " = ")
                + Quantities.format(value, parameter.unit(), DIGITS);
    }
}
