package org.erlux.report.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Verdict;
import org.erlux.analysis.solver.Metrics;
import org.erlux.report.table.Tone;

/** How the losses of a model stand to their targets. A stale loss counts as neither met nor missed. */
record Summary(long met, long missed, long undecided, long untargeted, long stale, long unsolved) {

    /** One count, and what it counts. */
    record Count(String label, long number, Tone tone) {}

    static Summary of(Contents contents) {
        List<Finding> losses = contents.all()
                .filter(finding -> Metrics.isLoss(finding.result().getMetric())
                        && !finding.isTotal()
                        && finding.result().getValue() != null)
                .toList();
        Map<Verdict, Long> fresh = losses.stream()
                .filter(finding -> !finding.stale())
                .collect(Collectors.groupingBy(Finding::verdict, Collectors.counting()));
        return new Summary(
                fresh.getOrDefault(Verdict.MET, 0L),
                fresh.getOrDefault(Verdict.MISSED, 0L),
                fresh.getOrDefault(Verdict.UNDECIDED, 0L),
                fresh.getOrDefault(Verdict.NONE, 0L),
                losses.stream().filter(Finding::stale).count(),
                contents.unsolved().size());
    }

    /** Met and missed, and whichever other counts are not 0. */
    List<Count> counts() {
        Stream<Count> others = Stream.of(
                new Count("undecided", undecided, Tone.DOUBTFUL),
                new Count("with no target", untargeted, Tone.PLAIN),
                new Count("stale", stale, Tone.DOUBTFUL),
                new Count("not analysed", unsolved, Tone.DOUBTFUL));
        return Stream.concat(
                        Stream.of(
                                new Count(
                                        met == 1 ? "target met" : "targets met", met, met > 0 ? Tone.GOOD : Tone.MUTED),
                                new Count(
                                        missed == 1 ? "target missed" : "targets missed",
                                        missed,
                                        missed > 0 ? Tone.BAD : Tone.MUTED)),
                        others.filter(count -> count.number() > 0))
                .toList();
    }

    /** The counts in a sentence or two. */
    String sentence() {
        long judged = met + missed + undecided;
        String caveat =
                (stale > 0 ? " Stale results are for inputs that have since changed; analyse again to renew them." : "")
                        + (undecided > 0
                                ? " A target is undecided where a simulation's interval lies on both sides of it."
                                : "");
        if (judged == 0) {
            return (untargeted > 0 ? "No class with a result has a loss target." : "There are no up-to-date results.")
                    + caveat;
        }
        if (met == judged) {
            return (stale + unsolved == 0 ? "Every loss target is met." : "Every up-to-date loss meets its target.")
                    + caveat;
        }
        return String.format(
                        Locale.ROOT,
                        "Of %,d loss target%s, %,d %s missed.",
                        judged,
                        judged == 1 ? "" : "s",
                        missed,
                        missed == 1 ? "is" : "are")
                + caveat;
    }
}
