package org.erlux.cli.calc;

import java.util.Collections;
import java.util.List;
import org.erlux.cli.BadInput;
import org.erlux.model.Contention;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The bufferless kinds of {@code calc}. */
final class CalcKinds {
    private static final String EXAMPLE = "%nExample:%n";

    private CalcKinds() {}

    abstract static class Bufferless extends Calc {
        @Option(names = "--channels", required = true, paramLabel = "K", description = "The number of channels.")
        int channels;
    }

    @Command(
            name = "erlang",
            description = "Poisson bursts, dropped when every channel is busy.",
            footerHeading = EXAMPLE,
            footer = "  erlux calc erlang --channels 32 --load 20")
    static class Plain extends Bufferless {
        @Option(names = "--load", required = true, paramLabel = "A", description = "The offered load, in erlangs.")
        double load;

        @Override
        void build(OutputPort port) {
            setChannels(channels);
            require(load >= 0, "--load", load, "0 or more");
            addPoissonClass(load, 1);
        }
    }

    @Command(
            name = "segmentation",
            description = "Poisson bursts, of which only the head is dropped.",
            footerHeading = EXAMPLE,
            footer = "  erlux calc segmentation --channels 32 --load 16")
    static final class Segmentation extends Plain {
        @Override
        void build(OutputPort port) {
            super.build(port);
            port.setContention(Contention.SEGMENT);
        }
    }

    @Command(
            name = "converters",
            description = "Poisson bursts on a fibre whose wavelengths share a pool of converters.",
            footerHeading = EXAMPLE,
            footer = "  erlux calc converters --wavelengths 32 --converters 8 --load 19.2")
    static final class Converters extends Calc {
        @Option(names = "--wavelengths", required = true, paramLabel = "W", description = "The number of wavelengths.")
        int wavelengths;

        @Option(names = "--converters", required = true, paramLabel = "C", description = "The size of the pool.")
        int converters;

        @Option(names = "--load", required = true, paramLabel = "A", description = "The offered load, in erlangs.")
        double load;

        @Option(
                names = "--tuning-range",
                paramLabel = "D",
                description = "How many wavelengths up or down a converter reaches; any by default.")
        Integer tuningRange;

        @Override
        void build(OutputPort port) {
            require(wavelengths >= 1, "--wavelengths", wavelengths, "1 or more");
            setChannels(wavelengths);
            setConverters(converters);
            if (tuningRange != null) {
                require(tuningRange >= 0, "--tuning-range", tuningRange, "0 or more");
                port.getWavelengths().setTuningRange(tuningRange);
            }
            require(load >= 0, "--load", load, "0 or more");
            addPoissonClass(load, 1);
        }
    }

    @Command(
            name = "priority",
            description = "Classes of Poisson bursts; a higher one preempts a lower.",
            footerHeading = EXAMPLE,
            footer = "  erlux calc priority --channels 32 --rates 4,40 --means 3,0.3")
    static final class Priority extends Bufferless {
        @Option(
                names = "--rates",
                required = true,
                split = ",",
                paramLabel = "L",
                description = "The arrival rate of each class, the highest first.")
        List<Double> rates;

        @Option(
                names = "--means",
                split = ",",
                paramLabel = "M",
                description = "The mean burst length of each class; 1 by default.")
        List<Double> means;

        @Override
        void build(OutputPort port) {
            setChannels(channels);
            port.setContention(Contention.PREEMPT);
            BadInput.unless(!rates.isEmpty(), "--rates has no values. Give one for each class.");
            List<Double> lengths = means == null ? Collections.nCopies(rates.size(), 1.0) : means;
            requireOneEach("--means", lengths, rates.size());
            for (int rank = 0; rank < rates.size(); rank++) {
                require(rates.get(rank) >= 0, "--rates", rates.get(rank), "0 or more");
                require(lengths.get(rank) > 0, "--means", lengths.get(rank), "above 0");
                addPoissonClass(rates.get(rank) * lengths.get(rank), lengths.get(rank));
            }
        }
    }

    @Command(
            name = "on-off",
            description = "A finite population of on-off sources.",
            footerHeading = EXAMPLE,
            footer = "  erlux calc on-off --channels 8 --sources 32 --channel-load 0.8")
    static final class OnOff extends Bufferless {
        @Option(names = "--sources", required = true, paramLabel = "N", description = "The number of sources.")
        int sources;

        @Option(
                names = "--channel-load",
                required = true,
                paramLabel = "R",
                description = "The offered load ÷ the channels.")
        double channelLoad;

        @Override
        void build(OutputPort port) {
            setChannels(channels);
            require(sources >= 1, "--sources", sources, "1 or more");
            require(
                    channelLoad >= 0 && channelLoad * channels < sources,
                    "--channel-load",
                    channelLoad,
                    "0 or more and below " + Numbers.rounded((double) sources / channels, 6)
                            + ", where every source would be on all the time");
            OnOffSource source = addSource(FACTORY.createOnOffSource(), channelLoad * channels);
            source.setPopulation(sources);
            source.setTrafficClass(addClass(1));
        }
    }
}
