package org.erlux.importer;

import java.util.Optional;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Routing;
import org.erlux.model.Switching;
import org.erlux.model.validation.ValueRules;

/**
 * What a model needs and no topology file gives.
 *
 * @param wavelengths on each fibre
 * @param contention the rule of every port
 * @param lossTarget the end-to-end target of every class
 * @param circuits empty for a model of bursts
 */
public record Design(
        int wavelengths,
        Conversion conversion,
        Contention contention,
        Routing routing,
        double lossTarget,
        Optional<CircuitDesign> circuits) {
    /** 32 wavelengths with full conversion, ports that drop, the fewest hops, and a target of 1e-3. */
    public static final Design DEFAULT = new Design(32, Conversion.FULL, Contention.DROP, Routing.HOPS, 1e-3);

    public Design {
        if (wavelengths < 1) {
            throw new ImportException("The number of " + (circuits.isPresent() ? "slots" : "wavelengths")
                    + " must be 1 or more, not " + wavelengths + ".");
        }
        ValueRules.fault(ErluxPackage.Literals.TRAFFIC_CLASS__LOSS_TARGET, lossTarget)
                .ifPresent(fault -> {
                    throw new ImportException(fault);
                });
        if (circuits.isPresent() && contention != Contention.DROP) {
            throw new ImportException("A contention rule is for bursts. A circuit that finds no room is blocked.");
        }
    }

    /** For bursts. */
    public Design(int wavelengths, Conversion conversion, Contention contention, Routing routing, double lossTarget) {
        this(wavelengths, conversion, contention, routing, lossTarget, Optional.empty());
    }

    /** What ports do unless the user says otherwise. Networks of circuits seldom convert. */
    public static Conversion usualConversion(Switching switching) {
        return switching == Switching.CIRCUIT ? Conversion.NONE : DEFAULT.conversion();
    }
}
