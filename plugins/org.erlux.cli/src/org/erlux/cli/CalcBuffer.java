package org.erlux.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.erlux.edit.Buffers;
import org.erlux.edit.Sources;
import org.erlux.model.BufferPolicy;
import org.erlux.model.FdlBuffer;
import org.erlux.model.OutputPort;
import org.erlux.model.SlottedSource;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "buffer",
        description = "A slotted fibre-delay-line buffer. A slot lasts 1 s, so delays read as slots.",
        footerHeading = "%nExample:%n",
        footer = {
            "  erlux calc buffer --ports 16 --delay-lines 15 --channel-load 0.8 \\",
            "      --shares 0.5,0.5 --policy pbso --thresholds 11"
        })
final class CalcBuffer extends Calc {
    @Option(names = "--ports", required = true, paramLabel = "N", description = "The number of inputs.")
    int ports;

    @Option(names = "--delay-lines", required = true, paramLabel = "B", description = "The places in the buffer.")
    int delayLines;

    @Option(names = "--channel-load", required = true, paramLabel = "R", description = "The packets offered a slot.")
    double channelLoad;

    @Option(
            names = "--shares",
            split = ",",
            paramLabel = "S",
            description = "The share of each class, the highest first; equal by default.")
    List<Double> shares;

    @Option(names = "--policy", paramLabel = "fifo|pbs|pbso", description = "How places are shared; fifo by default.")
    BufferPolicy policy = BufferPolicy.FIFO;

    @Option(
            names = "--thresholds",
            split = ",",
            paramLabel = "B2",
            description = "The threshold of each class but the first; B by default.")
    List<Integer> thresholds = new ArrayList<>();

    @Override
    void build(OutputPort port) {
        require(ports >= 1, "--ports", ports, "1 or more");
        require(delayLines >= 1, "--delay-lines", delayLines, "1 or more");
        require(
                channelLoad >= 0 && channelLoad <= ports,
                "--channel-load",
                channelLoad,
                "from 0 to the number of ports, " + ports);
        BadInput.unless(
                thresholds.isEmpty() || policy != BufferPolicy.FIFO,
                "A FIFO buffer has no thresholds. Add --policy pbs or --policy pbso.");
        List<Double> classShares = shares == null ? Collections.nCopies(thresholds.size() + 1, 1.0) : shares;
        BadInput.unless(
                thresholds.isEmpty() || thresholds.size() == classShares.size() - 1,
                "--thresholds has " + Names.count(thresholds.size(), "value") + " for "
                        + Names.count(classShares.size(), "class") + ". Give one for each class but the first.");
        BadInput.unless(classShares.stream().anyMatch(share -> share > 0), "--shares has no value above 0.");

        FdlBuffer buffer = FACTORY.createFdlBuffer();
        buffer.setDelayLines(delayLines);
        buffer.setSlotTime(1);
        buffer.setPolicy(policy);
        port.setBuffer(buffer);
        SlottedSource source = addSource(FACTORY.createSlottedSource(), channelLoad);
        source.setInputs(ports);
        int limit = delayLines;
        for (int rank = 0; rank < classShares.size(); rank++) {
            require(classShares.get(rank) >= 0, "--shares", classShares.get(rank), "0 or more");
            TrafficClass trafficClass = addClass(1);
            Sources.setShare(source, trafficClass, classShares.get(rank));
            if (rank > 0 && !thresholds.isEmpty()) {
                int places = thresholds.get(rank - 1);
                require(
                        places >= 0 && places <= limit,
                        "--thresholds",
                        places,
                        "from 0 to " + limit + ": no more than the delay lines, nor than the threshold before");
                Buffers.setThreshold(buffer, trafficClass, places);
                limit = places;
            }
        }
    }
}
