package org.erlux.importer.internal.topology;

/**
 * A demand as a file gives it, between nodes by their index.
 *
 * @param id empty if it has none
 * @param value in the file's unit
 * @param trafficClass empty if it has none
 */
public record Flow(String id, int source, int destination, double value, String trafficClass, int line) {}
