package org.erlux.study.sweep;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.erlux.analysis.solver.SolverException;
import org.erlux.edit.Buffers;
import org.erlux.edit.Values;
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
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ValueType;
import org.erlux.model.text.Numbers;

/** One number of a model that a parameter stands for. */
record ModelValue(double present, DoubleConsumer setter) {

    private static final List<EClass> LAWS =
            List.of(Literals.EXPONENTIAL, Literals.FIXED, Literals.ERLANG, Literals.LOGNORMAL, Literals.PARETO);

    static final List<String> LAW_NAMES =
            LAWS.stream().map(law -> law.getName().toLowerCase(Locale.ROOT)).toList();

    /** A setting from after format 1 is there only where it means something. */
    static Stream<ModelValue> declared(Scope scope, ModelSetting setting) {
        ValueType type = setting.type();
        return scope.elements()
                .filter(setting.declaration().since() > 1 ? setting::appliesTo : setting::existsOn)
                .map(element -> new ModelValue(
                        toNumber(type, setting.get(element)), value -> setting.set(element, toValue(type, value))));
    }

    private static double toNumber(ValueType type, Object value) {
        return value instanceof Number number
                ? number.doubleValue()
                : Math.max(0, type.words().indexOf(type.format(value)));
    }

    private static Object toValue(ValueType type, double number) {
        if (!type.isNumber()) {
            return type.parse(type.words().get((int) number));
        }
        return type.isWhole() ? (Object) (int) number : (Object) number;
    }

    /** The kind of each class's length law, at the same mean. */
    static Stream<ModelValue> lengthLaw(Scope scope) {
        return scope.classes().stream()
                .map(each -> new ModelValue(
                        Math.max(0, LAWS.indexOf(each.getBurstLength().eClass())),
                        value -> Values.setDistribution(
                                each, Literals.TRAFFIC_CLASS__BURST_LENGTH, LAWS.get((int) value))));
    }

    static Stream<ModelValue> channels(Scope scope) {
        return scope.ports().stream()
                .map(port -> new ModelValue(
                        channelsOf(port),
                        value -> port.getWavelengths()
                                .setCount(whole(value / port.getFibres(), "wavelengths a fibre"))));
    }

    /** The threshold of the scope's class, or else of the lowest class at each port. */
    static Stream<ModelValue> threshold(Scope scope) {
        return scope.offers().stream()
                .filter(offer -> offer.port() != null && offer.sends(scope.only()))
                .filter(offer -> offer.port().getBuffer() != null
                        && offer.port().getBuffer().getPolicy() != BufferPolicy.FIFO)
                .flatMap(offer -> {
                    FdlBuffer buffer = offer.port().getBuffer();
                    List<TrafficClass> classes = offer.classes();
                    TrafficClass held = scope.only() != null ? scope.only() : classes.get(classes.size() - 1);
                    int rank = scope.network().getClasses().indexOf(held);
                    return Stream.of(new ModelValue(
                                    Models.thresholdsInForce(buffer).get(rank),
                                    value -> setThreshold(buffer, held, (int) value)))
                            .filter(each -> rank > 0);
                });
    }

    private static void setThreshold(FdlBuffer buffer, TrafficClass held, int places) {
        if (places < 0 || places > buffer.getDelayLines()) {
            throw SolverException.refusal(
                    "A threshold is from 0 to the number of delay lines, " + buffer.getDelayLines() + ".");
        }
        Buffers.setThreshold(buffer, held, places);
    }

    static Stream<ModelValue> sourcesPerChannel(Scope scope) {
        return scope.elements()
                .filter(OnOffSource.class::isInstance)
                .map(OnOffSource.class::cast)
                .map(source -> new ModelValue(
                        source.getPopulation() / channelsOf(source.getOutput()),
                        value -> source.setPopulation(whole(value * channelsOf(source.getOutput()), "sources"))));
    }

    static Stream<ModelValue> meanLength(Scope scope) {
        return scope.classes().stream()
                .map(TrafficClass::getBurstLength)
                .map(law -> new ModelValue(Models.meanOf(law), value -> setMean(law, value)));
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
    static Stream<ModelValue> share(Scope scope) {
        return offers(scope).filter(offer -> offer.classes().size() > 1).map(offer -> {
            TrafficClass favoured =
                    scope.only() != null ? scope.only() : offer.classes().get(0);
            return new ModelValue(offer.load(favoured) / offer.load(null), value -> offer.setShare(favoured, value));
        });
    }

    static Stream<ModelValue> load(Scope scope) {
        return offers(scope)
                .map(offer -> new ModelValue(offer.load(scope.only()), value -> offer.setLoad(scope.only(), value)));
    }

    static Stream<ModelValue> channelLoad(Scope scope) {
        return offers(scope)
                .filter(offer -> offer.port() != null)
                .map(offer -> new ModelValue(
                        offer.load(scope.only()) / channelsOf(offer.port()),
                        value -> offer.setLoad(scope.only(), value * channelsOf(offer.port()))));
    }

    static Stream<ModelValue> loadFactor(Scope scope) {
        Offer all = new Offer(scope.sources(), scope.demands(), null);
        return Stream.of(new ModelValue(1, value -> all.scale(scope.only(), value)))
                .filter(each -> all.load(scope.only()) > 0);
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
