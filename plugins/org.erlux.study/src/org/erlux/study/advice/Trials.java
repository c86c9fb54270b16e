package org.erlux.study.advice;

import java.util.Comparator;
import java.util.OptionalDouble;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Trust;

/** What the searches and comparisons of a port share. */
public final class Trials {
    private Trials() {}

    /** The loss over all classes, which is that of the one class where there is no total; 0 with no traffic. */
    public static double totalLoss(Solution solution) {
        return solution.figures().stream()
                .filter(figure ->
                        figure.metric().equals(Metrics.LOSS) && figure.value().isPresent())
                .min(Comparator.comparing(figure -> figure.rank() != Figure.TOTAL))
                .map(figure -> figure.value().orElseThrow())
                .orElse(0.0);
    }

    /** The port with no loss targets, which would stop a simulation as soon as it knew how they stand. */
    public static PortSnapshot withoutTargets(PortSnapshot port) {
        return port.withClasses(port.classes().stream()
                .map(each -> new ClassSnapshot(
                        each.id(),
                        each.name(),
                        each.length(),
                        each.longestBurst(),
                        each.hopLimit(),
                        each.offsetTime(),
                        OptionalDouble.empty()))
                .toList());
    }

    public static boolean isSimulated(Solution solution) {
        return solution.figures().stream().anyMatch(figure -> figure.trust() == Trust.SIMULATED);
    }
}
