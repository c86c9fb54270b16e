package org.erlux.simulation.internal.node;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.internal.run.Pulse;
import org.erlux.simulation.internal.scheduler.BookingScheduler;
import org.erlux.simulation.internal.scheduler.ConverterPool;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.internal.traffic.EventQueue;

/** One replication of the ports of a switch, whose bursts are offered in order of time. */
public final class SwitchRun {
    private final SwitchModel model;
    private final List<PortFigures> figures;
    private final Pulse pulse;
    private final PortRun[] ports;
    private final SwitchState state;
    private final EventQueue nextBursts = new EventQueue();
    private final double countedSince;

    /** Starts a replication, and runs its warm-up. */
    public SwitchRun(SwitchModel model, UniformRandomProvider random, Pulse pulse) {
        this.model = model;
        this.pulse = pulse;
        figures = PortFigures.of(model);
        ports = figures.stream()
                .map(port -> new PortRun(port, port.port().arrivals(model.settlingTime(), random)))
                .toArray(PortRun[]::new);
        state = new SwitchState(model, random, port -> ports[port]);
        for (int port = 0; port < ports.length; port++) {
            nextBursts.add(ports[port].nextTime(), port);
        }
        offer(model.warmUp());
        for (int port = 0; port < ports.length; port++) {
            ports[port].clear();
            state.scheduler(port).ownPool().forgetBusyTime();
        }
        state.shared().forgetBusyTime();
        countedSince = nextTime();
    }

    public SwitchState state() {
        return state;
    }

    /** When the next burst is due. */
    public double nextTime() {
        return nextBursts.firstTime();
    }

    /** Offers so many bursts. */
    public void offer(long bursts) {
        for (long left = bursts; left > 0; left -= Pulse.STEPS) {
            pulse.check();
            int batch = (int) Math.min(left, Pulse.STEPS);
            if (ports.length == 1) {
                offerAtOnlyPort(batch);
            } else {
                for (int burst = 0; burst < batch; burst++) {
                    offerNext();
                }
            }
        }
    }

    /** Offers the bursts that are due before some time. */
    public void offerUntil(double time) {
        while (nextTime() < time) {
            pulse.check();
            offerNext();
        }
    }

    private void offerAtOnlyPort(int bursts) {
        PortRun port = ports[0];
        BookingScheduler scheduler = state.scheduler(0);
        for (int burst = 0; burst < bursts; burst++) {
            port.offer(scheduler);
        }
        nextBursts.postponeFirst(port.nextTime());
    }

    private void offerNext() {
        int port = nextBursts.first();
        ports[port].offer(state.scheduler(port));
        nextBursts.postponeFirst(ports[port].nextTime());
    }

    /** Adds what a port's classes have lost since the warm-up. */
    public void tallyLosses(int port, Tally tally) {
        ports[port].tallyLosses(tally);
    }

    /** Adds the delays at a port since the warm-up, and how busy the converters were that it may use. */
    public void tallyDelaysAndConverters(int port, Tally tally) {
        ports[port].tallyDelays(tally);
        tallyUse(state.scheduler(port).ownPool(), figures.get(port).converterUse(), tally);
        tallyUse(state.shared(), figures.get(port).sharedConverterUse(), tally);
    }

    /** Time is counted in arrivals, as an interval takes its base for a number of trials. */
    private void tallyUse(ConverterPool pool, int figure, Tally tally) {
        if (pool.size() > 0) {
            tally.addBase(figure, (nextTime() - countedSince) * model.rate());
            tally.addAmount(figure, pool.busyTime() / pool.size() * model.rate());
        }
    }
}
