package org.erlux.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.erlux.importer.internal.file.InputFile;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.modulation.ModulationReader;
import org.erlux.model.Modulation;
import org.erlux.model.text.Names;

/**
 * The modulations of a file, in no model yet.
 *
 * @param notes what was left out or assumed
 */
public record ModulationTable(List<Modulation> modulations, List<Note> notes) {
    public ModulationTable {
        modulations = List.copyOf(modulations);
        notes = List.copyOf(notes);
    }

    /**
     * Reads CSV or a workbook, with a row for each modulation under the headings name, efficiency and reach.
     *
     * @throws ImportException if the file is unreadable or ambiguous
     */
    public static ModulationTable read(Path file, Optional<DecimalMark> decimalMark) {
        Notes notes = new Notes();
        return new ModulationTable(read(file, decimalMark, notes), notes.list());
    }

    static List<Modulation> read(Path file, Optional<DecimalMark> decimalMark, Notes notes) {
        return ImportException.explaining(
                "read the modulations of " + file,
                () -> ModulationReader.read(InputFile.read(file), decimalMark, notes));
    }

    /** The table in a line: "2 modulations: BPSK, QPSK". */
    public String summary() {
        return Names.count(modulations.size(), "modulation") + ": "
                + Words.few(modulations.stream().map(Modulation::getName).toList());
    }
}
