package org.erlux.simulation.internal.node;

import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.scheduler.BookingScheduler;
import org.erlux.simulation.internal.scheduler.ConverterPool;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.internal.traffic.EventQueue;

/** One replication of the ports of a switch, whose bursts are offered in order of time. */
public final class SwitchRun {
    private final SwitchModel model;
    private final StopSignal signal;
    private final PortRun[] ports;
    private final SwitchState state;
    private final EventQueue nextBursts = new EventQueue();
    private final double countedSince;
    private long counted;

    /** Where {@link #advance} has got to; 0 if bursts have been offered by number since. */
    private double clock;

    /** Starts a replication, and runs its warm-up. */
    public SwitchRun(SwitchModel model, UniformRandomProvider random, StopSignal signal) {
        this.model = model;
        this.signal = signal;
        ports = model.ports().stream()
                .map(port -> new PortRun(port, port.arrivals(model.settlingTime(), random)))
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
        counted = 0;
    }

    public SwitchState state() {
        return state;
    }

    /** When the next burst is due. */
    private double nextTime() {
        return nextBursts.firstTime();
    }

    /** Offers so many bursts. */
    public void offer(long bursts) {
        counted += bursts;
        clock = 0;
        for (long left = bursts; left > 0; left -= StopSignal.STEPS) {
            signal.check();
            int batch = (int) Math.min(left, StopSignal.STEPS);
            if (ports.length == 1) {
                offerAtOnlyPort(batch);
            } else {
                for (int burst = 0; burst < batch; burst++) {
                    offerNext();
                }
            }
        }
    }

    /**
     * Moves the clock on, offers the bursts due by then, and returns the time. The clock does not follow the arrivals,
     * so it finds the switch as a Poisson burst would.
     */
    public double advance(double duration) {
        clock = (clock == 0 ? nextTime() + model.settlingTime() : clock) + duration;
        while (nextTime() < clock) {
            signal.check();
            offerNext();
            counted++;
        }
        return clock;
    }

    /** The bursts offered since the warm-up. */
    public long counted() {
        return counted;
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
    public void tallyLosses(int port, PortFigures figures, Tally tally) {
        ports[port].tallyLosses(figures, tally);
    }

    /** Adds the delays at a port since the warm-up, and how busy the converters were that it may use. */
    public void tallyDelaysAndConverters(int port, PortFigures figures, Tally tally) {
        ports[port].tallyDelays(figures, tally);
        tallyUse(state.scheduler(port).ownPool(), figures.converterUse(), tally);
        tallyUse(state.shared(), figures.sharedConverterUse(), tally);
    }

    /** Time is counted in arrivals, as an interval takes its base for a number of trials. */
    private void tallyUse(ConverterPool pool, int figure, Tally tally) {
        if (pool.size() > 0) {
            tally.addBase(figure, (nextTime() - countedSince) * model.rate());
            tally.addAmount(figure, pool.busyTime() / pool.size() * model.rate());
        }
    }
}
