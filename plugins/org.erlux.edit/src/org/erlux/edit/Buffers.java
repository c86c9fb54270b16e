package org.erlux.edit;

import java.util.List;
import java.util.Objects;
import org.erlux.model.BufferPolicy;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Threshold;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/** Edits FDL buffers, keeping their thresholds in order. */
public final class Buffers {
    private static final int SLOTTED_DELAY_LINES = 15;

    private static final int BURST_DELAY_LINES = 8;

    /** Under bursts, a finer granularity than this part of the mean length delays too little, and a coarser wastes. */
    private static final double GRANULARITY = 0.5;

    /** A new threshold lies this part of the buffer below that of the class above. */
    private static final double THRESHOLD_STEP = 0.2;

    private Buffers() {}

    /** Gives a port a buffer that suits its traffic, and changes nothing else. */
    static FdlBuffer add(OutputPort port) {
        FdlBuffer buffer = addPlain(port);
        if (Models.isSlotted(port)) {
            buffer.setDelayLines(SLOTTED_DELAY_LINES);
            buffer.setPolicy(BufferPolicy.PBSO);
        } else {
            buffer.setDelayLines(BURST_DELAY_LINES);
        }
        addMissingThresholds(buffer);
        return buffer;
    }

    /** Gives a port a FIFO buffer of one line, with a granularity that suits its bursts. */
    public static FdlBuffer addPlain(OutputPort port) {
        FdlBuffer buffer = Defaults.FACTORY.createFdlBuffer();
        buffer.setSlotTime(stepFor(Models.isSlotted(port), meanLength(port)));
        port.setBuffer(buffer);
        return buffer;
    }

    /** The slot time or granularity of a new buffer, in seconds. */
    public static double stepFor(boolean slotted, double meanLength) {
        return slotted
                ? (Double) Literals.FDL_BUFFER__SLOT_TIME.getDefaultValue()
                : Numbers.toDigits(GRANULARITY * meanLength, 2);
    }

    /** The mean burst length of the classes that a port's sources send, or of all if demands bring its traffic. */
    private static double meanLength(OutputPort port) {
        List<TrafficClass> carried = Models.classesOf(port);
        return (carried.isEmpty() ? Models.networkOf(port).getClasses() : carried)
                .stream()
                        .map(TrafficClass::getBurstLength)
                        .filter(Objects::nonNull)
                        .mapToDouble(Models::meanOf)
                        .filter(mean -> mean > 0 && Double.isFinite(mean))
                        .average()
                        .orElse(Defaults.MEAN_LENGTH);
    }

    /** Gives a threshold to each lower class that the port carries and that has none. */
    static void addMissingThresholds(FdlBuffer buffer) {
        if (buffer == null || buffer.getPolicy() == BufferPolicy.FIFO) {
            return;
        }
        List<TrafficClass> carried = Models.classesOf((OutputPort) buffer.eContainer());
        int step = (int) Math.ceil(THRESHOLD_STEP * buffer.getDelayLines());
        for (TrafficClass lower : carried.stream().skip(1).toList()) {
            if (Models.thresholdOf(buffer, lower).isEmpty()) {
                int inherited = Models.thresholdsInForce(buffer)
                        .get(Models.networkOf(buffer).getClasses().indexOf(lower));
                setThreshold(buffer, lower, Math.max(0, inherited - step));
            }
        }
    }

    /** Sets a class's threshold, within the buffer, and pushes along those of other classes that it passes. */
    public static void setThreshold(FdlBuffer buffer, TrafficClass trafficClass, int places) {
        int wanted = Math.max(0, Math.min(buffer.getDelayLines(), places));
        List<TrafficClass> classes = Models.networkOf(buffer).getClasses();
        Threshold own = Models.thresholdOf(buffer, trafficClass).orElseGet(Defaults.FACTORY::createThreshold);
        own.setTrafficClass(trafficClass);
        own.setPlaces(wanted);
        buffer.getThresholds().add(own);
        for (Threshold other : buffer.getThresholds()) {
            boolean above = classes.indexOf(other.getTrafficClass()) < classes.indexOf(trafficClass);
            push(other, above ? Math.max(wanted, other.getPlaces()) : Math.min(wanted, other.getPlaces()));
        }
    }

    /** Puts the thresholds back in order after the buffer has shrunk or the classes have changed places. */
    public static void tidy(FdlBuffer buffer) {
        int limit = Math.max(0, buffer.getDelayLines());
        List<TrafficClass> classes = Models.networkOf(buffer).getClasses();
        for (TrafficClass trafficClass : classes) {
            Threshold threshold = Models.thresholdOf(buffer, trafficClass).orElse(null);
            if (threshold != null && trafficClass == classes.get(0)) {
                buffer.getThresholds().remove(threshold);
                SideEffects.note(buffer, Names.of(trafficClass) + " is now the highest class, so it has no threshold.");
            } else if (threshold != null) {
                limit = Math.min(limit, threshold.getPlaces());
                push(threshold, limit);
            }
        }
    }

    private static void push(Threshold threshold, int places) {
        if (threshold.getPlaces() != places && threshold.getTrafficClass() != null) {
            SideEffects.note(
                    threshold,
                    "The threshold of " + Names.of(threshold.getTrafficClass()) + " at " + Names.path(threshold)
                            + " had to go from " + threshold.getPlaces() + " to " + places + ".");
            threshold.setPlaces(places);
        }
    }

    static List<FdlBuffer> of(Network network) {
        return Models.portsOf(network).stream()
                .map(OutputPort::getBuffer)
                .filter(Objects::nonNull)
                .toList();
    }
}
