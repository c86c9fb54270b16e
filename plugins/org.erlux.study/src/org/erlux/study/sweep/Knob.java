package org.erlux.study.sweep;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EcorePackage;
import org.erlux.analysis.solver.SolverException;
import org.erlux.edit.Buffers;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Distribution;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Mixture;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.SimpleDistribution;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Numbers;

/** One number of a model that a parameter stands for. */
record Knob(double present, DoubleConsumer setter) {

    static Stream<Knob> attribute(Scope scope, EAttribute attribute) {
        boolean whole = attribute.getEType() == EcorePackage.Literals.EINT
                || attribute.getEType() == EcorePackage.Literals.EINTEGER_OBJECT;
        return scope.holders(attribute)
                .map(holder -> new Knob(
                        holder.eGet(attribute) instanceof Number number ? number.doubleValue() : 0,
                        value -> holder.eSet(attribute, whole ? (Object) (int) value : (Object) value)));
    }

    static Stream<Knob> channels(Scope scope) {
        return scope.ports().stream()
                .map(port -> new Knob(
                        channelsOf(port),
                        value -> port.getWavelengths()
                                .setCount(whole(value / port.getFibres(), "wavelengths a fibre"))));
    }

    /** The threshold of the scope's class, or else of the lowest class at each port. */
    static Stream<Knob> threshold(Scope scope) {
        return scope.offers().stream()
                .filter(offer -> offer.port() != null && offer.sends(scope.only()))
                .filter(offer -> offer.port().getBuffer() != null
                        && offer.port().getBuffer().getPolicy() != BufferPolicy.FIFO)
                .flatMap(offer -> {
                    FdlBuffer buffer = offer.port().getBuffer();
                    List<TrafficClass> classes = offer.classes();
                    TrafficClass held = scope.only() != null ? scope.only() : classes.get(classes.size() - 1);
                    int rank = scope.network().getClasses().indexOf(held);
                    return Stream.of(new Knob(
                                    Models.thresholdsInForce(buffer).get(rank),
                                    value -> setThreshold(buffer, held, (int) value)))
                            .filter(knob -> rank > 0);
                });
    }

    private static void setThreshold(FdlBuffer buffer, TrafficClass held, int places) {
        if (places < 0 || places > buffer.getDelayLines()) {
            throw SolverException.refusal(
                    "A threshold is from 0 to the number of delay lines, " + buffer.getDelayLines() + ".");
        }
        Buffers.setThreshold(buffer, held, places);
    }

    static Stream<Knob> sourcesPerChannel(Scope scope) {
        return scope.holders(Literals.ON_OFF_SOURCE__POPULATION)
                .map(OnOffSource.class::cast)
                .map(source -> new Knob(
                        source.getPopulation() / channelsOf(source.getOutput()),
                        value -> source.setPopulation(whole(value * channelsOf(source.getOutput()), "sources"))));
    }

    static Stream<Knob> meanLength(Scope scope) {
        return scope.classes().stream()
                .map(TrafficClass::getBurstLength)
                .map(law -> new Knob(Models.meanOf(law), value -> setMean(law, value)));
    }

    private static void setMean(Distribution law, double mean) {
        if (law instanceof Mixture mixture) {
            double factor = mean / Models.meanOf(mixture);
            mixture.getParts().forEach(part -> part.setMean(part.getMean() * factor));
        } else {
            ((SimpleDistribution) law).setMean(mean);
        }
    }

    /** The share of the scope's class, or else of the highest class at each port. */
    static Stream<Knob> share(Scope scope) {
        return offers(scope).filter(offer -> offer.classes().size() > 1).map(offer -> {
            TrafficClass favoured =
                    scope.only() != null ? scope.only() : offer.classes().get(0);
            return new Knob(offer.load(favoured) / offer.load(null), value -> offer.setShare(favoured, value));
        });
    }

    static Stream<Knob> load(Scope scope) {
        return offers(scope)
                .map(offer -> new Knob(offer.load(scope.only()), value -> offer.setLoad(scope.only(), value)));
    }

    static Stream<Knob> channelLoad(Scope scope) {
        return offers(scope)
                .filter(offer -> offer.port() != null)
                .map(offer -> new Knob(
                        offer.load(scope.only()) / channelsOf(offer.port()),
                        value -> offer.setLoad(scope.only(), value * channelsOf(offer.port()))));
    }

    static Stream<Knob> loadFactor(Scope scope) {
        Offer all = new Offer(scope.sources(), scope.demands(), null);
        return Stream.of(new Knob(1, value -> all.scale(scope.only(), value)))
                .filter(knob -> all.load(scope.only()) > 0);
    }

    private static Stream<Offer> offers(Scope scope) {
        return scope.offers().stream().filter(offer -> offer.sends(scope.only()));
    }

    static double channelsOf(OutputPort port) {
        return (double) port.getFibres() * port.getWavelengths().getCount();
    }

    private static int whole(double value, String things) {
        int nearest = (int) Math.rint(value);
        if (Math.abs(value - nearest) > 1e-9) {
            throw SolverException.refusal(
                    "This would take " + Numbers.rounded(value, 6) + " " + things + ", which is not a whole number.");
        }
        return nearest;
    }
}
