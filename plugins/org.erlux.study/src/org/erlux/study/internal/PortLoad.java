package org.erlux.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Source;
import org.erlux.model.query.Models;
import org.erlux.model.text.Numbers;
import org.erlux.study.advice.Loads;
import org.erlux.study.circuit.CircuitSystem;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** The admissible load of a port. */
public final class PortLoad extends AdmissibleLoad<PortSnapshot> implements PortRecommender {
    /** With one channel the loss is near the load, so the factor may have to be as small as a target. */
    private static final double MIN_FACTOR = 1e-290;

    @Override
    public Optional<String> objection(PortSnapshot port) {
        return objectionToCircuits(port);
    }

    @Override
    CircuitSystem asSystem(PortSnapshot port) {
        return CircuitSystem.of(port);
    }

    @Override
    Optional<Scalable> scalable(Question<PortSnapshot> question) {
        PortSnapshot port = question.system();
        return new Targets(port.classes()).existFor(port.loadedRanks())
                ? Optional.of(new Scalable(Loads.offered(port, question.rank()), List.of(port), MIN_FACTOR))
                : Optional.empty();
    }

    @Override
    Trial solve(Question<PortSnapshot> question, double factor, Progress progress) {
        PortSnapshot port = Loads.scaled(question.system(), question.rank(), factor);
        Solution solution = Loads.withThroughput(question.solve(port, progress), port);
        Targets targets = new Targets(port.classes());
        double ratio = targets.worstRatio(solution.figures());
        String worst = ratio > 1 ? targets.describeWorst(solution.figures()) : "";
        return new Trial(ratio, solution, worst, "", describeLoad(port, question.rank(), solution));
    }

    private static String describeLoad(PortSnapshot port, OptionalInt only, Solution after) {
        double throughput = IntStream.of(port.loadedRanks())
                .mapToDouble(rank -> after.figure(rank, Metrics.THROUGHPUT)
                        .map(figure -> figure.value().orElse(0))
                        .orElse(0.0))
                .sum();
        String ofClass = only.stream()
                .mapToObj(rank -> ", " + Numbers.rounded(port.offeredLoad(rank), 4) + " of it "
                        + port.classes().get(rank).name() + ",")
                .collect(Collectors.joining());
        return "The port is then offered " + Numbers.rounded(port.offeredLoad(), 4) + " Erl" + ofClass
                + " and its throughput is " + Numbers.rounded(throughput, 4) + " Erl, or "
                + Numbers.rounded(throughput / port.channels(), 4) + " a channel.";
    }

    @Override
    public void apply(Recommendation recommendation) {
        for (Source source : Models.sourcesOf((OutputPort) recommendation.eContainer())) {
            Loads.scale(
                    source,
                    recommendation.getTrafficClass(),
                    recommendation.getProposed().get(0));
        }
    }
}
