package org.erlux.solver.network.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.SilentProgress;
import org.erlux.model.Conversion;
import org.erlux.solver.network.Equilibrium;
import org.erlux.study.recommend.Searches;

/**
 * Finds wavelengths for the links that demands use, such that every target is met in every {@link Scenario} and no link
 * can give one up.
 *
 * <p>Each demand first shares its target equally among its hops, and each link gets the fewest wavelengths for the
 * least share that it is given. What the demands then have to spare is shared again, while that frees any. Last, single
 * links give up wavelengths, the least missed first, each time with the network solved anew, until none can.
 */
final class Dimensioning {
    private static final int MOST_CHANNELS = 1_000_000;
    private static final int MOST_SHARINGS = 30;
    private static final int MOST_ADDITIONS = 30;

    /** Enough to tell whether a trial meets the targets, but for a near tie. The answer is checked in full. */
    private static final double TRIAL_PRECISION = 1e-6;

    private final List<NetworkSnapshot.Hop> links;
    private final Progress progress;
    private final Progress quiet;
    private final int[] usedLinks;
    private int[] wavelengths;
    private Scenario[] scenarios;

    /** By scenario, the part of a target that it may have lost through changes that it has not been solved for. */
    private double[] unsolvedHarm;

    /** Whether trials are solved roughly, and only in the scenarios that they could tip. */
    private boolean hurried = true;

    /** Starts from the wavelengths of the intact network, with nothing lost in any scenario. */
    Dimensioning(NetworkSnapshot intact, List<Scenario> lossless, Progress progress) {
        this.links = intact.links();
        this.progress = progress;
        this.quiet = new SilentProgress(progress);
        scenarios = lossless.toArray(Scenario[]::new);
        wavelengths = links.stream().mapToInt(link -> link.port().wavelengths()).toArray();
        usedLinks = IntStream.range(0, links.size()).filter(this::isUsed).toArray();
    }

    /**
     * Sizes the links, and returns the scenarios as they then are.
     *
     * @throws SolverException if some link cannot be given enough
     */
    List<Scenario> run() {
        addUntilMet(shareSlack(), TRIAL_PRECISION);
        for (int round = 1; round < MOST_SHARINGS; round++) {
            progress.checkpoint(0.2 * round / MOST_SHARINGS);
            int[] fewer = shareSlack();
            if (Arrays.equals(fewer, wavelengths) || !adoptIfMet(fewer, TRIAL_PRECISION)) {
                break;
            }
        }
        trim();
        if (!adoptIfMet(wavelengths, Equilibrium.FULL_PRECISION)) {
            hurried = false;
            addUntilMet(wavelengths, Equilibrium.FULL_PRECISION);
            trim();
        }
        return List.of(scenarios);
    }

    /** Whether demands use a link in any scenario. */
    boolean isUsed(int link) {
        return Arrays.stream(scenarios).anyMatch(scenario -> scenario.uses(link));
    }

    int wavelengths(int link) {
        return wavelengths[link];
    }

    private int[] shareSlack() {
        int[] sized = wavelengths.clone();
        for (int link : usedLinks) {
            List<Scenario> heaviestFirst = Arrays.stream(scenarios)
                    .filter(scenario -> scenario.uses(link))
                    .sorted(Comparator.comparingDouble(scenario -> -scenario.load(link)))
                    .toList();
            sized[link] = fewestForShare(heaviestFirst.get(0), link, wavelengths[link]);
            for (Scenario scenario : heaviestFirst.subList(1, heaviestFirst.size())) {
                if (!scenario.isFairlyServed(link, sized[link], quiet)) {
                    sized[link] = fewestForShare(scenario, link, sized[link]);
                }
            }
        }
        return sized;
    }

    private int fewestForShare(Scenario scenario, int link, int start) {
        NetworkSnapshot.Hop hop = links.get(link);
        int most = Math.max(start, MOST_CHANNELS / hop.port().fibres());
        Searches.Fewest found =
                Searches.fewestSolvable(count -> scenario.isFairlyServed(link, count, quiet), start, most);
        String remedy = hop.port().conversion() == Conversion.FULL ? "Lower the load." : "Add fibres, or conversion.";
        return found.count()
                .orElseThrow(() -> SolverException.refusal("no number of wavelengths "
                        + (found.obstacle().isEmpty() ? "up to " + most : "that was tried") + " brings "
                        + hop.portName() + " within its share of the targets. "
                        + (found.obstacle().isEmpty() ? remedy : found.obstacle())));
    }

    /**
     * Adopts some wavelengths, with more on the routes that miss their targets. Those sized for Poisson traffic can
     * fall short: near overload, a smooth stream keeps a link full for more of the time.
     */
    private void addUntilMet(int[] start, double precision) {
        int[] counts = start.clone();
        for (int round = 0; round < MOST_ADDITIONS; round++) {
            adopt(counts.clone(), solveAll(counts, precision));
            if (meetTargets(scenarios)) {
                return;
            }
            for (int link : usedLinks) {
                if (Arrays.stream(scenarios).anyMatch(scenario -> scenario.missesAt(link))) {
                    counts[link] += 1 + counts[link] * round / MOST_ADDITIONS / 10;
                }
            }
        }
        throw SolverException.failure("the ports' methods lose more where they are offered less, so the targets"
                + " cannot be shared among the hops. Choose another method");
    }

    private boolean adoptIfMet(int[] counts, double precision) {
        Scenario[] solved = solveAll(counts, precision);
        if (meetTargets(solved)) {
            adopt(counts, solved);
        }
        return scenarios == solved;
    }

    private Scenario[] solveAll(int[] counts, double precision) {
        return Arrays.stream(scenarios)
                .parallel()
                .map(scenario -> scenario.with(counts, precision, quiet))
                .toArray(Scenario[]::new);
    }

    private static boolean meetTargets(Scenario[] solved) {
        return Arrays.stream(solved).allMatch(scenario -> scenario.slack().meetsTargets());
    }

    private void adopt(int[] counts, Scenario[] solved) {
        wavelengths = counts;
        scenarios = solved;
        unsolvedHarm = new double[solved.length];
    }

    private void trim() {
        int[] strides = new int[links.size()];
        Arrays.fill(strides, 1);
        int pass = 1;
        while (trim(strides, progress.step(pass, pass + 1))) {
            pass++;
        }
    }

    /** Offers each link the chance to give up wavelengths, and says whether any did. Strides double on success. */
    private boolean trim(int[] strides, Progress pass) {
        Map<Integer, Double> harm = new HashMap<>();
        IntStream.of(usedLinks)
                .filter(link -> wavelengths[link] > 1)
                .forEach(link -> harm.put(link, harmOfOneFewer(link)));
        List<Integer> order = harm.keySet().stream()
                .sorted(Comparator.<Integer, Double>comparing(harm::get).thenComparing(link -> link))
                .toList();
        boolean trimmed = false;
        for (int index = 0; index < order.size(); index++) {
            pass.checkpoint((double) index / order.size());
            int link = order.get(index);
            int stride = Math.min(strides[link], wavelengths[link] - 1);
            while (stride > 0 && !giveUp(link, stride)) {
                stride /= 2;
            }
            strides[link] = Math.max(1, 2 * stride);
            trimmed |= stride > 0;
        }
        return trimmed;
    }

    private double harmOfOneFewer(int link) {
        try {
            return Arrays.stream(scenarios)
                    .filter(scenario -> scenario.uses(link))
                    .mapToDouble(scenario -> scenario.forecast(link, wavelengths[link] - 1, quiet)
                            .harm())
                    .max()
                    .orElseThrow();
        } catch (SolverException unsolvable) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Takes wavelengths from a link if every target is still met. The scenario likeliest to say no is asked first. */
    private boolean giveUp(int link, int count) {
        record Trial(int scenario, Scenario.Forecast forecast) {}
        int[] fewer = wavelengths.clone();
        fewer[link] -= count;
        Scenario[] solved = scenarios.clone();
        double[] harm = unsolvedHarm.clone();
        try {
            List<Trial> trials = new ArrayList<>();
            for (int index = 0; index < solved.length; index++) {
                if (solved[index].uses(link)) {
                    trials.add(new Trial(index, solved[index].forecast(link, fewer[link], quiet)));
                }
            }
            trials.sort(Comparator.comparingDouble(trial -> -trial.forecast().excess()));
            for (Trial trial : trials) {
                int index = trial.scenario();
                if (trial.forecast().isHopeless() && harm[index] == 0) {
                    return false;
                }
                harm[index] += trial.forecast().harm();
                if (!hurried
                        || solved.length == 1
                        || harm[index] > solved[index].slack().margin() / 2) {
                    solved[index] =
                            solved[index].with(fewer, hurried ? TRIAL_PRECISION : Equilibrium.FULL_PRECISION, quiet);
                    harm[index] = 0;
                    if (!solved[index].slack().meetsTargets()) {
                        return false;
                    }
                }
            }
        } catch (SolverException unsolvable) {
            return false;
        }
        wavelengths = fewer;
        scenarios = solved;
        unsolvedHarm = harm;
        return true;
    }
}
