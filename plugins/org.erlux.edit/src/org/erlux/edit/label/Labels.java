package org.erlux.edit.label;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.erlux.edit.RequestSizes;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.ConverterPool;
import org.erlux.model.Demand;
import org.erlux.model.Distribution;
import org.erlux.model.Element;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.PoissonSource;
import org.erlux.model.Recommendation;
import org.erlux.model.Scheduler;
import org.erlux.model.SlottedSource;
import org.erlux.model.Switch;
import org.erlux.model.Threshold;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.model.util.ErluxSwitch;

/** The short texts that stand for a model's parts in trees, diagrams and reports. */
public final class Labels {
    private static final int DIGITS = 4;
    private static final String DOT = " · ";

    private Labels() {}

    /** An element's name, or what an unnamed part is. */
    public static String title(EObject object) {
        if (object instanceof Element element) {
            return Names.of(element);
        }

        if (object instanceof Recommendation recommendation) {
            String question = String.valueOf(recommendation.getParameter()).replace('-', ' ');
            return Names.capitalised(
                            Circuits.areSwitchedIn(object) ? question.replace("wavelengths", "slots") : question)
                    + " advice";
        }
        if (object instanceof Wavelengths && Circuits.areSwitchedIn(object)) {
            return "Slots";
        }
        return Names.capitalised(Names.of(object.eClass()));
    }

    /** The values that matter most, such as "Poisson · 4 Erl"; empty if there are none. */
    public static String detail(EObject object) {
        return Objects.requireNonNullElse(new Details().doSwitch(object), "");
    }

    /** A value of one of the metamodel's enumerations. */
    public static String of(Enumerator choice) {
        if (choice instanceof BufferPolicy) {
            return choice.getLiteral().toUpperCase(Locale.ROOT);
        }
        return choice == Contention.OFFSET
                ? "offset priority"
                : choice.getLiteral().replace('-', ' ');
    }

    /** "first fit". */
    public static String fitOf(Network network) {
        return network.getFit().getLiteral() + " fit";
    }

    /** What the circuits of a class ask for: "25 to 100 Gb/s", "1 slot". */
    public static String sizesOf(TrafficClass trafficClass) {
        boolean rates = Circuits.hasBitRates(trafficClass);
        List<Double> sizes = RequestSizes.of(trafficClass);
        if (sizes.isEmpty()) {
            return "sizes unreadable";
        }
        double most = Collections.max(sizes);
        return span(Collections.min(sizes), most) + (rates ? " Gb/s" : most == 1 ? " slot" : " slots");
    }

    /** "2 to 9", or one number if the ends are the same. */
    public static String span(double least, double most) {
        return Numbers.exact(least) + (least == most ? "" : " to " + Numbers.exact(most));
    }

    private static String erlangs(double load) {
        return Quantities.format(load, "Erl", DIGITS);
    }

    private static String nameOf(EObject object) {
        return object == null ? "?" : title(object);
    }

    private static final class Details extends ErluxSwitch<String> {
        @Override
        public String caseTrafficClass(TrafficClass trafficClass) {
            String target =
                    trafficClass.getLossTarget() == null ? "" : "target " + Numbers.exact(trafficClass.getLossTarget());
            return Circuits.areSwitchedIn(trafficClass)
                    ? sizesOf(trafficClass) + (target.isEmpty() ? "" : DOT + target)
                    : target;
        }

        @Override
        public String caseNetwork(Network network) {
            return Circuits.areSwitchedIn(network) ? "circuits" + DOT + fitOf(network) : "";
        }

        @Override
        public String caseDistribution(Distribution distribution) {
            return "mean " + Quantities.format(Models.meanOf(distribution), "s", DIGITS);
        }

        @Override
        public String caseOutputPort(OutputPort port) {
            if (Circuits.areSwitchedIn(port)) {
                return fitOf(Models.networkOf(port));
            }
            if (port.getBuffer() == null) {
                return of(port.getContention());
            }
            return (port.getContention() == Contention.DROP ? "" : of(port.getContention()) + DOT)
                    + of(port.getBuffer().getPolicy());
        }

        @Override
        public String caseWavelengths(Wavelengths wavelengths) {
            int fibres = wavelengths.eContainer() instanceof OutputPort port ? port.getFibres() : 1;
            String size = (fibres == 1 ? "" : fibres + " fibres × ")
                    + (Circuits.areSwitchedIn(wavelengths)
                            ? Names.count(wavelengths.getCount(), "slot")
                            : wavelengths.getCount() + " λ");
            return wavelengths.getCount() == 1 ? size : size + DOT + conversionOf(wavelengths);
        }

        private static String conversionOf(Wavelengths wavelengths) {
            if (wavelengths.getConversion() != Conversion.FULL) {
                return "no conversion";
            }
            String range = wavelengths.getTuningRange() == null ? "" : "tuning ±" + wavelengths.getTuningRange();
            String pools = "";
            if (wavelengths.eContainer() instanceof OutputPort port
                    && !Models.sharersOf(port).isEmpty()) {
                pools = port.getConverterPool() == null ? "shared converters" : "own and shared converters";
            } else if (wavelengths.eContainer() instanceof OutputPort port && port.getConverterPool() != null) {
                pools = "own converters";
            }
            if (pools.isEmpty()) {
                return range.isEmpty() ? "full conversion" : range;
            }
            return range.isEmpty() ? pools : pools + DOT + range;
        }

        @Override
        public String caseConverterPool(ConverterPool pool) {
            return Names.count(
                    pool.getConverters(), pool.eContainer() instanceof Switch ? "shared converter" : "converter");
        }

        @Override
        public String caseFdlBuffer(FdlBuffer buffer) {
            String lines = Names.count(buffer.getDelayLines(), "delay line");
            if (Circuits.areSwitchedIn(buffer)) {
                return lines + DOT + "not used by circuits";
            }
            if (!(buffer.eContainer() instanceof OutputPort port) || Models.isSlotted(port)) {
                return lines;
            }
            // A burst that books ahead by an offset leaves voids, which are always filled.
            Scheduler inForce =
                    port.getContention() == Contention.OFFSET ? Scheduler.VOID_FILLING : buffer.getScheduler();
            return lines + DOT + "granularity " + Quantities.format(buffer.getSlotTime(), "s", DIGITS) + DOT
                    + of(inForce);
        }

        @Override
        public String caseThreshold(Threshold threshold) {
            return nameOf(threshold.getTrafficClass()) + " " + threshold.getPlaces();
        }

        @Override
        public String casePoissonSource(PoissonSource source) {
            return "Poisson" + DOT + erlangs(source.getLoad());
        }

        @Override
        public String caseOnOffSource(OnOffSource source) {
            return source.getPopulation() + " on-off" + DOT + erlangs(source.getLoad());
        }

        @Override
        public String caseSlottedSource(SlottedSource source) {
            return source.getInputs() + " slotted" + DOT + erlangs(source.getLoad());
        }

        @Override
        public String caseLink(Link link) {
            return Quantities.format(link.getLength(), "km", DIGITS);
        }

        @Override
        public String caseDemand(Demand demand) {
            return nameOf(demand.getTrafficClass()) + DOT + erlangs(demand.getLoad());
        }

        @Override
        public String caseRecommendation(Recommendation recommendation) {
            return recommendation.isFeasible() ? "" : "misses a target";
        }
    }
}
