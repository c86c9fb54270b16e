package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.erlux.simulation.lightpath.CircuitNetwork.Link;
import org.erlux.simulation.lightpath.LightpathResult.Cause;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;

/** The rules as they are stated, slot by slot. Each slot of each fibre holds the time at which it falls free. */
final class LiteralSpectrum {

    private record Gap(int start, int size) {}

    private final CircuitNetwork network;
    private final double[][][] freeAt;
    private double now;

    LiteralSpectrum(CircuitNetwork network) {
        this.network = network;
        freeAt = network.links().stream()
                .map(link -> new double[link.fibres()][link.slots()])
                .toArray(double[][][]::new);
    }

    void advanceTo(double time) {
        now = time;
    }

    Lightpath hold(int demand, List<Integer> links, int slot, int width, double until) {
        List<Integer> fibres =
                links.stream().map(link -> firstFibre(link, slot, width)).toList();
        for (int hop = 0; hop < links.size(); hop++) {
            Arrays.fill(freeAt[links.get(hop)][fibres.get(hop)], slot, slot + width, until);
        }
        return new Lightpath(demand, links, fibres, slot, width);
    }

    /** 0 if no modulation reaches. */
    int width(double size, List<Integer> path) {
        if (network.sizing() instanceof Sizing.BitRates rates) {
            double length = Circuits.length(network.links(), path.stream());
            return rates.modulations().stream()
                    .filter(modulation -> modulation.reach() >= length)
                    .mapToInt(
                            each -> (int) Math.ceil(size / rates.slotWidth() / each.efficiency()) + rates.guardSlots())
                    .min()
                    .orElse(0);
        }
        return (int) size + ((Sizing.Widths) network.sizing()).guardSlots();
    }

    List<List<Integer>> segments(int from, List<Integer> path) {
        List<List<Integer>> segments = new ArrayList<>();
        int at = from;
        for (int index : path) {
            if (at == from
                    || network.converting().contains(at)
                    || network.convertingExits().contains(new CircuitNetwork.Exit(at, index))) {
                segments.add(new ArrayList<>());
            }
            segments.get(segments.size() - 1).add(index);
            Link link = network.links().get(index);
            at = link.from() + link.to() - at;
        }
        return segments;
    }

    /** The slots that a fit may choose: one, or any with room for the random fit, or none. */
    List<Integer> choices(Fit fit, List<Integer> links, int width) {
        List<Integer> starts = starts(links, width);
        List<Gap> gaps = new ArrayList<>();
        for (int start : starts) {
            Gap last = gaps.isEmpty() ? null : gaps.get(gaps.size() - 1);
            if (last != null && last.start() + last.size() == start + width - 1) {
                gaps.set(gaps.size() - 1, new Gap(last.start(), last.size() + 1));
            } else {
                gaps.add(new Gap(start, width));
            }
        }
        if (starts.isEmpty()) {
            return starts;
        }
        Gap smallest = gaps.stream()
                .min(Comparator.comparingInt(Gap::size).thenComparingInt(Gap::start))
                .orElseThrow();
        return switch (fit) {
            case FIRST -> List.of(starts.get(0));
            case LAST -> List.of(starts.get(starts.size() - 1));
            case BEST -> List.of(smallest.start());
            case EXACT -> List.of(smallest.size() == width ? smallest.start() : starts.get(0));
            case RANDOM -> starts;
            case MOST_USED -> List.of(mostUsed(starts, width));
        };
    }

    /** What stands in the way on a path that has no room. */
    Cause obstacle(List<Integer> path, int width) {
        Cause cause = Cause.NOT_ALIGNED;
        for (int link : path) {
            if (Arrays.stream(freeAt[link])
                            .flatMapToDouble(Arrays::stream)
                            .filter(time -> time <= now)
                            .count()
                    < width) {
                return Cause.NO_CAPACITY;
            }
            if (starts(List.of(link), width).isEmpty()) {
                cause = Cause.NOT_ADJACENT;
            }
        }
        return cause;
    }

    private int mostUsed(List<Integer> starts, int width) {
        int[] users = new int[starts.get(starts.size() - 1) + width];
        Arrays.stream(freeAt).flatMap(Arrays::stream).forEach(fibre -> {
            for (int slot = 0; slot < Math.min(users.length, fibre.length); slot++) {
                users[slot] += fibre[slot] > now ? 1 : 0;
            }
        });
        int best = -1;
        int most = -1;
        for (int start : starts) {
            int use = Arrays.stream(users, start, start + width).sum();
            best = use > most ? start : best;
            most = Math.max(most, use);
        }
        return best;
    }

    private List<Integer> starts(List<Integer> links, int width) {
        List<Integer> starts = new ArrayList<>();
        for (int start = 0; start < freeAt[links.get(0)][0].length; start++) {
            boolean room = true;
            for (int link : links) {
                room = room && firstFibre(link, start, width) >= 0;
            }
            if (room) {
                starts.add(start);
            }
        }
        return starts;
    }

    private int firstFibre(int link, int start, int width) {
        for (int fibre = 0; fibre < freeAt[link].length; fibre++) {
            double[] slots = freeAt[link][fibre];
            int slot = start + width - 1;
            while (slot >= start && slot < slots.length && slots[slot] <= now) {
                slot--;
            }
            if (slot < start) {
                return fibre;
            }
        }
        return -1;
    }
}
