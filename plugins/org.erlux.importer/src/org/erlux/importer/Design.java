package org.erlux.importer;

import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Routing;
import org.erlux.model.validation.ValueRules;

/**
 * What a model needs and no topology file gives.
 *
 * @param wavelengths on each fibre
 * @param contention the rule of every port
 * @param lossTarget the end-to-end target of every class
 */
public record Design(
        int wavelengths, Conversion conversion, Contention contention, Routing routing, double lossTarget) {
    /** 32 wavelengths with full conversion, ports that drop, the fewest hops, and a target of 1e-3. */
    public static final Design DEFAULT = new Design(32, Conversion.FULL, Contention.DROP, Routing.HOPS, 1e-3);

    public Design {
        if (wavelengths < 1) {
            throw new ImportException("The number of wavelengths must be 1 or more, not " + wavelengths + ".");
        }
        ValueRules.fault(ErluxPackage.Literals.TRAFFIC_CLASS__LOSS_TARGET, lossTarget)
                .ifPresent(fault -> {
                    throw new ImportException(fault);
                });
    }
}
