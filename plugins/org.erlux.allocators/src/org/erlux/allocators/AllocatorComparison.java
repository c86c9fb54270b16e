package org.erlux.allocators;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.RunFigures;
import org.erlux.analysis.solver.runs.RunOptions;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.routing.Lightpaths;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.simulation.lightpath.Comparison;
import org.erlux.simulation.lightpath.Fit;
import org.erlux.simulation.lightpath.LightpathResult;
import org.erlux.simulation.lightpath.LightpathResult.Blocking;
import org.erlux.simulation.lightpath.LightpathSimulation;
import org.erlux.simulation.lightpath.Search;

/**
 * Two allocators on the very same requests of a model. It is prepared on the thread that owns the model, and can then
 * run on any.
 */
public final class AllocatorComparison {
    /** The second allocator. Its value is of the kind that {@link Allocators#SETTING} has. */
    public static final Setting VERSUS = new Setting(
            "versus", "The allocator to set it against, on the same requests; the model's fit and search by default.");

    /** The settings that {@link #run} takes. */
    public static final List<Setting> SETTINGS = Stream.concat(
                    Stream.of(Allocators.SETTING, VERSUS), RunOptions.SETTINGS.stream())
            .toList();

    /**
     * One measure of blocking under both allocators.
     *
     * @param trafficClass its name; empty for the whole network
     * @param metric {@link Metrics#LOSS} or {@link Metrics#RATE_LOSS}
     * @param difference the first minus the second, so that it is negative if the first blocks less
     */
    public record Row(
            Optional<String> trafficClass, String metric, Estimate first, Estimate second, Estimate difference) {}

    /**
     * What a run found.
     *
     * @param rows the network's request blocking comes first
     * @param bitRates whether the rate blocking weighs requests by bit rate, and not by width
     * @param settings those that repeat the run
     * @param notes what else must be known to read the figures
     */
    public record Result(
            String first,
            String second,
            List<Row> rows,
            boolean bitRates,
            long requests,
            Settings settings,
            List<String> notes) {

        /** The name of the allocator that blocks less in a row; empty if the interval covers 0. */
        public Optional<String> better(Row row) {
            if (row.difference().high() < 0) {
                return Optional.of(first);
            }
            return row.difference().low() > 0 ? Optional.of(second) : Optional.empty();
        }
    }

    private final NetworkSnapshot network;
    private final List<String> classes;
    private final int portsLeftOut;

    /**
     * Prepares to compare on a model's links, or on its one port with traffic if the links have none.
     *
     * @throws SolverException if the model is invalid, or does not switch circuits
     */
    public AllocatorComparison(Inputs inputs) {
        Network model = inputs.network();
        if (!Circuits.areSwitchedIn(model)) {
            throw SolverException.refusal("Allocators place lightpaths, but this model switches bursts.");
        }
        classes = model.getClasses().stream().map(Names::of).toList();
        NetworkSnapshot linked = inputs.networkSnapshot();
        Set<OutputPort> linkPorts = Set.copyOf(Models.networkPorts(model));
        List<PortSnapshot> alone = Models.portsOf(model).stream()
                .filter(port -> !linkPorts.contains(port))
                .map(inputs::snapshot)
                .filter(port -> port.offeredLoad() > 0)
                .toList();
        boolean onLinks = !linked.demands().isEmpty()
                || linked.links().stream().anyMatch(link -> link.port().offeredLoad() > 0);
        if (!onLinks && alone.size() != 1) {
            throw SolverException.refusal("Allocators are compared on a network with demands, or on one port with"
                    + " sources. This model has no demands, and " + alone.size() + " such ports.");
        }
        network = onLinks ? linked : Lightpaths.networkOf(alone.get(0));
        portsLeftOut = onLinks ? alone.size() : 0;
    }

    /**
     * Simulates both. One that the settings do not name is the model's own fit and search.
     *
     * @throws SolverException if an allocator is faulty, or there is no answer for another reason
     */
    public Result run(Settings settings, Progress progress) {
        String first = named(Allocators.SETTING, settings);
        String second = named(VERSUS, settings);
        if (first.equals(second)) {
            throw SolverException.refusal("Both allocators are " + first + ". Choose two that differ.");
        }
        RunOptions options = new RunOptions(settings);
        Lightpaths lightpaths = Lightpaths.of(network, progress.step(0, 10));
        CircuitNetwork system = lightpaths.system();
        Comparison found = lightpaths.simulate(() -> LightpathSimulation.compare(
                system,
                lightpaths.allocator(Settings.NONE.with(Allocators.SETTING.name(), first)),
                lightpaths.allocator(Settings.NONE.with(Allocators.SETTING.name(), second)),
                options.run(),
                RunOptions.monitor(progress)));
        RunFigures figures = new RunFigures(found.first().run(), options, "");
        SortedMap<String, String> repeating =
                new TreeMap<>(options.repeating(found.first().run()).values());
        repeating.put(Allocators.SETTING.name(), first);
        repeating.put(VERSUS.name(), second);
        return new Result(
                first,
                second,
                rows(found),
                lightpaths.network().circuits().orElseThrow().hasBitRates(),
                found.first().run().arrivals(),
                new Settings(repeating),
                notes(
                        lightpaths,
                        figures.loss(Figure.TOTAL, found.first().requests().network())));
    }

    private String named(Setting setting, Settings settings) {
        String given = settings.values().get(setting.name());
        if (given != null) {
            return given;
        }
        CircuitSettings circuits = network.circuits().orElseThrow();
        return Allocators.load(
                Allocators.nameOf(
                        Fit.valueOf(circuits.fit().name()),
                        Search.valueOf(circuits.search().name())),
                Path.of(""));
    }

    private List<Row> rows(Comparison found) {
        List<Row> rows = new ArrayList<>();
        IntStream ranks = IntStream.range(0, classes.size() > 1 ? classes.size() : 0);
        IntStream.concat(IntStream.of(Figure.TOTAL), ranks).forEach(rank -> {
            row(found, rank, Metrics.LOSS, LightpathResult::requests, found.requestDifference())
                    .ifPresent(rows::add);
            row(found, rank, Metrics.RATE_LOSS, LightpathResult::bitRate, found.bitRateDifference())
                    .ifPresent(rows::add);
        });
        return List.copyOf(rows);
    }

    /** Empty for a class that made no request. */
    private Optional<Row> row(
            Comparison found,
            int rank,
            String metric,
            Function<LightpathResult, Blocking> measure,
            Blocking difference) {
        Function<Blocking, Optional<Estimate>> pick = blocking -> RunFigures.pick(blocking.classes(), rank);
        return pick.apply(difference)
                .map(estimate -> new Row(
                        rank == Figure.TOTAL ? Optional.empty() : Optional.of(classes.get(rank)),
                        metric,
                        pick.apply(measure.apply(found.first())).orElseThrow(),
                        pick.apply(measure.apply(found.second())).orElseThrow(),
                        estimate));
    }

    private List<String> notes(Lightpaths lightpaths, Figure loss) {
        int unrouted = lightpaths.failedDemands().size();
        return Stream.of(
                        loss.note(),
                        unrouted == 0 ? "" : "Left out for lack of a path: " + Names.count(unrouted, "demand") + ".",
                        portsLeftOut == 0
                                ? ""
                                : "Left out for lack of a link: " + Names.count(portsLeftOut, "port") + ".")
                .filter(note -> !note.isEmpty())
                .toList();
    }
}
