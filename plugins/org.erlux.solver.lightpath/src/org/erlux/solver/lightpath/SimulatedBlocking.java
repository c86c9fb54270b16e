package org.erlux.solver.lightpath;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.runs.RunFigures;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.simulation.lightpath.LightpathResult;
import org.erlux.simulation.lightpath.LightpathResult.Cause;

/**
 * The estimates of one run.
 *
 * @param mayRefuse whether the allocator is a user's, as the built-in ones take any room that there is
 */
record SimulatedBlocking(CircuitNetwork system, LightpathResult result, RunFigures writer, boolean mayRefuse)
        implements Blocking {

    @Override
    public Figure ofDemand(int demand, String metric) {
        return writer.incidentalLoss(
                system.demands().get(demand).trafficClass(),
                metric,
                measure(metric).demands().get(demand));
    }

    @Override
    public Figure ofClass(int rank, String metric) {
        Optional<Estimate> estimate = RunFigures.pick(measure(metric).classes(), rank);
        return metric.equals(Metrics.LOSS)
                ? writer.loss(rank, estimate)
                : writer.incidentalLoss(rank, metric, estimate);
    }

    private LightpathResult.Blocking measure(String metric) {
        return metric.equals(Metrics.LOSS) ? result.requests() : result.bitRate();
    }

    @Override
    public Figure throughput(int rank) {
        double load = system.demands().stream()
                .filter(demand -> demand.trafficClass() == rank)
                .mapToDouble(CircuitNetwork.Demand::load)
                .sum();
        Optional<Estimate> accepted = result.requests()
                .classes()
                .of(rank)
                .map(lost -> new Estimate(1 - lost.value(), 1 - lost.high(), 1 - lost.low()));
        return writer.delivered(rank, Metrics.THROUGHPUT, accepted, load);
    }

    @Override
    public List<Figure> causes() {
        return Arrays.stream(Cause.values())
                .filter(cause -> mayRefuse || cause != Cause.REFUSED)
                .map(cause -> writer.incidentalLoss(
                        Figure.TOTAL,
                        metric(cause),
                        Optional.ofNullable(result.causes().get(cause))))
                .toList();
    }

    private static String metric(Cause cause) {
        return switch (cause) {
            case NO_REACH -> Metrics.NO_REACH;
            case NO_CAPACITY -> Metrics.NO_CAPACITY;
            case NOT_ADJACENT -> Metrics.NOT_ADJACENT;
            case NOT_ALIGNED -> Metrics.NOT_ALIGNED;
            case REFUSED -> Metrics.REFUSED;
        };
    }

    @Override
    public Figure use(int spectrum) {
        return writer.delivered(Figure.TOTAL, Metrics.LINK_USE, result.linkUse().get(spectrum), 1);
    }
}
