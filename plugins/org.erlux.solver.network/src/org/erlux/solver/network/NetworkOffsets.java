package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Contention;
import org.erlux.model.Recommendation;
import org.erlux.model.query.Models;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.routing.DemandOffsets;
import org.erlux.routing.NetworkLimits;
import org.erlux.routing.Routes;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.NetworkRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** One offset time for each class, in seconds, that keeps priority strict to the end of its slowest route. */
public final class NetworkOffsets implements NetworkRecommender {
    /** Drops the rounding error of a sum of times, and is well within what the solvers forgive. */
    private static final int DIGITS = 13;

    @Override
    public String question() {
        return "offsets";
    }

    @Override
    public String title() {
        return "Offset Times";
    }

    @Override
    public boolean isList() {
        return true;
    }

    @Override
    public Optional<String> objection(NetworkSnapshot network) {
        return network.links().stream().noneMatch(link -> link.port().contention() == Contention.OFFSET)
                ? Optional.of("no link's contention rule is offset priority")
                : NetworkLimits.objection(network);
    }

    @Override
    public Answer recommend(Question<NetworkSnapshot> question, Progress progress) {
        NetworkSnapshot network = question.system();
        List<Double> proposed = strictOffsets(network);
        List<Double> current = new ArrayList<>();
        List<ClassSnapshot> classes = new ArrayList<>();
        for (ClassSnapshot each : network.classes()) {
            double strict = proposed.get(classes.size());
            current.add(each.offsetTime().orElse(strict));
            classes.add(each.withOffsetTime(strict));
        }
        NetworkSnapshot changed = withClasses(network, classes);
        Candidate<NetworkMethod> method = question.solvers().choose(network, question.request());
        NetworkFigures before = Advising.solve(question, method, network, progress.step(0, 2));
        NetworkFigures after = Advising.solve(question, method, changed, progress.step(1, 2));
        Advising.requireAllLinks(changed, after.failedLinks());
        Targets targets = new Targets(classes);
        boolean feasible = after.demands().values().stream().allMatch(targets::areMet);
        String note = "Priority is then strict on every route." + Advising.describeDemands(changed, after)
                + (feasible ? "" : " Add wavelengths, or lower the load.");
        return new Answer.Proposal(
                current, proposed, feasible, note, Advising.solution(method, before), Advising.solution(method, after));
    }

    private static List<Double> strictOffsets(NetworkSnapshot network) {
        DemandOffsets offsets = new DemandOffsets(Routes.of(network));
        List<Double> strict = new ArrayList<>();
        // From the lowest class up, so that the first unknown offset lies just above the class that lacks a bound.
        for (int rank = network.classes().size() - 1; rank >= 0; rank--) {
            OptionalDouble offset = offsets.ofClass(rank);
            if (offset.isEmpty()) {
                throw SolverException.refusal("an offset time must clear the longest burst of each lower class; give "
                        + network.classes().get(rank + 1).name() + " one");
            }
            strict.add(0, Numbers.toDigits(offset.getAsDouble(), DIGITS));
        }
        return strict;
    }

    private static NetworkSnapshot withClasses(NetworkSnapshot network, List<ClassSnapshot> classes) {
        List<NetworkSnapshot.Hop> links = network.links().stream()
                .map(link -> link.withPort(link.port().withClasses(classes)))
                .toList();
        return new NetworkSnapshot(classes, network.routing(), network.switches(), links, network.demands());
    }

    @Override
    public void apply(Recommendation recommendation) {
        Iterator<Double> offsets = recommendation.getProposed().iterator();
        Models.networkOf(recommendation).getClasses().forEach(each -> each.setOffsetTime(offsets.next()));
    }

    @Override
    public String describe(Recommendation recommendation) {
        return "offsets "
                + Changes.arrow(
                        recommendation.getCurrent(),
                        recommendation.getProposed(),
                        time -> Quantities.format(time, "s", 3));
    }
}
