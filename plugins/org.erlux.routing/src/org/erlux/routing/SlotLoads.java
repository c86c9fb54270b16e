package org.erlux.routing;

import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.simulation.lightpath.Sizing;

/** The slots that circuits ask of each link, if every demand took its first path and none were blocked. */
public final class SlotLoads {
    private SlotLoads() {}

    /**
     * For each link of a network of circuits, the mean number of slots that are asked of its spectrum, guard slots
     * included. A demand that is out of reach asks for none.
     *
     * @param loads in erlangs, one for each demand
     */
    public static double[] offered(Routes routes, double[] loads) {
        NetworkSnapshot network = routes.network();
        CircuitSettings circuits = network.circuits().orElseThrow();
        Sizing sizing = Lightpaths.sizing(circuits);
        Spectra spectra = new Spectra(network);
        double[] lengths =
                routes.sumAlongRoutes(link -> network.links().get(link).length());
        double[] bySpectrum = new double[spectra.count()];
        for (int demand = 0; demand < loads.length; demand++) {
            if (loads[demand] > 0 && routes.isRouted(demand)) {
                CircuitSettings.Requests requests =
                        circuits.requests().get(network.demands().get(demand).rank());
                double slots = loads[demand] * meanWidth(requests, sizing, lengths[demand]);
                for (int link : routes.links(demand)) {
                    bySpectrum[spectra.of(link)] += slots;
                }
            }
        }
        return IntStream.range(0, network.links().size())
                .mapToDouble(link -> bySpectrum[spectra.of(link)])
                .toArray();
    }

    private static double meanWidth(CircuitSettings.Requests requests, Sizing sizing, double length) {
        double mean = 0;
        for (int size = 0; size < requests.sizes().size(); size++) {
            mean += requests.probabilities().get(size)
                    * sizing.width(requests.sizes().get(size), length).orElse(0);
        }
        return mean;
    }
}
