package org.erlux.study.design;

import java.util.List;
import java.util.OptionalDouble;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.text.Numbers;

/** The price of each thing in a {@link Mix}, in any one unit. A price of 0 says that the thing is left as it is. */
record Costs(double wavelength, double converter, double delayLine) {
    private static final String CONVERTER = "converter-cost";

    static final List<Setting> SETTINGS = List.of(
            new Setting("wavelength-cost", "The cost of a wavelength on one fibre. If not set, their number stays."),
            new Setting(CONVERTER, "The cost of a converter. If not set, their number stays."),
            new Setting("delay-line-cost", "The cost of a delay line. If not set, the buffer stays."));

    /** Reads {@link #SETTINGS}; a {@link SolverException} says what is wrong with them. */
    static Costs of(Settings settings) {
        double[] prices = SETTINGS.stream()
                .mapToDouble(each -> price(settings, each.name()))
                .toArray();
        if (prices[0] + prices[1] + prices[2] == 0) {
            throw SolverException.refusal("it needs costs. Give one for each thing that may change"
                    + " (on the command line, --costs wavelength=1,converter=3,delay-line=2).");
        }
        return new Costs(prices[0], prices[1], prices[2]);
    }

    static boolean pricesConverters(Settings settings) {
        return settings.values().containsKey(CONVERTER);
    }

    private static double price(Settings settings, String name) {
        OptionalDouble price = settings.number(name, "");
        if (price.orElse(1) <= 0 || price.orElse(1) > 1e100) {
            throw SolverException.refusal("the " + name.replace('-', ' ') + " is " + Numbers.exact(price.getAsDouble())
                    + ". Make it above 0 and at most 1e100, or leave it out.");
        }
        return price.orElse(0);
    }

    /** One line delays nothing, and so is no buffer to pay for. */
    double of(Mix mix, int fibres) {
        return Numbers.toDigits(
                wavelength * fibres * mix.wavelengths()
                        + converter * mix.converters()
                        + (mix.delayLines() > 1 ? delayLine * mix.delayLines() : 0),
                13);
    }
}
