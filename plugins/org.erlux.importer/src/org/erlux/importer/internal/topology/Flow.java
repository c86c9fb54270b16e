package org.erlux.importer.internal.topology;

import org.erlux.importer.internal.file.Words;

/**
 * A demand as a file gives it, between nodes by their index.
 *
 * @param id empty if it has none
 * @param value in the file's unit
 * @param trafficClass empty if it has none
 */
public record Flow(String id, int source, int destination, double value, String trafficClass, int line) {
    /** What two demands share if one repeats the other. */
    public record Key(int source, int destination, String trafficClass) {}

    public Key key() {
        return new Key(source, destination, Words.fold(trafficClass));
    }

    public Flow between(int otherSource, int otherDestination) {
        return new Flow(id, otherSource, otherDestination, value, trafficClass, line);
    }

    public Flow withValue(double other) {
        return new Flow(id, source, destination, other, trafficClass, line);
    }
}
