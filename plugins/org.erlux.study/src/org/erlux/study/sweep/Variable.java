package org.erlux.study.sweep;

import java.util.List;
import org.erlux.model.text.Quantities;

/**
 * A parameter with the values that a study gives it.
 *
 * @param name what a chart calls the parameter
 * @param element the name of the element or class that it is confined to; empty if it is not
 * @param values for words, their positions among {@code words}: 0, 1, 2 …
 * @param words empty unless the parameter takes words
 */
public record Variable(Parameter parameter, String name, String element, List<Double> values, List<String> words) {

    private static final int DIGITS = 6;

    public Variable {
        values = List.copyOf(values);
        words = List.copyOf(words);
    }

    /** A variable under its parameter's usual name. */
    public Variable(Parameter parameter, String element, List<Double> values, List<String> words) {
        this(parameter, parameter.label(), element, values, words);
    }

    /** A variable that takes numbers. */
    public Variable(Parameter parameter, String element, List<Double> values) {
        this(parameter, element, values, List.of());
    }

    /** What the parameter is set to for one of the values. */
    double parameterValue(double value) {
        return words.isEmpty() ? value : parameter.words().indexOf(words.get((int) value));
    }

    /** One value as it is written: "5 µs", "none". */
    public String format(double value) {
        return words.isEmpty() ? Quantities.format(value, parameter.unit(), DIGITS) : words.get((int) value);
    }

    /** As the command line names it: "threshold@silver". */
    public String id() {
        return parameter.id() + (element.isEmpty() ? "" : "@" + element);
    }

    /** "Threshold of silver". */
    public String label() {
        return name + (element.isEmpty() ? "" : " of " + element);
    }

    /** One value in mid-sentence: "wavelengths 8", "threshold of silver = 11". */
    public String describe(double value) {
        String label = label();
        boolean properNoun = label.matches("(Erlang|Pareto) .*");
        return (properNoun ? label : Character.toLowerCase(label.charAt(0)) + label.substring(1))
                + (element.isEmpty() ? " " : " = ")
                + format(value);
    }
}
