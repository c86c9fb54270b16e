package org.erlux.simulation.internal.scheduler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.internal.channels.Booking;
import org.erlux.simulation.internal.channels.Timetables;

/**
 * Finds the shortest delay at which only bursts that must yield are in the way of a request. Of the channels at that
 * delay it takes the one whose highest victim is lowest, then the one with fewest victims, then any at random.
 */
final class Displacement {
    private final Timetables timetables;
    private final Converters converters;
    private final Request request;
    private final UniformRandomProvider random;
    private final Predicate<Booking> yields;
    private final List<Booking> victims = new ArrayList<>();

    Displacement(
            Timetables timetables,
            Converters converters,
            Request request,
            UniformRandomProvider random,
            Predicate<Booking> yields) {
        this.timetables = timetables;
        this.converters = converters;
        this.request = request;
        this.random = random;
        this.yields = yields;
    }

    /**
     * Looks for a place before some line, and puts it in the request.
     *
     * @param converterFree if not, another wavelength will do only where a victim gives up a converter
     */
    boolean find(int from, int to, int beforeLine, boolean converterFree) {
        int bestLine = beforeLine;
        long leastHarm = Long.MIN_VALUE;
        int ties = 0;
        for (int channel = from; channel < to; channel++) {
            int tooLate = Math.min(beforeLine, bestLine + 1);
            int line = firstLine(channel, tooLate, !converterFree && !request.isOwn(channel));
            if (line >= tooLate) {
                continue;
            }
            long harm = harm();
            if (line < bestLine || harm < leastHarm) {
                bestLine = line;
                leastHarm = harm;
                ties = 0;
            }
            if (harm == leastHarm && (++ties == 1 || random.nextInt(ties) == 0)) {
                request.channel = channel;
                request.line = line;
            }
        }
        return ties > 0;
    }

    /** The first line that will do on a channel. Its victims are collected, unless it is too late. */
    private int firstLine(int channel, int tooLate, boolean needsConverter) {
        int line = 0;
        for (; line < tooLate; line++) {
            line = timetables.firstLineWithout(yields, channel, request.arrival, request.length, request.delays, line);
            if (line >= tooLate) {
                break;
            }
            collectVictims(channel, line);
            if (!needsConverter || freesConverter()) {
                break;
            }
        }
        return line;
    }

    /** The bursts in the way at a place. The list is good until the next call. */
    List<Booking> collectVictims(int channel, int line) {
        victims.clear();
        timetables.collectInTheWay(channel, request.exit(line), request.exit(line) + request.length, victims);
        return victims;
    }

    private boolean freesConverter() {
        for (Booking victim : victims) {
            if (converters.areFreedBy(victim, request.arrival, request.length)) {
                return true;
            }
        }
        return false;
    }

    private long harm() {
        int highest = Integer.MAX_VALUE;
        for (Booking victim : victims) {
            highest = Math.min(highest, victim.trafficClass());
        }
        return (-(long) highest << Integer.SIZE) + victims.size();
    }
}
