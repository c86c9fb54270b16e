package org.erlux.simulation.internal.buffer;

import java.util.stream.IntStream;
import org.erlux.simulation.SlottedBuffer;

/** The packets in a slotted buffer, each known by its class, and the policy that places them. */
public final class DelayLines {

    /** Stands for no packet. */
    public static final int NONE = -1;

    private final boolean overwrites;
    private final int channels;
    private final int places;
    private final int[] thresholds;

    // A ring, with place 0 at the head. A packet's delay follows from the place it was written to.
    private final int[] classes;
    private final int[] placesWritten;
    private final int mask;
    private int head;
    private int length;

    /** Under PBSO, where each class would be written. */
    private final int[] pointers;

    public DelayLines(SlottedBuffer buffer) {
        overwrites = buffer.policy() == SlottedBuffer.Policy.PBSO;
        channels = buffer.channels();
        places = buffer.places();
        thresholds = IntStream.range(0, buffer.classes()).map(buffer::threshold).toArray();
        classes = new int[Integer.highestOneBit(2 * places - 1)];
        placesWritten = new int[classes.length];
        mask = classes.length - 1;
        pointers = new int[thresholds.length];
    }

    /** The place that a packet of a class would be written to now. */
    public int placeFor(int trafficClass) {
        return overwrites ? pointers[trafficClass] : length;
    }

    /** Offers a packet, and returns the class of the packet that is lost by it, or {@link #NONE}. */
    public int offer(int trafficClass) {
        int place = placeFor(trafficClass);
        if (place >= (overwrites ? places : thresholds[trafficClass])) {
            return trafficClass;
        }
        int cell = (head + place) & mask;
        int overwritten = place < length ? classes[cell] : NONE;
        classes[cell] = trafficClass;
        placesWritten[cell] = place;
        length = Math.max(length, place + 1);
        if (overwrites) {
            for (int lower = trafficClass; lower < pointers.length; lower++) {
                pointers[lower] = Math.max(pointers[lower], place + 1);
            }
            protect();
        }
        return overwritten;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    /** The class of the packet in place 0, if there is one. */
    public int firstClass() {
        return classes[head];
    }

    /** The delay of the packet in place 0, if there is one. */
    public int firstDelay() {
        return placesWritten[head] / channels;
    }

    /** Ends a slot, in which each channel takes a packet. */
    public void endSlot() {
        for (int channel = 0; channel < channels && length > 0; channel++) {
            advance();
        }
    }

    /** The packet in place 0 leaves, and the others move up. */
    public void advance() {
        head = (head + 1) & mask;
        length--;
        if (overwrites) {
            for (int trafficClass = 0; trafficClass < pointers.length; trafficClass++) {
                pointers[trafficClass] = Math.max(0, pointers[trafficClass] - 1);
            }
            protect();
        }
    }

    /** Takes on the contents of another buffer of the same make. */
    public void copy(DelayLines other) {
        head = 0;
        length = other.length;
        for (int place = 0; place < length; place++) {
            classes[place] = other.classes[(other.head + place) & mask];
            placesWritten[place] = other.placesWritten[(other.head + place) & mask];
        }
        System.arraycopy(other.pointers, 0, pointers, 0, pointers.length);
    }

    /** Moves each pointer past the lower packets that are within their threshold. */
    private void protect() {
        for (int lower = pointers.length - 1; lower > 0; lower--) {
            pointers[lower - 1] = Math.max(pointers[lower - 1], Math.min(pointers[lower], thresholds[lower]));
        }
    }
}
