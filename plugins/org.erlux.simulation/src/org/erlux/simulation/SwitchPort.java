package org.erlux.simulation;

/** An output port with the traffic offered to it, whether bursts or slotted packets. */
public sealed interface SwitchPort permits BurstPort, SlottedPort {

    Channels channels();
}
