package org.erlux.cli.network;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.erlux.cli.BadInput;
import org.erlux.edit.Modulations;
import org.erlux.importer.CircuitDesign;
import org.erlux.importer.DecimalMark;
import org.erlux.importer.ImportException;
import org.erlux.importer.ModulationTable;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Fit;
import org.erlux.model.Network;
import org.erlux.model.Search;
import org.erlux.model.Switching;
import org.erlux.model.query.Circuits;
import picocli.CommandLine.Option;

/** The options of circuit switching, which {@code import} and {@code edit} share. Those not given are null. */
public final class CircuitFlags {
    @Option(
            names = "--switching",
            paramLabel = "burst|circuit",
            description = "What the network switches. The next options are for circuits.")
    Switching switching;

    @Option(names = "--slots", paramLabel = "N", description = "The slots of each fibre, which are its wavelengths.")
    Integer slots;

    @Option(
            names = "--paths",
            paramLabel = "K",
            description = "How many of its shortest paths a demand may use; 1 in a new model.")
    Integer paths;

    @Option(
            names = "--fit",
            paramLabel = "F",
            description = "Which free slots a request takes: first, last, best, exact, random or most-used.")
    Fit fit;

    @Option(
            names = "--search",
            paramLabel = "path|spectrum",
            description = "Takes the first path with room, or the path with the lowest fit.")
    Search search;

    @Option(names = "--shared-spectrum", description = "Gives the two directions of a link one spectrum.")
    Boolean sharedSpectrum;

    @Option(names = "--guard", paramLabel = "N", description = "The guard slots that are added to each request.")
    Integer guard;

    @Option(names = "--widths", paramLabel = "W,…", description = "The widths that requests ask for, in slots.")
    String widths;

    @Option(
            names = "--rates",
            paramLabel = "R,…|FROM:TO:STEP",
            description = "The bit rates that they ask for instead, in Gb/s.")
    String rates;

    @Option(
            names = "--weights",
            paramLabel = "X,…",
            description = "How often each width or rate is asked for; all alike by default.")
    String weights;

    @Option(
            names = "--modulations",
            paramLabel = "FILE",
            description = "A table with the columns name, efficiency and reach, for the bit rates.")
    Path modulations;

    @Option(
            names = "--slot-width",
            paramLabel = "GHZ",
            description = "The width of a slot, for the bit rates; 12.5 in a new model.")
    Double slotWidth;

    /** The design of a new model; empty for one of bursts. */
    Optional<CircuitDesign> design() {
        check(switching == Switching.CIRCUIT);
        BadInput.unless(
                slotWidth == null || rates != null, "--slot-width turns bit rates into slots. Give --rates too.");
        if (switching != Switching.CIRCUIT) {
            return Optional.empty();
        }
        CircuitDesign usual = CircuitDesign.DEFAULT;
        return Optional.of(new CircuitDesign(
                requireNonNullElse(paths, usual.paths()),
                requireNonNullElse(fit, usual.fit()),
                requireNonNullElse(search, usual.search()),
                requireNonNullElse(sharedSpectrum, usual.sharedSpectrum()),
                requireNonNullElse(guard, usual.guardSlots()),
                requireNonNullElse(slotWidth, usual.slotWidth()),
                requireNonNullElse(widths, usual.widths()),
                requireNonNullElse(rates, usual.rates()),
                requireNonNullElse(weights, usual.weights()),
                Optional.ofNullable(modulations)));
    }

    /** The options as {@code --set} would give them. New sizes take the place of a model's sizes and weights. */
    public List<String> assignments(Network model) {
        List<String> assignments = new ArrayList<>();
        given().forEach((name, value) -> assignments.add(name + "=" + value));
        if (widths != null || rates != null) {
            Map<String, EAttribute> lists = new TreeMap<>(Map.of(
                    "widths",
                    Literals.TRAFFIC_CLASS__WIDTHS,
                    "rates",
                    Literals.TRAFFIC_CLASS__RATES,
                    "weights",
                    Literals.TRAFFIC_CLASS__WEIGHTS));
            lists.keySet().removeAll(given().keySet());
            lists.forEach((name, list) -> {
                if (model.getClasses().stream().anyMatch(each -> each.eIsSet(list))) {
                    assignments.add(name + "=");
                }
            });
        }
        return assignments;
    }

    /**
     * Refuses options that would have no effect on a model whose settings are made, and gives it the modulations.
     *
     * @return their table, if one was given
     */
    public Optional<ModulationTable> finish(Network model, Optional<DecimalMark> decimalMark) {
        check(Circuits.areSwitchedIn(model));
        BadInput.unless(
                modulations == null && slotWidth == null || Circuits.hasBitRates(model),
                "--modulations and --slot-width turn bit rates into slots, and the model has none. Give --rates too.");
        try {
            Optional<ModulationTable> table = input().map(file -> ModulationTable.read(file, decimalMark));
            table.ifPresent(read -> Modulations.replace(model, read.modulations()));
            return table;
        } catch (ImportException refused) {
            throw new BadInput(refused.getMessage());
        }
    }

    /** The file of modulations, which the model must not be written over. */
    public Optional<Path> input() {
        return Optional.ofNullable(modulations);
    }

    private void check(boolean circuits) {
        Stream.concat(given().keySet().stream(), input().map(file -> "modulations").stream())
                .filter(name -> !circuits && !name.equals("switching"))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInput("--" + name + " is for circuits. Give --switching circuit too.");
                });
        BadInput.unless(widths == null || rates == null, "Give either --widths or --rates.");
    }

    /** The values by the name of their option, which is that of their setting. */
    private Map<String, Object> given() {
        Map<String, Object> given = new LinkedHashMap<>();
        given.put("switching", switching);
        given.put("slots", slots);
        given.put("paths", paths);
        given.put("fit", fit);
        given.put("search", search);
        given.put("shared-spectrum", sharedSpectrum);
        given.put("guard", guard);
        given.put("widths", widths);
        given.put("rates", rates);
        given.put("weights", weights);
        given.put("slot-width", slotWidth);
        given.values().removeIf(Objects::isNull);
        return given;
    }
}
