package org.erlux.simulation.internal.node;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.internal.port.PortExperiment;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;

/**
 * Where the figures of one port lie in a tally. The loss, the share of the length lost and the delay each have a figure
 * for every class and a total. The use of the port's converters and of the switch's follow.
 */
public record PortFigures(PortModel port, int first) {

    /** Lays out the ports of a switch one after another. */
    public static List<PortFigures> of(SwitchModel model) {
        List<PortFigures> ports = new ArrayList<>();
        for (PortModel port : model.ports()) {
            ports.add(new PortFigures(
                    port, ports.isEmpty() ? 0 : ports.get(ports.size() - 1).end()));
        }
        return ports;
    }

    public int loss(int trafficClass) {
        return first + trafficClass;
    }

    public int lostLength(int trafficClass) {
        return loss(total() + 1) + trafficClass;
    }

    /** As a share of the longest delay, so that it gets an upper bound where no burst was seen to wait. */
    int delay(int trafficClass) {
        return lostLength(total() + 1) + trafficClass;
    }

    int converterUse() {
        return delay(total() + 1);
    }

    int sharedConverterUse() {
        return converterUse() + 1;
    }

    public int end() {
        return sharedConverterUse() + 1;
    }

    /** Stands for all classes together. */
    public int total() {
        return port.classes();
    }

    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        for (int each = 0; each <= total(); each++) {
            figures.add(new Figure(port.clump(), each < total() && port.mix().load(each) > 0));
        }
        figures.addAll(Collections.nCopies(converterUse() - lostLength(0), new Figure(port.clump(), false)));
        figures.addAll(Collections.nCopies(end() - converterUse(), Figure.MEAN));
        return figures;
    }

    /** Adds up the classes, once a replication has tallied them. */
    public void addTotals(Tally tally) {
        for (int each = 0; each < total(); each++) {
            tally.addToTotal(
                    loss(total()), loss(each), PortExperiment.weightInTotal(port.channels(), port.mix(), each));
            tally.addToTotal(lostLength(total()), lostLength(each), port.mix().relativeLength(each));
            tally.addToTotal(delay(total()), delay(each), 1);
        }
    }

    public PortResult result(Estimates estimates, RunSummary run) {
        double longest = port.channels().delayLines().longestDelay();
        return new PortResult(
                estimates.ofClasses(loss(0), total()),
                byClass(each -> estimates.of(lostLength(each)).map(lost -> throughput(each, lost))),
                byClass(each -> estimates
                        .of(delay(each))
                        .map(share ->
                                new Estimate(share.value() * longest, share.low() * longest, share.high() * longest))),
                estimates.of(converterUse()).map(PortFigures::atMostAll),
                estimates.of(sharedConverterUse()).map(PortFigures::atMostAll),
                run);
    }

    private Estimate throughput(int trafficClass, Estimate lost) {
        double load = trafficClass == total() ? port.mix().load() : port.mix().load(trafficClass);
        return new Estimate(load * (1 - lost.value()), load * (1 - lost.high()), load * (1 - lost.low()));
    }

    /** A converter's time is counted when it is booked, so a full pool's may come out a little over the run's. */
    private static Estimate atMostAll(Estimate use) {
        return new Estimate(Math.min(1, use.value()), Math.min(1, use.low()), Math.min(1, use.high()));
    }

    private ClassEstimates byClass(IntFunction<Optional<Estimate>> figure) {
        return new ClassEstimates(IntStream.range(0, total()).mapToObj(figure).toList(), figure.apply(total()));
    }
}
