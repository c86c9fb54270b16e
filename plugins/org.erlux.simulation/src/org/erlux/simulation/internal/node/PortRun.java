package org.erlux.simulation.internal.node;

import java.util.Arrays;
import org.erlux.simulation.Contention;
import org.erlux.simulation.internal.channels.Booking;
import org.erlux.simulation.internal.scheduler.BookingScheduler;
import org.erlux.simulation.internal.scheduler.BurstScheduler;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.internal.traffic.Arrivals;

/**
 * The bursts of one port in one replication, and the count of what becomes of them. Lengths are counted in units of
 * their class's mean, and every burst offered as 1. That has the right expectation, and less variance.
 */
final class PortRun implements BookingScheduler.Victims {
    private final Arrivals arrivals;
    private final double[] offsets;
    private final long[] offered;
    private final long[] lost;
    private final long[] lines;
    private final double[] lostLengths;

    PortRun(PortModel port, Arrivals arrivals) {
        this.arrivals = arrivals;
        int classes = port.classes();
        offsets = new double[classes];
        Arrays.setAll(offsets, port::offset);
        offered = new long[classes];
        lost = new long[classes];
        lines = new long[classes];
        lostLengths = new double[classes];
        arrivals.next();
    }

    double nextTime() {
        return arrivals.time();
    }

    /** Offers the next burst. */
    void offer(BookingScheduler scheduler) {
        int trafficClass = arrivals.trafficClass();
        double now = arrivals.time();
        double length = arrivals.length();
        int wavelength = scheduler.heedsWavelength() ? arrivals.drawWavelength(scheduler.wavelengths()) : 0;
        offered[trafficClass]++;
        if (scheduler.offer(now, now + offsets[trafficClass], length, trafficClass, wavelength, 0)
                == BurstScheduler.REFUSED) {
            lost[trafficClass]++;
            lostLengths[trafficClass] += length;
        } else {
            lines[trafficClass] += scheduler.line();
            lostLengths[trafficClass] += scheduler.head();
        }
        arrivals.next();
    }

    @Override
    public void displaced(Booking victim, boolean begun) {
        lost[victim.trafficClass()]++;
        lines[victim.trafficClass()] -= victim.line();
        lostLengths[victim.trafficClass()] += victim.length();
    }

    /** Forgets the warm-up. */
    void clear() {
        Arrays.fill(offered, 0);
        Arrays.fill(lost, 0);
        Arrays.fill(lines, 0);
        Arrays.fill(lostLengths, 0);
    }

    void tallyLosses(PortFigures figures, Tally tally) {
        PortModel port = figures.port();
        for (int each = 0; each < offered.length; each++) {
            double mean = port.mix().classes().get(each).length().mean();
            // A packet is scheduled a little shorter than its slot, but counts for all of it.
            double lostLength = port.isSlotted() ? lost[each] : lostLengths[each] / mean;
            tally.addBase(figures.loss(each), offered[each]);
            tally.addAmount(
                    figures.loss(each), port.channels().contention() == Contention.SEGMENT ? lostLength : lost[each]);
            tally.addBase(figures.lostLength(each), offered[each]);
            tally.addAmount(figures.lostLength(each), lostLength);
        }
    }

    void tallyDelays(PortFigures figures, Tally tally) {
        double longest = Math.max(1, figures.port().channels().delayLines().count() - 1);
        for (int each = 0; each < offered.length; each++) {
            // A burst of the warm-up may be displaced after it, which can leave a sum below 0 in a very short run.
            tally.addBase(figures.delay(each), Math.max(0, offered[each] - lost[each]));
            tally.addAmount(figures.delay(each), Math.max(0, lines[each]) / longest);
        }
    }
}
