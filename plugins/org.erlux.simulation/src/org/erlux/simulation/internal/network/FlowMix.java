package org.erlux.simulation.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.Source;
import org.erlux.simulation.internal.random.AliasTable;
import org.erlux.simulation.internal.traffic.TrafficMix;

/**
 * The traffic of all flows. The Poisson flows of a class are one source, whose bursts are then dealt to them by lot, so
 * a replication's sources take no longer to set up for many demands than for few.
 */
final class FlowMix {
    private final List<AliasTable> flowsOfSource = new ArrayList<>();
    private final TrafficMix mix;

    /** Takes one source for each flow. */
    FlowMix(List<LengthLaw> classes, List<Source> flows) {
        List<Source> sources = new ArrayList<>();
        List<List<Integer>> poisson = new ArrayList<>();
        classes.forEach(each -> poisson.add(new ArrayList<>()));
        for (int flow = 0; flow < flows.size(); flow++) {
            Source source = flows.get(flow);
            if (source instanceof Source.OnOff) {
                sources.add(source);
                flowsOfSource.add(new AliasTable(new int[] {flow}, new double[] {1}));
            } else if (source.load() > 0) {
                poisson.get(source.trafficClass()).add(flow);
            }
        }
        for (int trafficClass = 0; trafficClass < classes.size(); trafficClass++) {
            int[] own = poisson.get(trafficClass).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            double[] loads = IntStream.of(own)
                    .mapToDouble(flow -> flows.get(flow).load())
                    .toArray();
            if (own.length > 0) {
                sources.add(
                        new Source.Poisson(trafficClass, Arrays.stream(loads).sum()));
                flowsOfSource.add(new AliasTable(own, loads));
            }
        }
        mix = new TrafficMix(classes.stream().map(BurstClass::new).toList(), sources);
    }

    TrafficMix mix() {
        return mix;
    }

    /** For each source of the mix, the flows that its bursts belong to. */
    AliasTable[] flowsOfSources() {
        return flowsOfSource.toArray(AliasTable[]::new);
    }
}
