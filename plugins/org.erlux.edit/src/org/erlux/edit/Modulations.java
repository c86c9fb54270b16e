package org.erlux.edit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.Modulation;
import org.erlux.model.Network;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.Numbers;

/** Changes a network's table of modulations. A network that has none uses the default table. */
public final class Modulations {
    private Modulations() {}

    /** Gives a network a table of its own, or the default one for an empty list. */
    public static void replace(Network network, List<Modulation> table) {
        network.getModulations().clear();
        network.getModulations().addAll(EcoreUtil.copyAll(table));
    }

    /** Sets a value in a row of the table in force. */
    public static void set(Network network, int row, EAttribute attribute, Object value) {
        if (!Objects.equals(Circuits.modulationsOf(network).get(row).eGet(attribute), value)) {
            Values.set(own(network).get(row), attribute, value);
        }
    }

    /** Adds the next format of the usual series: one more bit a symbol than the best, at half its reach. */
    public static Modulation add(Network network) {
        List<Modulation> table = own(network);
        Modulation best = Collections.max(table, Comparator.comparingDouble(Modulation::getEfficiency));
        double bits = Math.floor(best.getEfficiency()) + 1;
        String name = bits == 1 ? "BPSK" : bits == 2 ? "QPSK" : Numbers.exact(Math.pow(2, bits)) + "QAM";
        Modulation added = Circuits.modulation(name, bits, best.getReach() == null ? null : best.getReach() / 2);
        table.add(added);
        return added;
    }

    /** Removes a row of the table in force. */
    public static void remove(Network network, int row) {
        own(network).remove(row);
        if (network.getModulations().isEmpty()) {
            SideEffects.note(network, "With no modulation left, the default ones are used.");
        }
    }

    /** The network's table, which begins as a copy of the default one. */
    private static List<Modulation> own(Network network) {
        if (network.getModulations().isEmpty()) {
            network.getModulations().addAll(Circuits.defaultModulations());
        }
        return network.getModulations();
    }
}
