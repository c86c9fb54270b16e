package org.erlux.cli.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.erlux.cli.BadInput;
import org.erlux.edit.Buffers;
import org.erlux.model.BufferPolicy;
import org.erlux.model.FdlBuffer;
import org.erlux.model.OutputPort;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Names;
import picocli.CommandLine.Option;

/** What the kinds of {@code calc} with delay lines share. */
abstract class CalcBuffered extends Calc {
    @Option(
            names = "--delay-lines",
            required = true,
            paramLabel = "B",
            description = "The number of delay lines; the first delays nothing.")
    int delayLines;

    @Option(names = "--channels", paramLabel = "K", description = "The number of channels; 1 by default.")
    int channels = 1;

    @Option(
            names = "--shares",
            split = ",",
            paramLabel = "S",
            description = "The share of each class, the highest first; equal by default.")
    List<Double> shares;

    @Option(
            names = "--policy",
            paramLabel = "fifo|pbs|pbso",
            description = "How the lines are shared; fifo by default.")
    BufferPolicy policy = BufferPolicy.FIFO;

    @Option(
            names = "--thresholds",
            split = ",",
            paramLabel = "B2",
            description = "The threshold of each class but the first; B by default.")
    List<Integer> thresholds = new ArrayList<>();

    private int classes;

    /** The share of each class, checked against the thresholds. */
    List<Double> shares() {
        BadInput.unless(
                thresholds.isEmpty() || policy != BufferPolicy.FIFO,
                "A FIFO buffer has no thresholds. Add --policy pbs or --policy pbso.");
        List<Double> classShares = shares == null ? Collections.nCopies(thresholds.size() + 1, 1.0) : shares;
        BadInput.unless(
                thresholds.isEmpty() || thresholds.size() == classShares.size() - 1,
                "--thresholds has " + Names.count(thresholds.size(), "value") + " for "
                        + Names.count(classShares.size(), "class") + ". Give one for each class but the first.");
        BadInput.unless(classShares.stream().anyMatch(share -> share > 0), "--shares has no value above 0.");
        classShares.forEach(share -> require(share >= 0, "--shares", share, "0 or more"));
        return classShares;
    }

    FdlBuffer addBuffer(OutputPort port, double slotTime) {
        setChannels(channels);
        require(delayLines >= 1, "--delay-lines", delayLines, "1 or more");
        FdlBuffer buffer = FACTORY.createFdlBuffer();
        buffer.setDelayLines(delayLines);
        buffer.setSlotTime(slotTime);
        buffer.setPolicy(policy);
        port.setBuffer(buffer);
        return buffer;
    }

    /** Adds the next lower class, with its threshold. */
    TrafficClass addClass(FdlBuffer buffer) {
        TrafficClass trafficClass = addClass(1);
        int rank = classes++;
        if (rank > 0 && !thresholds.isEmpty()) {
            int limit = rank == 1 ? delayLines : thresholds.get(rank - 2);
            int places = thresholds.get(rank - 1);
            require(
                    places >= 0 && places <= limit,
                    "--thresholds",
                    places,
                    "from 0 to " + limit + ": no more than the delay lines, nor than the threshold before");
            Buffers.setThreshold(buffer, trafficClass, places);
        }
        return trafficClass;
    }
}
