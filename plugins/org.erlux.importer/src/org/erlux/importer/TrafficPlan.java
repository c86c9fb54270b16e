package org.erlux.importer;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.model.Classes;
import org.erlux.importer.internal.model.DemandChange;
import org.erlux.importer.internal.model.DemandPlan;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.importer.internal.traffic.TrafficReader;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.Switch;

/** A change to the demands of a model, worked out and explained but not yet made. */
public final class TrafficPlan {
    private final DemandChange change;
    private final double[] loads;
    private final List<Note> notes;

    private TrafficPlan(DemandChange change, double[] loads, List<Note> notes) {
        this.change = change;
        this.loads = loads;
        this.notes = notes;
    }

    /**
     * Plans the change, and leaves the model as it is. A job may plan on a copy of the model that the user edits.
     *
     * @throws ImportException if the traffic is unreadable, ambiguous or past a limit
     */
    public static TrafficPlan of(Network network, TrafficSource source, TrafficOptions options) {
        return of(network, source, options, table -> {});
    }

    /** As above, and tells of a list's columns as they become known, even if it is then refused. */
    public static TrafficPlan of(
            Network network, TrafficSource source, TrafficOptions options, Consumer<TablePreview> tables) {
        boolean table = source instanceof TrafficFile || source instanceof TrafficSource.Pasted;
        if (table && options.loads() instanceof LoadRule.Uniform) {
            throw new ImportException("A uniform load would replace the table's demands. Give one of the two.");
        }
        String subject = source instanceof TrafficFile file
                ? "import " + file.path()
                : table ? "paste the demands" : "set the traffic";
        Notes notes = new Notes(tables);
        return ImportException.explaining(subject, () -> {
            DemandChange change = source instanceof TrafficSource.Present present
                    ? DemandChange.scaling(network, present.demands(), options.loads())
                    : bringing(network, source, options, notes);
            Network trial = EcoreUtil.copy(network);
            double[] loads = change.tryOn(trial, options.loads(), notes);
            return new TrafficPlan(change, loads, notes.list());
        });
    }

    private static DemandChange bringing(Network network, TrafficSource source, TrafficOptions options, Notes notes) {
        if (network.getSwitches().size() < 2) {
            throw new ImportException("a demand needs two switches. Add them first");
        }
        SwitchNames names = SwitchNames.of(network);
        DemandPlan plan = new DemandPlan(names, notes);
        List<Flow> flows;
        if (source instanceof TrafficFile file) {
            flows = plan.of(
                    TrafficReader.read(InputFile.read(file.path()), file.table(), options.loads(), names, notes),
                    options.bothWays());
        } else if (source instanceof TrafficSource.Pasted pasted) {
            flows = plan.of(
                    TrafficReader.read(InputFile.of(pasted.text()), pasted.table(), options.loads(), names, notes),
                    options.bothWays());
        } else if (source instanceof TrafficSource.ByWeight) {
            flows = plan.byWeight(
                    network.getSwitches().stream().map(Switch::getTrafficWeight).toList());
        } else {
            flows = plan.allPairs();
        }
        if (flows.isEmpty()) {
            throw new ImportException("no demand has a load between two switches");
        }
        return DemandChange.bringing(
                network,
                flows,
                names,
                Classes.within(network, flows, options.trafficClass(), notes),
                options.add(),
                notes);
    }

    /** What was dropped, merged or assumed, and the warnings. */
    public List<Note> notes() {
        return notes;
    }

    /** What will happen: "2 demands added, 1 changed, 3 removed; in all, 6 demands offering 12 Erl". */
    public String summary() {
        return change.describe() + "; in all, "
                + Imported.offering(loads.length, Arrays.stream(loads).sum());
    }

    /**
     * Makes the change, as plain code that a command can record for undo.
     *
     * @param network the model that was planned for or its copy, with no edits since
     * @return the demands that were added or given a load
     */
    public List<Demand> applyTo(Network network) {
        return change.applyTo(network, loads);
    }
}
