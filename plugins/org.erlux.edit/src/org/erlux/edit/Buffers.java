package org.erlux.edit;

import java.util.List;
import java.util.Objects;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Threshold;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;

/** Edits FDL buffers, keeping their thresholds in order. */
public final class Buffers {
    private static final int DELAY_LINES = 15;

    /** A new threshold lies this part of the buffer below that of the class above. */
    private static final double THRESHOLD_STEP = 0.2;

    private Buffers() {}

    /** Gives a port a PBSO buffer, and makes it the kind of port that has one: a single channel with slotted inputs. */
    static FdlBuffer add(OutputPort port) {
        FdlBuffer buffer = Defaults.FACTORY.createFdlBuffer();
        buffer.setDelayLines(DELAY_LINES);
        buffer.setPolicy(BufferPolicy.PBSO);
        port.setBuffer(buffer);
        port.setContention(Contention.DROP);
        port.setFibres(1);
        if (port.getWavelengths() != null) {
            port.getWavelengths().setCount(1);
        }
        Sources.makeSlotted(port);
        addMissingThresholds(buffer);
        return buffer;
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
            other.setPlaces(above ? Math.max(wanted, other.getPlaces()) : Math.min(wanted, other.getPlaces()));
        }
    }

    /** Mends the thresholds after the buffer has shrunk or the classes have changed places. */
    static void tidy(FdlBuffer buffer) {
        int limit = Math.max(0, buffer.getDelayLines());
        List<TrafficClass> classes = Models.networkOf(buffer).getClasses();
        buffer.getThresholds().removeIf(threshold -> classes.indexOf(threshold.getTrafficClass()) == 0);
        for (TrafficClass trafficClass : classes) {
            Threshold threshold = Models.thresholdOf(buffer, trafficClass).orElse(null);
            if (threshold != null) {
                limit = Math.min(limit, threshold.getPlaces());
                threshold.setPlaces(limit);
            }
        }
    }

    static List<FdlBuffer> of(Network network) {
        return Models.portsOf(network).stream()
                .map(OutputPort::getBuffer)
                .filter(Objects::nonNull)
                .toList();
    }
}
