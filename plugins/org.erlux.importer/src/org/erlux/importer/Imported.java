package org.erlux.importer;

import java.util.List;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.erlux.model.text.Quantities;

/**
 * A new, valid model, and all that was changed on the way to it.
 *
 * @param format what the file turned out to be, such as "GraphML"
 * @param layers the names of the file's layers, where it has several to choose from
 */
public record Imported(Network network, String format, List<String> layers, List<Note> notes) {
    public Imported {
        layers = List.copyOf(layers);
        notes = List.copyOf(notes);
    }

    /** The size of the model: "14 switches, 42 one-way links, 182 demands offering 91 Erl". */
    public String summary() {
        double load = network.getDemands().stream().mapToDouble(Demand::getLoad).sum();
        return Names.count(network.getSwitches().size(), "switch") + ", "
                + Names.count(network.getLinks().size(), "one-way link") + ", "
                + offering(network.getDemands().size(), load);
    }

    static String offering(int demands, double load) {
        return Names.count(demands, "demand") + (load > 0 ? " offering " + Quantities.format(load, "Erl", 6) : "");
    }
}
