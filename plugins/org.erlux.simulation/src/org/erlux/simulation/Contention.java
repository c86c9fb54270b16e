package org.erlux.simulation;

/** What happens to a burst that finds no free channel. */
public enum Contention {
    /** It is lost. */
    DROP,
    /** It takes the channel of a random burst of the lowest class in service, if that class is below its own. */
    PREEMPT,
    /** It is lost, but channels are reserved an offset ahead (JET), by latest available channel with void filling. */
    OFFSET,
    /** It loses its head until a channel is free. Waiting bursts get channels in order of arrival. */
    SEGMENT
}
