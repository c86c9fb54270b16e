package org.erlux.edit.label;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.ConverterPool;
import org.erlux.model.Demand;
import org.erlux.model.Distribution;
import org.erlux.model.Element;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Modulation;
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
        if (object instanceof Modulation modulation && modulation.getName() != null) {
            return modulation.getName();
        }
        if (object instanceof Recommendation recommendation) {
            return Names.capitalised(
                            String.valueOf(recommendation.getParameter()).replace('-', ' ')) + " advice";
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

    private static String erlangs(double load) {
        return Quantities.format(load, "Erl", DIGITS);
    }

    private static String nameOf(EObject object) {
        return object == null ? "?" : title(object);
    }

    private static final class Details extends ErluxSwitch<String> {
        @Override
        public String caseTrafficClass(TrafficClass trafficClass) {
            return trafficClass.getLossTarget() == null ? "" : "target " + Numbers.exact(trafficClass.getLossTarget());
        }

        @Override
        public String caseDistribution(Distribution distribution) {
            return "mean " + Quantities.format(Models.meanOf(distribution), "s", DIGITS);
        }

        @Override
        public String caseOutputPort(OutputPort port) {
            if (port.getBuffer() == null) {
                return of(port.getContention());
            }
            return (port.getContention() == Contention.DROP ? "" : of(port.getContention()) + DOT)
                    + of(port.getBuffer().getPolicy());
        }

        @Override
        public String caseWavelengths(Wavelengths wavelengths) {
            int fibres = wavelengths.eContainer() instanceof OutputPort port ? port.getFibres() : 1;
            String size = (fibres == 1 ? "" : fibres + " fibres × ") + wavelengths.getCount() + " λ";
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
