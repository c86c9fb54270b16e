package org.erlux.cli.calc;

import java.util.List;
import org.erlux.cli.BadInput;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Fixed;
import org.erlux.model.OutputPort;
import org.erlux.model.Scheduler;
import org.erlux.model.TrafficClass;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "delay-lines",
        description = "Fibre delay lines fed by Poisson bursts, whose mean length is 1 s.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  erlux calc delay-lines --delay-lines 8 --granularity 0.5 --load 0.6",
            "  erlux calc delay-lines --delay-lines 4 --granularity 0.5 --load 3.2 \\",
            "      --channels 4 --scheduler void-filling"
        })
final class CalcDelayLines extends CalcBuffered {
    @Option(
            names = "--granularity",
            required = true,
            paramLabel = "D",
            description = "The step between two delays, in mean burst lengths.")
    double granularity;

    @Option(names = "--load", required = true, paramLabel = "A", description = "The offered load, in erlangs.")
    double load;

    @Option(
            names = "--converters",
            paramLabel = "C",
            description = "The size of the port's pool; unlimited by default.")
    Integer converters;

    @Option(
            names = "--lengths",
            paramLabel = "exponential|fixed",
            description = "The distribution of burst lengths; exponential by default.")
    String lengths = "exponential";

    @Option(
            names = "--scheduler",
            paramLabel = "horizon|void-filling",
            description = "Whether a burst may also fit between bookings; horizon by default.")
    Scheduler scheduler = Scheduler.HORIZON;

    @Override
    void build(OutputPort port) {
        require(granularity > 0, "--granularity", granularity, "above 0");
        require(load >= 0, "--load", load, "0 or more");
        BadInput.unless(
                lengths.equals("exponential") || lengths.equals("fixed"),
                "--lengths has “" + lengths + "”. Make it exponential or fixed.");
        List<Double> classShares = shares();
        FdlBuffer buffer = addBuffer(port, granularity);
        buffer.setScheduler(scheduler);
        if (converters != null) {
            setConverters(converters);
        }
        // Scaled first, so that the largest shares cannot add up to infinity.
        double largest = classShares.stream().reduce(0.0, Math::max);
        double sum = classShares.stream().mapToDouble(share -> share / largest).sum();
        for (double share : classShares) {
            TrafficClass trafficClass = addClass(buffer);
            if (lengths.equals("fixed")) {
                Fixed length = FACTORY.createFixed();
                length.setMean(1);
                trafficClass.setBurstLength(length);
            }
            addSource(FACTORY.createPoissonSource(), load * (share / largest / sum))
                    .setTrafficClass(trafficClass);
        }
    }
}
