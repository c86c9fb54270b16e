package org.erlux.cli.calc;

import java.util.List;
import org.erlux.cli.BadInput;
import org.erlux.model.OutputPort;
import org.erlux.model.Switching;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code erlux calc multirate}. */
@Command(
        name = "multirate",
        description = {
            "Requests of several widths on one link, by Kaufman-Roberts.",
            "That takes any free slots. For adjacent ones, add --method simulation."
        },
        footerHeading = "%nExample:%n",
        footer = "  erlux calc multirate --slots 100 --widths 1,4,10 --loads 20,6,3")
final class CalcMultirate extends Calc {
    @Option(names = "--slots", required = true, paramLabel = "C", description = "The number of slots.")
    int slots;

    @Option(
            names = "--widths",
            required = true,
            split = ",",
            paramLabel = "W",
            description = "The slots that a request of each class takes.")
    List<Integer> widths;

    @Option(
            names = "--loads",
            required = true,
            split = ",",
            paramLabel = "A",
            description = "The offered load of each class, in erlangs of requests.")
    List<Double> loads;

    @Override
    void build(OutputPort port) {
        require(slots >= 1, "--slots", slots, "1 or more");
        setChannels(slots);
        Models.networkOf(port).setSwitching(Switching.CIRCUIT);
        BadInput.unless(!widths.isEmpty(), "--widths has no values. Give one for each class.");
        requireOneEach("--loads", loads, widths.size());
        for (int rank = 0; rank < widths.size(); rank++) {
            require(widths.get(rank) >= 1, "--widths", widths.get(rank), "1 or more");
            require(loads.get(rank) >= 0, "--loads", loads.get(rank), "0 or more");
            TrafficClass requests = addClass(1);
            requests.setWidths(widths.get(rank).toString());
            addSource(FACTORY.createPoissonSource(), loads.get(rank)).setTrafficClass(requests);
        }
        analysis.preferMethod("kaufman-roberts");
    }
}
