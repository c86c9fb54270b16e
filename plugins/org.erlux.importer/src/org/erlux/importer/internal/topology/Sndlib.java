package org.erlux.importer.internal.topology;

import org.erlux.importer.ImportException;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;

/** What the readers of SNDlib's two formats both have to say. */
final class Sndlib {
    private Sndlib() {}

    /** SNDlib's models and solutions share the formats of its networks. */
    static void requireNetwork(String type) {
        if (!type.equalsIgnoreCase("network")) {
            throw new ImportException("it is an SNDlib file of type " + Words.quote(type)
                    + ", not a network. Import the network file that goes with it");
        }
    }

    static void noteCapacities(Notes notes) {
        notes.add(Note.Kind.DROPPED, "The links' capacities, modules and costs.");
    }

    static void notePaths(String demand, Notes notes) {
        notes.add(Note.Kind.DROPPED, "Admissible paths: these demands take the shortest path.", demand);
    }

    static void noteLongestPath(String demand, String limit, Notes notes) {
        if (!limit.isEmpty() && !limit.equalsIgnoreCase("UNLIMITED")) {
            notes.add(Note.Kind.DROPPED, "Limits on the length of these demands' paths.", demand);
        }
    }

    static String description(String unit) {
        return unit.isEmpty() ? "" : "The demands were given in " + unit + ".";
    }
}
