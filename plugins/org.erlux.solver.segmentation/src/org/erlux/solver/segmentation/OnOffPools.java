package org.erlux.solver.segmentation;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.teletraffic.Cost;
import org.erlux.teletraffic.SegmentedSources;
import org.erlux.teletraffic.SegmentedSources.Senders;

/**
 * The pools of a segmenting port that has on-off senders. Without conversion the senders of all sources are dealt to
 * the wavelengths in turn, so the pools fall into a few runs of like ones.
 */
final class OnOffPools {

    /**
     * Like pools.
     *
     * @param ranks the class of each group of senders
     */
    private record Run(int pools, SegmentedSources sources, List<Integer> ranks) {}

    private final PortSnapshot port;
    private final List<Traffic.OnOff> onOff = new ArrayList<>();
    private final double[] poissonLoads;
    private final List<Run> runs = new ArrayList<>();

    OnOffPools(PortSnapshot port) {
        this.port = port;
        poissonLoads = new double[port.classes().size()];
        double poissonLoad = 0;
        SortedSet<Integer> ends = new TreeSet<>(List.of(port.pools()));
        long dealt = 0;
        for (Traffic source : PortChecks.activeSources(port)) {
            if (source instanceof Traffic.OnOff senders) {
                onOff.add(senders);
                dealt += senders.population();
                ends.add((int) (dealt % port.pools()));
            } else {
                poissonLoads[((Traffic.Poisson) source).rank()] += source.load();
                poissonLoad += source.load();
            }
        }
        int first = 0;
        for (int end : ends.tailSet(1)) {
            runs.add(run(first, end, poissonLoad / port.pools()));
            first = end;
        }
    }

    private Run run(int first, int end, double poissonLoad) {
        List<Senders> groups = new ArrayList<>();
        List<Integer> ranks = new ArrayList<>();
        long dealt = 0;
        for (Traffic.OnOff source : onOff) {
            int population = source.population();
            boolean oneMore = Math.floorMod(first - dealt, port.pools()) < population % port.pools();
            int count = population / port.pools() + (oneMore ? 1 : 0);
            if (count > 0) {
                groups.add(new Senders(count, source.load() * ((double) count / population)));
                ranks.add(source.rank());
            }
            dealt += population;
        }
        return new Run(end - first, new SegmentedSources((int) port.channelsPerPool(), poissonLoad, groups), ranks);
    }

    Cost cost() {
        List<Cost> costs = runs.stream().map(run -> run.sources().cost()).toList();
        return new Cost(
                0,
                costs.stream().mapToDouble(Cost::operations).sum(),
                costs.stream().flatMap(cost -> cost.refusal().stream()).findFirst());
    }

    /** By rank, the share of a class's packets that is lost; 0 for one with no load. */
    double[] losses(Progress progress) {
        double[] losses = new double[poissonLoads.length];
        for (int index = 0; index < runs.size(); index++) {
            Run run = runs.get(index);
            int done = index;
            SegmentedSources.Losses ofPool =
                    run.sources().losses(fraction -> progress.checkpoint((done + fraction) / runs.size()));
            for (int rank : port.loadedRanks()) {
                losses[rank] += share(run, rank, poissonLoads[rank] / port.pools()) * ofPool.poisson();
            }
            for (int group = 0; group < run.ranks().size(); group++) {
                int rank = run.ranks().get(group);
                double load = run.sources().onOff().get(group).load();
                losses[rank] += share(run, rank, load) * ofPool.onOff().get(group);
            }
        }
        return losses;
    }

    /** The share of a class's load that so much on each pool of a run makes. */
    private double share(Run run, int rank, double loadOfPool) {
        return run.pools() * loadOfPool / port.offeredLoad(rank);
    }
}
