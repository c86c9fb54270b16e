package org.erlux.cli.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.cli.BadInput;
import org.erlux.study.advice.Recommenders;
import picocli.CommandLine.Option;

/** {@code --costs}, which gives a recommender its settings of the form THING-cost. Use it as a mixin. */
final class CostOption {
    private static final String SUFFIX = "-cost";

    @Option(
            names = "--costs",
            split = ",",
            paramLabel = "THING=COST",
            description = "For cheapest: wavelength=1,converter=3,delay-line=2. What has no cost stays as it is.")
    Map<String, String> costs = new LinkedHashMap<>();

    /** Some settings with the costs added; {@code question} may be null. */
    Settings addTo(Settings settings, String question) {
        List<String> things = question == null
                ? List.of()
                : Recommenders.installed().require(question).settings().stream()
                        .map(Setting::name)
                        .filter(name -> name.endsWith(SUFFIX))
                        .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                        .toList();
        Settings all = settings;
        for (Map.Entry<String, String> cost : costs.entrySet()) {
            String thing = cost.getKey().strip().replaceFirst("s$", "");
            BadInput.unless(!things.isEmpty(), "--costs goes only with --for cheapest.");
            BadInput.unless(
                    things.contains(thing),
                    "There is no cost of “" + cost.getKey() + "”. Choose from: " + String.join(", ", things) + ".");
            all = all.with(thing + SUFFIX, cost.getValue());
        }
        return all;
    }
}
