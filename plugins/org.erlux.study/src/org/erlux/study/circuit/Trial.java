package org.erlux.study.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Verdict;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/**
 * What a search keeps of one solution.
 *
 * @param ofClasses of each class over all its requests
 * @param ofDemands of each demand, and of the sources at each link
 * @param worst the blocking that stands worst against its target; empty if nothing has a target
 * @param unrouted the demands that have no path
 */
record Trial(Solution whole, Standing ofClasses, Standing ofDemands, Optional<Trial.Held> worst, int unrouted) {
    private static final int DIGITS = 3;

    /** The blocking of a class or a demand, and its target. */
    record Held(String name, Figure blocking, double target) {
        Standing standing() {
            return Standing.of(blocking, target);
        }

        /** As a clause: "“A → B” has a blocking of 0.0091 (0.0085 to 0.0098) against its target of 0.01". */
        String describe() {
            String range = blocking.interval()
                    .map(each -> " (" + text(each.low()) + " to " + text(each.high()) + ")")
                    .orElse("");
            return name + " has a blocking of " + text(blocking.value().orElse(0)) + range + " against its target of "
                    + Numbers.exact(target);
        }
    }

    static Trial of(NetworkSnapshot network, CircuitSystem.Solved solved) {
        List<ClassSnapshot> classes = network.classes();
        List<Held> ofClasses = solved.whole().figures().stream()
                .filter(figure -> figure.rank() != Figure.TOTAL)
                .flatMap(figure -> held(classes.get(figure.rank()).name(), List.of(figure), classes))
                .toList();
        List<Held> ofDemands = new ArrayList<>();
        new TreeMap<>(solved.parts().demands())
                .forEach((demand, figures) -> held(
                                "the demand “" + network.demands().get(demand).name() + "”", figures, classes)
                        .forEach(ofDemands::add));
        new TreeMap<>(solved.parts().links())
                .forEach((link, figures) -> held(
                                "the source at " + network.links().get(link).portName(), figures, classes)
                        .forEach(ofDemands::add));
        Optional<Held> worst = (ofDemands.isEmpty() ? ofClasses : ofDemands)
                .stream().max(Comparator.comparingDouble(each -> each.standing().worstRatio()));
        int unrouted = (int) solved.parts().failedDemands().keySet().stream()
                .filter(demand -> network.demands().get(demand).load() > 0)
                .count();
        return new Trial(solved.whole(), standing(ofClasses), standing(ofDemands), worst, unrouted);
    }

    private static Stream<Held> held(String name, List<Figure> figures, List<ClassSnapshot> classes) {
        return figures.stream()
                .filter(figure ->
                        figure.rank() != Figure.TOTAL && figure.metric().equals(Metrics.LOSS))
                .filter(figure ->
                        figure.value().isPresent() || figure.interval().isPresent())
                .flatMap(figure -> classes.get(figure.rank()).lossTarget().stream()
                        .mapToObj(target -> new Held(name, figure, target)));
    }

    private static Standing standing(List<Held> held) {
        return held.stream().map(Held::standing).reduce(Standing.NONE, Standing::and);
    }

    /** Of the demands and their classes together. */
    Standing standing() {
        return ofClasses.and(ofDemands);
    }

    Verdict verdict() {
        Verdict verdict = standing().verdict();
        return verdict == Verdict.MET && isTooShort() ? Verdict.UNDECIDED : verdict;
    }

    /** Whether it had too few requests to show the targets met, however little is blocked. */
    boolean isTooShort() {
        return ofClasses.unseen() > 0 || ofDemands.isMostlyUnseen();
    }

    /** The part of the requests that no modulation can carry on any of their paths. */
    double outOfReach() {
        return whole.figure(Figure.TOTAL, Metrics.NO_REACH)
                .map(figure -> figure.value().orElse(0))
                .orElse(0.0);
    }

    /** Sentences, each after a space, on the worst demand and on those that the figures cannot speak for. */
    String remarks(String when) {
        String onWorst = worst.filter(each -> each.standing().worstRatio() > 0 && !ofDemands.equals(Standing.NONE))
                .map(each -> " " + when + ", at worst, " + each.describe() + ".")
                .orElse("");
        String onUnseen = ofDemands.unseen() == 0
                ? ""
                : " The run had too few requests to check " + Names.count(ofDemands.unseen(), "demand")
                        + "; none of those requests was blocked.";
        return onWorst
                + onUnseen
                + (unrouted == 0 ? "" : " This leaves out " + Names.count(unrouted, "demand") + " with no route.");
    }

    /** Sentences on why targets are missed where no more can be done, such as "with 4096 slots". */
    String explainMiss(String where) {
        return "Even " + where + ", " + worst.orElseThrow().describe() + "."
                + (outOfReach() == 0
                        ? ""
                        : " Of all requests, " + Numbers.rounded(100 * outOfReach(), 2)
                                + "% are beyond the reach of every modulation: add one that reaches further.");
    }

    private static String text(double probability) {
        return Numbers.probability(probability, DIGITS);
    }
}
