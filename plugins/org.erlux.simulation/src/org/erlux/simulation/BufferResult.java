package org.erlux.simulation;

/**
 * What the simulation of a slotted buffer found.
 *
 * @param loss packets refused or overwritten ÷ offered
 * @param throughput packets delivered a slot
 * @param delay the mean delay of delivered packets, in slots
 */
public record BufferResult(ClassEstimates loss, ClassEstimates throughput, ClassEstimates delay, RunSummary run) {}
