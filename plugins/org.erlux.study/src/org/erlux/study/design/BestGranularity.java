package org.erlux.study.design;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.text.Quantities;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** The step between delay lines, in seconds, at which a port of bursts loses least in total. */
public final class BestGranularity implements PortRecommender {
    @Override
    public String question() {
        return "granularity";
    }

    @Override
    public String title() {
        return "Best Granularity";
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public Optional<String> objection(PortSnapshot port) {
        if (port.buffer().isEmpty()) {
            return Optional.of("it has no FDL buffer");
        }
        if (port.isSlotted()) {
            return Optional.of("the step of a slotted buffer is its slot time");
        }
        return port.buffer().get().delayLines() == 1
                ? Optional.of("its one delay line does not delay")
                : Optional.empty();
    }

    @Override
    public Answer recommend(Question<PortSnapshot> question, Progress progress) {
        GranularitySearch search = new GranularitySearch(question, progress);
        double present = question.system().buffer().orElseThrow().slotTime();
        double best = search.best(present);
        Solution after = search.solve(best);
        Targets targets = new Targets(question.system().classes());
        boolean feasible = targets.areMet(after.figures());
        String note = (feasible ? "" : "Even so, " + targets.describeWorst(after.figures()) + ". Add delay lines. ")
                + (search.isSimulated() ? "The losses are simulated, so a step near this one may do as well." : "");
        return new Answer.Proposal(
                List.of(present), List.of(best), feasible, note.strip(), search.solve(present), after);
    }

    @Override
    public void apply(Recommendation recommendation) {
        ((OutputPort) recommendation.eContainer())
                .getBuffer()
                .setSlotTime(recommendation.getProposed().get(0));
    }

    @Override
    public String describe(Recommendation recommendation) {
        return "granularity "
                + Changes.arrow(
                        recommendation.getCurrent(),
                        recommendation.getProposed(),
                        time -> Quantities.format(time, "s", 3));
    }
}
