package org.erlux.benchmarks.simulation;

import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The SSJ yardstick: a loss system with an event for each arrival and each departure, on a fast SSJ generator. */
final class SsjPort {
    private final Simulator simulator = new Simulator();
    private final RandomVariateGen gaps;
    private final RandomVariateGen lengths = new ExponentialGen(new LFSR113(), 1);
    private final int bursts;
    private int free;
    private int offered;
    private int lost;

    SsjPort(int channels, double load, int bursts) {
        gaps = new ExponentialGen(new LFSR113(), load);
        free = channels;
        this.bursts = bursts;
    }

    double loss() {
        simulator.init();
        new Arrival().schedule(gaps.nextDouble());
        simulator.start();
        return (double) lost / offered;
    }

    private final class Arrival extends Event {
        Arrival() {
            super(SsjPort.this.simulator);
        }

        @Override
        public void actions() {
            if (free == 0) {
                lost++;
            } else {
                free--;
                new Departure().schedule(lengths.nextDouble());
            }
            if (++offered < bursts) {
                schedule(gaps.nextDouble());
            }
        }
    }

    private final class Departure extends Event {
        Departure() {
            super(SsjPort.this.simulator);
        }

        @Override
        public void actions() {
            free++;
        }
    }
}
