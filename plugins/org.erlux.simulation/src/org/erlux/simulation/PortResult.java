package org.erlux.simulation;

/**
 * What the simulation of a bufferless port found.
 *
 * @param loss bursts lost ÷ offered, or under segmentation length lost ÷ offered
 */
public record PortResult(ClassEstimates loss, RunSummary run) {}
