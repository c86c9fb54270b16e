package org.erlux.simulation.internal.tilting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.internal.node.PortModel;
import org.erlux.simulation.internal.node.SwitchModel;
import org.erlux.simulation.internal.scheduler.BookingScheduler;

/**
 * Bursts that are tilted alike: those of one class, either in one zone of wavelengths at the port under test, or at
 * other ports of the switch.
 *
 * @param zone null for other ports
 * @param lead how much longer their offset is than that of the class under test
 * @param rates by port
 */
record BurstStream(int trafficClass, LengthLaw law, Zone zone, double lead, double[] rates) {

    /** The wavelengths whose rank in distance from the test burst's is from {@code first} up to {@code end}. */
    record Zone(int first, int end) {}

    private record Likeness(int trafficClass, LengthLaw law, double lead) {}

    static List<BurstStream> of(SwitchModel model, int tested, int testedClass) {
        List<PortModel> ports = model.ports();
        double offset = ports.get(tested).offset(testedClass);
        List<BurstStream> streams = new ArrayList<>();
        Map<Likeness, double[]> others = new LinkedHashMap<>();
        for (int index = 0; index < ports.size(); index++) {
            PortModel port = ports.get(index);
            for (int each : port.loadedClasses()) {
                LengthLaw law = port.mix().classes().get(each).length();
                double lead = port.offset(each) - offset;
                if (index != tested) {
                    others.computeIfAbsent(new Likeness(each, law, lead), like -> new double[ports.size()])[index] =
                            port.mix().rate(each);
                    continue;
                }
                for (Zone zone : zones(port, model.converters().isPresent())) {
                    double[] rates = new double[ports.size()];
                    rates[index] = port.mix().rate(each)
                            * (zone.end - zone.first)
                            / port.channels().wavelengths();
                    streams.add(new BurstStream(each, law, zone, lead, rates));
                }
            }
        }
        others.forEach(
                (like, rates) -> streams.add(new BurstStream(like.trafficClass, like.law, null, like.lead, rates)));
        return streams;
    }

    /** The test burst's own wavelength, those that it can reach at the band's edge and elsewhere, and the rest. */
    private static List<Zone> zones(PortModel port, boolean sharesPool) {
        int wavelengths = port.channels().wavelengths();
        int range = BookingScheduler.rangeOf(port.channels());
        boolean pooled = sharesPool || port.channels().converters().isPresent();
        if (!pooled && range == wavelengths - 1) {
            return List.of(new Zone(0, wavelengths));
        }
        int[] borders = IntStream.of(0, 1, range + 1, 2 * range + 1, 4 * range + 1, wavelengths)
                .map(border -> Math.min(border, wavelengths))
                .distinct()
                .toArray();
        return IntStream.range(1, borders.length)
                .mapToObj(end -> new Zone(borders[end - 1], borders[end]))
                .toList();
    }

    /** The wavelength of some rank in distance from a centre. */
    static int wavelength(int rank, int centre, int wavelengths) {
        int toEdge = Math.min(centre, wavelengths - 1 - centre);
        if (rank <= 2 * toEdge) {
            return rank % 2 == 1 ? centre + (rank + 1) / 2 : centre - rank / 2;
        }
        return centre == toEdge ? rank : wavelengths - 1 - rank;
    }

    double rate() {
        return Arrays.stream(rates).sum();
    }
}
