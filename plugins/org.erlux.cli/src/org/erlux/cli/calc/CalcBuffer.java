package org.erlux.cli.calc;

import org.erlux.edit.Sources;
import org.erlux.model.FdlBuffer;
import org.erlux.model.OutputPort;
import org.erlux.model.SlottedSource;
import org.erlux.model.text.Numbers;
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
final class CalcBuffer extends CalcBuffered {
    @Option(names = "--ports", required = true, paramLabel = "N", description = "The number of inputs.")
    int ports;

    @Option(
            names = "--channel-load",
            required = true,
            paramLabel = "R",
            description = "The packets offered a slot, for each channel.")
    double channelLoad;

    @Override
    void build(OutputPort port) {
        require(ports >= 1, "--ports", ports, "1 or more");
        FdlBuffer buffer = addBuffer(port, 1);
        double most = (double) ports / channels;
        require(
                channelLoad >= 0 && channelLoad <= most,
                "--channel-load",
                channelLoad,
                channels == 1
                        ? "from 0 to the number of ports, " + ports
                        : "from 0 to ports ÷ channels, " + Numbers.rounded(most, 6));
        SlottedSource source = addSource(FACTORY.createSlottedSource(), Math.min(ports, channelLoad * channels));
        source.setInputs(ports);
        for (double share : shares()) {
            Sources.setShare(source, addClass(buffer), share);
        }
    }
}
