package org.erlux.ui.network.exchange;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.edit.Modulations;
import org.erlux.importer.ImportException;
import org.erlux.importer.ModulationTable;
import org.erlux.model.query.Circuits;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;

/** Read Modulations: gives a model the table of a file, in one undoable step. */
public final class ModulationsHandler extends ModelHandler {
    private static final String TITLE = "Read Modulations";

    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return Circuits.areSwitchedIn(model.network()) && Circuits.hasBitRates(model.network());
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        Dialogs.chooseFiles(TITLE, "csv", "xlsx").stream().findFirst().ifPresent(file -> {
            try {
                ModulationTable table = ModulationTable.read(file, Optional.empty());
                model.edit(TITLE, () -> Modulations.replace(model.network(), table.modulations()));
                StatusLine.show("Read " + table.summary() + "."
                        + table.notes().stream()
                                .map(note -> " " + note.kind().label() + ": " + note.text())
                                .collect(Collectors.joining()));
            } catch (ImportException refused) {
                Dialogs.error(TITLE, refused.getMessage());
            }
        });
    }
}
