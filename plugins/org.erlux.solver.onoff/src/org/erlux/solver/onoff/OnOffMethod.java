package org.erlux.solver.onoff;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Computations;
import org.erlux.analysis.solver.support.Losses;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Contention;
import org.erlux.model.Trust;
import org.erlux.teletraffic.OnOffSources;

/**
 * The chain of like on-off senders. Several sources count as one population if their senders are alike, and without
 * conversion each wavelength has an equal number of them.
 */
final class OnOffMethod implements PortMethod {

    /** Loads of one sender that were worked out by division may differ by rounding. */
    private static final double ROUNDING = 1e-14;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "The Markov chain of like on-off senders: exact for exponential on and off times.";
    }

    @Override
    public Applicability check(PortSnapshot port) {
        List<Traffic.OnOff> sources = sources(port);
        if (sources.isEmpty()) {
            return new Applicability.Unrelated("it is for on-off sources");
        }
        if (port.contention() == Contention.SEGMENT) {
            return new Applicability.Unrelated("it is for a port that drops whole bursts, not for segmentation");
        }
        return Computations.check(() -> checkPort(port, sources)
                .or(() -> checkPopulation(port, senders(sources)))
                .or(() -> senders(sources) <= port.channels() ? Optional.empty() : checkSenders(port, sources))
                .orElseGet(() -> Computations.costing(pool(port).cost(), Trust.EXACT)));
    }

    @Override
    public List<Figure> solve(PortSnapshot port, Settings settings, Progress progress) {
        return Computations.run(() -> {
            double loss = pool(port).loss(progress::checkpoint);
            List<Figure> figures = Losses.byClassAndTotal(port, rank -> Figure.exact(rank, Metrics.LOSS, loss));
            figures.addAll(new Offsets(port).figures());
            return figures;
        });
    }

    private static Optional<Applicability> checkPort(PortSnapshot port, List<Traffic.OnOff> sources) {
        if (sources.size() < PortChecks.activeSources(port).size()) {
            return PortChecks.refused("it needs every source of the port to be on-off");
        }
        if (port.contention() != Contention.DROP && port.loadedRanks().length > 1) {
            return PortChecks.refused("it cannot give a class priority; set the contention rule to drop, or simulate");
        }
        return PortChecks.bufferlessPool(port);
    }

    private static Optional<Applicability> checkPopulation(PortSnapshot port, long senders) {
        if (senders % port.pools() != 0) {
            return PortChecks.refused("without conversion it needs as many senders on each wavelength, but " + senders
                    + " is not a multiple of " + port.pools());
        }
        return senders / port.pools() > Integer.MAX_VALUE
                ? PortChecks.tooLarge(senders + " senders are past the limit of " + Integer.MAX_VALUE)
                : Optional.empty();
    }

    /** None of this matters where every sender has a channel. */
    private static Optional<Applicability> checkSenders(PortSnapshot port, List<Traffic.OnOff> sources) {
        double activity = port.offeredLoad() / senders(sources);
        double mean = port.classes().get(sources.get(0).rank()).length().mean();
        for (Traffic.OnOff source : sources) {
            ClassSnapshot trafficClass = port.classes().get(source.rank());
            if (!trafficClass.length().isExponential()) {
                return PortChecks.refused(
                        "it needs exponential burst lengths, which " + trafficClass.name() + " does not have");
            }
            if (source.offShape().filter(LengthLaw::isExponential).isEmpty()) {
                return PortChecks.refused("it needs off times that are exponential and independent of the bursts");
            }
            if (Math.abs(source.load() / source.population() - activity) > ROUNDING * activity) {
                return PortChecks.refused("it needs like senders, but the sources differ in load ÷ population");
            }
            if (trafficClass.length().mean() != mean) {
                return PortChecks.refused("it needs like senders, but the classes differ in mean burst length");
            }
        }
        return Optional.empty();
    }

    private static OnOffSources pool(PortSnapshot port) {
        return new OnOffSources(
                (int) port.channelsPerPool(),
                (int) (senders(sources(port)) / port.pools()),
                port.offeredLoad() / port.pools());
    }

    private static List<Traffic.OnOff> sources(PortSnapshot port) {
        return PortChecks.activeSources(port).stream()
                .filter(Traffic.OnOff.class::isInstance)
                .map(Traffic.OnOff.class::cast)
                .toList();
    }

    private static long senders(List<Traffic.OnOff> sources) {
        return sources.stream().mapToLong(Traffic.OnOff::population).sum();
    }
}
