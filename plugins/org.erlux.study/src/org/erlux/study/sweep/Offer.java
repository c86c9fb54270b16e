package org.erlux.study.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.study.advice.Loads;

/**
 * Sources or demands whose loads are set together. Where a class is a parameter, null means all classes.
 *
 * @param port the port that the sources feed; null for demands
 */
record Offer(List<Source> sources, List<Demand> demands, OutputPort port) {
    private static final double ROUNDING = 1e-14;

    /** In priority order. */
    List<TrafficClass> classes() {
        Set<TrafficClass> sent = new HashSet<>();
        sources.forEach(source -> sent.addAll(Models.classesOf(source)));
        demands.forEach(demand -> sent.add(demand.getTrafficClass()));
        Network network = Models.networkOf(port != null ? port : demands.get(0));
        return network.getClasses().stream().filter(sent::contains).toList();
    }

    boolean sends(TrafficClass only) {
        return only == null || classes().contains(only);
    }

    double load(TrafficClass only) {
        return sources.stream().mapToDouble(source -> Loads.of(source, only)).sum()
                + demandsOf(only).mapToDouble(Demand::getLoad).sum();
    }

    void scale(TrafficClass only, double factor) {
        sources.forEach(source -> Loads.scale(source, only, factor));
        demandsOf(only).forEach(demand -> demand.setLoad(demand.getLoad() * factor));
    }

    /** Sets the load, keeping the proportions of its parts; where all are 0 they get equal parts. */
    void setLoad(TrafficClass only, double load) {
        if (load(only) > 0) {
            scale(only, load / load(only));
            return;
        }
        List<Source> senders = sources.stream()
                .filter(source -> only == null || Models.classesOf(source).contains(only))
                .toList();
        double each = load / (senders.size() + demandsOf(only).count());
        for (Source source : senders) {
            if (only != null && source instanceof SlottedSource slotted) {
                Loads.set(slotted, only, each);
            } else {
                source.setLoad(each);
            }
        }
        demandsOf(only).forEach(demand -> demand.setLoad(each));
    }

    /**
     * Gives a class a part of the total load. The classes above it keep theirs, and those below share the rest in
     * their present proportions; the lowest class takes its part from all the others.
     */
    void setShare(TrafficClass favoured, double share) {
        List<TrafficClass> classes = classes();
        int place = classes.indexOf(favoured);
        boolean lowest = place == classes.size() - 1;
        List<TrafficClass> others = lowest ? classes.subList(0, place) : classes.subList(place + 1, classes.size());
        double[] loads = others.stream().mapToDouble(this::load).toArray();
        double rest = DoubleStream.of(loads).sum();
        double total = load(null);
        double left = rest + load(favoured) - share * total;
        if (share < 0 || left < -ROUNDING * total) {
            throw SolverException.refusal("The share of " + Names.of(favoured) + " can be from 0 to "
                    + Numbers.rounded((rest + load(favoured)) / total, 6) + ", not " + Numbers.exact(share) + ".");
        }
        setLoad(favoured, share * total);
        for (int other = 0; other < loads.length; other++) {
            double part = rest > 0 ? loads[other] / rest : 1.0 / loads.length;
            setLoad(others.get(other), left > ROUNDING * total ? left * part : 0);
        }
    }

    private Stream<Demand> demandsOf(TrafficClass only) {
        return demands.stream().filter(demand -> only == null || demand.getTrafficClass() == only);
    }
}
