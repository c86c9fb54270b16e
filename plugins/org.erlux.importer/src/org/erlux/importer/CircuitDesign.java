package org.erlux.importer;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Fit;
import org.erlux.model.Search;
import org.erlux.model.text.Names;
import org.erlux.model.text.NumberLists;
import org.erlux.model.validation.ValueRules;

/**
 * What a model of circuits needs besides a {@link Design}. The lists are as the model holds them, and blank if not
 * given.
 *
 * @param slotWidth in GHz
 * @param rates in Gb/s
 * @param modulations the file of their table; empty for the default table
 */
public record CircuitDesign(
        int paths,
        Fit fit,
        Search search,
        boolean sharedSpectrum,
        int guardSlots,
        double slotWidth,
        String widths,
        String rates,
        String weights,
        Optional<Path> modulations) {
    /** A fixed grid: requests of one slot, by first fit on the shortest path. */
    public static final CircuitDesign DEFAULT = new CircuitDesign(
            1,
            Fit.FIRST,
            Search.PATH,
            false,
            0,
            (Double) Literals.NETWORK__SLOT_WIDTH.getDefaultValue(),
            "",
            "",
            "",
            Optional.empty());

    public CircuitDesign {
        check(Literals.NETWORK__PATHS, paths);
        check(Literals.NETWORK__GUARD_SLOTS, guardSlots);
        check(Literals.NETWORK__SLOT_WIDTH, slotWidth);
        check(Literals.TRAFFIC_CLASS__WIDTHS, widths);
        check(Literals.TRAFFIC_CLASS__RATES, rates);
        check(Literals.TRAFFIC_CLASS__WEIGHTS, weights);
        if (!widths.isBlank() && !rates.isBlank()) {
            throw new ImportException("Requests have widths or bit rates. Give one of the two.");
        }
        if (modulations.isPresent() && rates.isBlank()) {
            throw new ImportException("Modulations turn bit rates into slots. Give bit rates too.");
        }
        int sizes = Math.max(
                1, NumberLists.parse(widths).size() + NumberLists.parse(rates).size());
        int weighed = NumberLists.parse(weights).size();
        if (weighed > 0 && weighed != sizes) {
            throw new ImportException("Requests have " + Names.count(sizes, rates.isBlank() ? "width" : "bit rate")
                    + " but " + Names.count(weighed, "weight") + ". Give one weight for each, or none.");
        }
    }

    private static void check(EAttribute attribute, Object value) {
        ValueRules.fault(attribute, value).ifPresent(fault -> {
            throw new ImportException(fault);
        });
    }
}
