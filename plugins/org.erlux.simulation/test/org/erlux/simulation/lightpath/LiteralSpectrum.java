package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.simulation.lightpath.CircuitNetwork.Link;
import org.erlux.simulation.lightpath.LightpathResult.Cause;
import org.erlux.simulation.lightpath.LightpathResult.Lightpath;

/** The rules as they are stated, slot by slot. Each slot of each link holds the time at which it falls free. */
final class LiteralSpectrum {

    private record Gap(int start, int size) {}

    private final CircuitNetwork network;
    private final double[][] freeAt;
    private double now;

    LiteralSpectrum(CircuitNetwork network) {
        this.network = network;
        freeAt = network.links().stream().map(link -> new double[link.slots()]).toArray(double[][]::new);
    }

    void advanceTo(double time) {
        now = time;
    }

    void hold(Lightpath lightpath, double until) {
        for (int link : lightpath.links()) {
            for (int slot = 0; slot < lightpath.width(); slot++) {
                freeAt[link][lightpath.slot() + slot] = until;
            }
        }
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
            if (at == from || network.converting().contains(at)) {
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
        List<Gap> gaps = gaps(links).stream().filter(gap -> gap.size() >= width).toList();
        List<Integer> starts = new ArrayList<>();
        gaps.forEach(gap -> IntStream.rangeClosed(gap.start(), gap.start() + gap.size() - width)
                .forEach(starts::add));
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
            List<Gap> gaps = gaps(List.of(link));
            if (gaps.stream().mapToInt(Gap::size).sum() < width) {
                return Cause.NO_CAPACITY;
            }
            if (gaps.stream().allMatch(gap -> gap.size() < width)) {
                cause = Cause.NOT_ADJACENT;
            }
        }
        return cause;
    }

    private int mostUsed(List<Integer> starts, int width) {
        int best = -1;
        int most = -1;
        for (int start : starts) {
            int use = 0;
            for (double[] link : freeAt) {
                for (int slot = start; slot < Math.min(start + width, link.length); slot++) {
                    use += link[slot] > now ? 1 : 0;
                }
            }
            best = use > most ? start : best;
            most = Math.max(most, use);
        }
        return best;
    }

    private List<Gap> gaps(List<Integer> links) {
        List<Gap> gaps = new ArrayList<>();
        for (int slot = 0, size = 0; slot <= freeAt[links.get(0)].length; slot++) {
            boolean free = true;
            for (int link : links) {
                free &= slot < freeAt[link].length && freeAt[link][slot] <= now;
            }
            if (!free && size > 0) {
                gaps.add(new Gap(slot - size, size));
            }
            size = free ? size + 1 : 0;
        }
        return gaps;
    }
}
