package org.erlux.teletraffic;

/** Where an {@link FdlBuffer} puts an arriving packet. */
public enum BufferPolicy {
    /** At the tail, unless the buffer is full. */
    FIFO,
    /** Partial buffer sharing: at the tail, unless the queue has reached the threshold of the packet's class. */
    PBS,
    /**
     * Partial buffer sharing with overwriting: every class may fill the buffer, but a packet that waits at or beyond
     * its class's threshold can be overwritten by one of a higher class.
     */
    PBSO
}
