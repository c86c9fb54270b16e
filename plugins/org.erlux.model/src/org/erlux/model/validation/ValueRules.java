package org.erlux.model.validation;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/** What a single value must be, whatever the rest of the model says. */
public final class ValueRules {
    private record Rule(Predicate<Object> holds, String requirement) {}

    private static final Rule POSITIVE = number(value -> value > 0, "above 0");
    private static final Rule NOT_NEGATIVE = number(value -> value >= 0, "0 or more");
    private static final Rule COUNT = number(value -> value >= 1, "1 or more");
    private static final Rule FINITE = number(value -> true, "a finite number");
    private static final Rule POSITION = number(value -> Math.abs(value) <= 1e7, "within ±10000000");

    private static final Map<EAttribute, Rule> RULES = Map.ofEntries(
            Map.entry(
                    Literals.TRAFFIC_CLASS__COLOUR, new Rule(value -> isColour((String) value), "of the form #rrggbb")),
            Map.entry(
                    Literals.TRAFFIC_CLASS__LOSS_TARGET,
                    number(value -> value > 0 && value <= 1, "above 0 and at most 1")),
            Map.entry(Literals.TRAFFIC_CLASS__LONGEST_BURST, POSITIVE),
            Map.entry(Literals.TRAFFIC_CLASS__HOP_LIMIT, COUNT),
            Map.entry(Literals.TRAFFIC_CLASS__OFFSET_TIME, NOT_NEGATIVE),
            Map.entry(Literals.SIMPLE_DISTRIBUTION__MEAN, POSITIVE),
            Map.entry(Literals.ERLANG__STAGES, COUNT),
            Map.entry(Literals.LOGNORMAL__VARIATION, POSITIVE),
            Map.entry(Literals.PARETO__SHAPE, number(value -> value > 1, "above 1, or there is no mean")),
            Map.entry(Literals.MIXTURE_PART__WEIGHT, POSITIVE),
            Map.entry(Literals.MIXTURE_PART__MEAN, POSITIVE),
            Map.entry(Literals.PLACED__X, POSITION),
            Map.entry(Literals.PLACED__Y, POSITION),
            Map.entry(Literals.SWITCH__PROCESSING_TIME, NOT_NEGATIVE),
            Map.entry(Literals.SWITCH__LONGITUDE, number(value -> Math.abs(value) <= 180, "from -180 to 180")),
            Map.entry(Literals.SWITCH__LATITUDE, number(value -> Math.abs(value) <= 90, "from -90 to 90")),
            Map.entry(Literals.OUTPUT_PORT__FIBRES, COUNT),
            Map.entry(Literals.WAVELENGTHS__COUNT, COUNT),
            Map.entry(Literals.WAVELENGTHS__BIT_RATE, POSITIVE),
            Map.entry(Literals.FDL_BUFFER__DELAY_LINES, COUNT),
            Map.entry(Literals.FDL_BUFFER__SLOT_TIME, POSITIVE),
            Map.entry(Literals.THRESHOLD__PLACES, NOT_NEGATIVE),
            Map.entry(Literals.SOURCE__LOAD, NOT_NEGATIVE),
            Map.entry(Literals.ON_OFF_SOURCE__POPULATION, COUNT),
            Map.entry(Literals.SLOTTED_SOURCE__INPUTS, COUNT),
            Map.entry(Literals.CLASS_SHARE__SHARE, NOT_NEGATIVE),
            Map.entry(Literals.LINK__LENGTH, NOT_NEGATIVE),
            Map.entry(Literals.DEMAND__LOAD, NOT_NEGATIVE),
            Map.entry(Literals.AXIS__FROM, FINITE),
            Map.entry(Literals.AXIS__TO, FINITE),
            Map.entry(Literals.AXIS__STEP, FINITE));

    private ValueRules() {}

    private static Rule number(DoublePredicate range, String requirement) {
        return new Rule(
                value -> {
                    double number = ((Number) value).doubleValue();
                    return Double.isFinite(number) && range.test(number);
                },
                requirement);
    }

    /** Whether the text is a colour as the model stores them. */
    public static boolean isColour(String text) {
        return text != null && text.matches("#\\p{XDigit}{6}");
    }

    /** What is wrong with a value for an attribute, and the mend. An absent value breaks no rule. */
    public static Optional<String> fault(EAttribute attribute, Object value) {
        Rule rule = RULES.get(attribute);
        if (rule == null || value == null || rule.holds().test(value)) {
            return Optional.empty();
        }
        String shown = value instanceof Number number ? Numbers.exact(number.doubleValue()) : "“" + value + "”";
        return Optional.of(
                Names.capitalised(Names.of(attribute)) + " is " + shown + ". Make it " + rule.requirement() + ".");
    }
}
