package org.erlux.acceptance.figures;

import java.util.List;
import org.erlux.model.BufferPolicy;
import org.erlux.model.BurstSource;
import org.erlux.model.ClassShare;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.ConverterPool;
import org.erlux.model.Distribution;
import org.erlux.model.Erlang;
import org.erlux.model.ErluxFactory;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Lognormal;
import org.erlux.model.Mixture;
import org.erlux.model.MixturePart;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.Pareto;
import org.erlux.model.Scheduler;
import org.erlux.model.SimpleDistribution;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.Threshold;
import org.erlux.model.TrafficClass;

/** Draws the ports of a random model, with their buffers and sources. */
final class RandomPorts {
    private static final ErluxFactory FACTORY = ErluxFactory.eINSTANCE;

    private final Dice dice;
    private final List<TrafficClass> classes;
    private final boolean later;

    RandomPorts(Dice dice, List<TrafficClass> classes) {
        this.dice = dice;
        this.classes = classes;
        later = dice.chance(0.35);
    }

    /** Whether the model may have converter pools and delay lines under bursts, which leave few figures exact. */
    boolean hasLaterSettings() {
        return later;
    }

    /** A port with sources only. */
    void addAlone(Switch node, Contention rule) {
        addSources(addPort(node, rule));
    }

    /** A port whose pool runs short under Poisson bursts, or else one of any sources whose limits are at an extreme. */
    void addWithConverters(Switch node, boolean runsShort) {
        OutputPort port =
                addPort(node, runsShort && dice.chance(0.7) ? Contention.DROP : dice.oneOf(Contention.VALUES));
        int wavelengths = dice.between(2, 6);
        port.getWavelengths().setCount(wavelengths);
        port.getWavelengths().setConversion(Conversion.FULL);
        port.setConverterPool(converterPool());
        if (dice.chance(0.25)) {
            port.getWavelengths().setTuningRange(dice.oneOf(List.of(0, wavelengths - 2, wavelengths - 1)));
        }
        if (runsShort) {
            port.setFibres(1);
            addPoisson(port, dice.uniform(0.5, 1.3));
        } else {
            port.getConverterPool().setConverters(dice.oneOf(List.of(0, channels(port), channels(port) + 1)));
            addSources(port);
        }
    }

    /** A port with delay lines under Poisson bursts, where each burst has one channel to go to. */
    void addWithDelayLines(Switch node) {
        OutputPort port = addPort(node, dice.chance(0.8) ? Contention.DROP : Contention.PREEMPT);
        port.setFibres(1);
        port.setBuffer(buffer());
        if (dice.chance(0.3)) {
            port.setConverterPool(FACTORY.createConverterPool());
            port.getConverterPool().setConverters(0);
        } else {
            port.getWavelengths().setConversion(Conversion.NONE);
        }
        if (dice.chance(0.2)) {
            port.getBuffer().setScheduler(Scheduler.VOID_FILLING);
        }
        addPoisson(port, dice.uniform(0.5, 1.1));
    }

    private void addPoisson(OutputPort port, double channelLoad) {
        int sources = dice.between(1, 3);
        for (int count = 0; count < sources; count++) {
            BurstSource source = FACTORY.createPoissonSource();
            source.setTrafficClass(dice.oneOf(classes));
            source.setLoad(channels(port) * channelLoad / sources);
            connect(source, port);
        }
    }

    /** A port for a link, which may have sources beside the demands. */
    OutputPort addLinked(Switch node, Contention rule) {
        OutputPort port = addPort(node, rule);
        if (dice.chance(0.35)) {
            addSources(port);
        }
        return port;
    }

    private OutputPort addPort(Switch node, Contention rule) {
        OutputPort port = FACTORY.createOutputPort();
        port.setName("out" + node.getOutputPorts().size());
        port.setContention(rule);
        port.setFibres(dice.chance(0.7) ? 1 : 2);
        port.setWavelengths(FACTORY.createWavelengths());
        port.getWavelengths().setCount(dice.between(1, 4));
        port.getWavelengths().setConversion(dice.chance(0.7) ? Conversion.FULL : Conversion.NONE);
        if (later && dice.chance(0.35)) {
            port.setConverterPool(converterPool());
        }
        if (later && dice.chance(0.12)) {
            port.getWavelengths().setTuningRange(dice.between(1, 3));
        }
        if (later && dice.chance(0.35)) {
            port.setBuffer(buffer());
            // Delay lines under bursts have a formula where a burst has one channel.
            if (dice.chance(0.6)) {
                port.setFibres(1);
                port.getWavelengths().setConversion(Conversion.NONE);
                port.setContention(Contention.DROP);
            }
        }
        node.getOutputPorts().add(port);
        return port;
    }

    private void addSources(OutputPort port) {
        double kind = dice.uniform(0, 1);
        if (kind < 0.2) {
            addSlotted(port);
            return;
        }
        int sources = dice.between(1, kind < 0.4 ? 2 : 3);
        double load = channels(port) * dice.uniform(0.5, 1.3) / sources;
        int population = port.getWavelengths().getCount() * dice.between(1, 4) * port.getFibres();
        for (int count = 0; count < sources; count++) {
            boolean onOff = kind < 0.4 || kind < 0.5 && count == 0;
            BurstSource source = onOff ? onOff(population) : FACTORY.createPoissonSource();
            source.setTrafficClass(dice.oneOf(classes));
            source.setLoad(onOff ? Math.min(load, 0.8 * population) : dice.chance(0.05) ? 0 : load);
            connect(source, port);
        }
    }

    private OnOffSource onOff(int population) {
        OnOffSource source = FACTORY.createOnOffSource();
        source.setPopulation(population + (dice.chance(0.15) ? 1 : 0));
        if (dice.chance(0.2)) {
            source.setOffTime(distribution(Dice.TIME, false));
        } else {
            source.setOffFollowsBurst(dice.chance(0.15));
        }
        return source;
    }

    private void addSlotted(OutputPort port) {
        if (dice.chance(0.9)) {
            port.setContention(Contention.DROP);
        }
        SlottedSource source = FACTORY.createSlottedSource();
        source.setInputs(channels(port) + dice.between(1, 5));
        // Inputs that always send can leave nothing to chance, and so no interval to hold a figure to.
        source.setLoad(Math.min(0.95 * source.getInputs(), channels(port) * dice.uniform(0.7, 1.3)));
        for (TrafficClass each : classes) {
            if (source.getShares().isEmpty() || dice.chance(0.8)) {
                ClassShare share = FACTORY.createClassShare();
                share.setTrafficClass(each);
                share.setShare(dice.uniform(0.3, 1));
                source.getShares().add(share);
            }
        }
        connect(source, port);
        if (dice.chance(0.8)) {
            port.setBuffer(buffer());
        }
    }

    ConverterPool converterPool() {
        ConverterPool pool = FACTORY.createConverterPool();
        pool.setConverters(dice.between(0, 4));
        return pool;
    }

    private FdlBuffer buffer() {
        FdlBuffer buffer = FACTORY.createFdlBuffer();
        buffer.setDelayLines(dice.between(1, 4));
        buffer.setSlotTime(Dice.TIME * dice.oneOf(List.of(0.3, 0.5, 1.0)));
        buffer.setPolicy(dice.oneOf(BufferPolicy.VALUES));
        buffer.setScheduler(later && dice.chance(0.25) ? Scheduler.VOID_FILLING : Scheduler.HORIZON);
        int places = buffer.getDelayLines();
        for (TrafficClass lower : classes.subList(1, classes.size())) {
            if (dice.chance(0.8)) {
                places = dice.between(Math.max(0, places - 2), places);
                Threshold threshold = FACTORY.createThreshold();
                threshold.setTrafficClass(lower);
                threshold.setPlaces(places);
                buffer.getThresholds().add(threshold);
            }
        }
        return buffer;
    }

    private static void connect(Source source, OutputPort port) {
        source.setOutput(port);
        ((Switch) port.eContainer()).getSources().add(source);
    }

    private static int channels(OutputPort port) {
        return port.getFibres() * port.getWavelengths().getCount();
    }

    /** Tails stay light enough for a short simulation's interval to hold. */
    Distribution distribution(double mean, boolean exponential) {
        int kind = exponential ? 0 : dice.between(0, 6);
        if (kind == 6) {
            return mixture(mean);
        }
        SimpleDistribution law =
                switch (kind) {
                    case 0 -> FACTORY.createExponential();
                    case 1 -> FACTORY.createErlang();
                    case 2 -> FACTORY.createLognormal();
                    case 3 -> FACTORY.createPareto();
                    default -> FACTORY.createFixed();
                };
        law.setMean(mean);
        if (law instanceof Erlang erlang) {
            erlang.setStages(dice.between(1, 3));
        } else if (law instanceof Lognormal lognormal) {
            lognormal.setVariation(dice.uniform(0.3, 1.2));
        } else if (law instanceof Pareto pareto) {
            pareto.setShape(dice.uniform(3, 5));
        }
        return law;
    }

    private Mixture mixture(double mean) {
        Mixture mixture = FACTORY.createMixture();
        for (double means : List.of(0.5, 2.0)) {
            MixturePart part = FACTORY.createMixturePart();
            part.setMean(means * mean);
            part.setWeight(dice.uniform(0.5, 2));
            part.setExponential(dice.chance(0.3));
            mixture.getParts().add(part);
        }
        return mixture;
    }
}
