package org.erlux.study.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.Conversion;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.text.Names;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;
import org.erlux.study.recommend.Targets;

/** The fewest wavelengths a fibre that meet every target, by whatever method solves the port. */
public final class FewestWavelengths implements PortRecommender {
    /** The search gives up beyond this many channels. */
    private static final int MAX_CHANNELS = 1_000_000;

    @Override
    public String question() {
        return "wavelengths";
    }

    @Override
    public String title() {
        return "Fewest Wavelengths";
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Optional<String> objection(PortSnapshot port) {
        return Optional.empty();
    }

    @Override
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        PortSnapshot port = question.system();
        Targets targets = new Targets(port.classes());
        if (!targets.existFor(port.loadedRanks())) {
            return new Answer.NeedsTarget(List.of());
        }
        Supplier<Progress> steps = Searches.steps(progress);
        Map<Integer, Solution> solved = new HashMap<>();
        IntFunction<Solution> with = count -> solved.computeIfAbsent(
                count, key -> question.solve(port.withChannels(port.fibres(), count), steps.get()));
        int most = Math.max(port.wavelengths(), MAX_CHANNELS / port.fibres());
        Searches.Fewest found = Searches.fewestSolvable(
                count -> targets.areMet(with.apply(count).figures()), port.wavelengths(), most);
        Solution before = with.apply(port.wavelengths());
        List<Double> current = List.of((double) port.wavelengths());
        if (found.count().isPresent()) {
            int count = found.count().getAsInt();
            return new Answer.Proposal(
                    current, List.of((double) count), true, found.obstacle(), before, with.apply(count));
        }
        String note = found.obstacle().isEmpty()
                ? "Even with " + Names.count(most, "wavelength") + ", "
                        + targets.describeWorst(with.apply(most).figures()) + ". " + remedy(port)
                : "No number of wavelengths that was tried meets the targets. " + found.obstacle();
        return new Answer.Proposal(current, current, false, note, before, before);
    }

    private static String remedy(PortSnapshot port) {
        if (port.converters().isPresent() || port.sharedPool().isPresent()) {
            return "Add converters, or lower the load.";
        }
        return port.conversion() == Conversion.NONE
                ? "Without conversion a burst can choose only among the fibres: add fibres, or conversion."
                : "Lower the load.";
    }

    @Override
    public void apply(Recommendation recommendation) {
        OutputPort port = (OutputPort) recommendation.eContainer();
        port.getWavelengths().setCount(recommendation.getProposed().get(0).intValue());
    }

    @Override
    public String describe(Recommendation recommendation) {
        return "wavelengths " + Changes.arrow(recommendation.getCurrent(), recommendation.getProposed());
    }
}
