package org.erlux.simulation.internal.network;

import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.channels.Relaxation;

/**
 * How much there is to simulate in a network, if no burst is lost.
 *
 * @param hopRate the offers to all ports in a unit of time
 * @param longestHop about the longest time between two events of one burst
 * @param settlingTime the time in which the sources' bursts in progress are offered
 * @param warmUp the bursts that set out before a replication counts
 * @param workPerBurst in offers to a plain port
 */
record Workload(double hopRate, double longestHop, double settlingTime, long warmUp, double workPerBurst) {
    private static final int SETTLING_MEMORIES = 10;
    private static final double MOST_IN_FLIGHT = 2e6;

    /** What a hop costs a burst that has a record, beside the port's own work. */
    private static final int RECORD_WORK = 2;

    static Workload of(NetworkLayout layout) {
        double[] workOfLink = new double[layout.ports.length];
        double longestHop = 0;
        for (int link = 0; link < workOfLink.length; link++) {
            Port port = layout.ports[link];
            workOfLink[link] = work(port, layout.mustKeepWavelength(link));
            longestHop = Math.max(longestHop, port.propagation() + port.longestWait());
        }
        double longestJourney = 0;
        double inFlight = 0;
        double hopRate = 0;
        double work = 0;
        for (int index = 0; index < layout.flows.length; index++) {
            Flow flow = layout.flows[index];
            double rate = layout.rate(index);
            if (rate > 0) {
                double journey = flow.longestJourney(layout.ports);
                longestJourney = Math.max(longestJourney, journey);
                longestHop = Math.max(longestHop, flow.lead());
                inFlight += rate * journey;
                hopRate += rate * flow.route().length;
                int recordWork = layout.firstSteps[index] == NetworkLayout.NOT_PLAIN ? RECORD_WORK : 0;
                for (int link : flow.route()) {
                    work += rate * (workOfLink[link] + recordWork);
                }
            }
        }
        Require.that(
                inFlight <= MOST_IN_FLIGHT,
                "About %,.0f bursts would be in flight at once, past the simulation's limit of %,.0f."
                        + " Shorter links or longer bursts would bring it down.",
                inFlight,
                MOST_IN_FLIGHT);
        double rate = layout.mix.rate();
        double settlingTime = SETTLING_MEMORIES * layout.mix.memory();
        // After the longest journey every link has all its traffic. What is then in flight has crossed links that had
        // less, so it too is let through: that takes a mean journey.
        long warmUp =
                layout.mix.arrivalsIn(2 * settlingTime + longestJourney + inFlight / rate + queueing(layout)) + 100;
        return new Workload(hopRate, longestHop + settlingTime, settlingTime, warmUp, work / rate);
    }

    /** How long the slowest queue in delay lines takes to settle, at the loads offered to it. */
    private static double queueing(NetworkLayout layout) {
        if (!layout.figures.waits()) {
            return 0;
        }
        double[][] loads = new double[layout.ports.length][layout.figures.classes()];
        double[][] rates = new double[loads.length][layout.figures.classes()];
        for (int index = 0; index < layout.flows.length; index++) {
            Flow flow = layout.flows[index];
            for (int link : flow.route()) {
                loads[link][flow.trafficClass()] += layout.load(index);
                rates[link][flow.trafficClass()] += layout.rate(index);
            }
        }
        double longest = 0;
        for (int link = 0; link < loads.length; link++) {
            longest = Math.max(longest, Relaxation.time(layout.ports[link].channels(), loads[link], rates[link]));
        }
        return longest;
    }

    /** A port that must search its channels does so at each delay. */
    private static double work(Port port, boolean keepsWavelength) {
        boolean searches = port.reserves()
                || port.hasDelayLines()
                || port.channels().conversion() && (keepsWavelength || port.heedsWavelength());
        double passes = Math.sqrt(port.channels().delayLines().count());
        return searches ? 1 + passes * port.channels().poolSize() / 8 : 1;
    }
}
