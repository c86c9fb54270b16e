package org.erlux.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.erlux.edit.Buffers;
import org.erlux.edit.Deletion;
import org.erlux.edit.Sources;
import org.erlux.model.BufferPolicy;
import org.erlux.model.ClassShare;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Mixture;
import org.erlux.model.Network;
import org.erlux.model.SimpleDistribution;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Threshold;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.settings.Declaration;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/** The small tables of the properties form, most with a row for each class. */
final class Tables {
    private final Network network;
    private final Features features;

    Tables(Network network, Features features) {
        this.network = network;
        this.features = features;
    }

    Property classes() {
        Predicate<TrafficClass> sendsBursts = Declaration.of(Literals.TRAFFIC_CLASS__BURST_LENGTH)::appliesTo;
        boolean withLengths = network.getClasses().stream().anyMatch(sendsBursts);
        return grid(
                withLengths
                        ? List.of(
                                "Class",
                                Circuits.areSwitchedIn(network) ? "Holding time" : "Mean length",
                                "Loss target")
                        : List.of("Class", "Loss target"),
                network.getClasses(),
                trafficClass -> {
                    List<Property> row = new ArrayList<>();
                    row.add(features.of(List.of(trafficClass), Literals.ELEMENT__NAME));
                    if (withLengths) {
                        row.add(
                                sendsBursts.test(trafficClass)
                                        ? meanLength(trafficClass)
                                        : new Property.Remark("one slot"));
                    }
                    row.add(features.of(List.of(trafficClass), Literals.TRAFFIC_CLASS__LOSS_TARGET));
                    return row;
                });
    }

    private Property meanLength(TrafficClass trafficClass) {
        return trafficClass.getBurstLength() instanceof SimpleDistribution law
                ? features.of(List.of(law), Literals.SIMPLE_DISTRIBUTION__MEAN)
                : new Property.Remark("mixed");
    }

    Property loads(List<Source> sources) {
        return grid(
                List.of("Source", "Load"),
                sources,
                source -> List.of(
                        new Property.Remark(Names.of(source)), features.of(List.of(source), Literals.SOURCE__LOAD)));
    }

    Property parts(Mixture mixture) {
        return grid(
                List.of("Weight", "Mean", "Exp.", ""),
                mixture.getParts(),
                part -> List.of(
                        features.of(List.of(part), Literals.MIXTURE_PART__WEIGHT),
                        features.of(List.of(part), Literals.MIXTURE_PART__MEAN),
                        features.of(List.of(part), Literals.MIXTURE_PART__EXPONENTIAL),
                        new Property.Push("×", "Removes this part.", () -> Deletion.delete(List.of(part)))));
    }

    Property shares(List<SlottedSource> sources) {
        return grid(List.of("Class", "Share", "Part"), network.getClasses(), trafficClass -> {
            List<Optional<Double>> shares = sources.stream()
                    .map(source -> Sources.shareOf(source, trafficClass).map(ClassShare::getShare))
                    .toList();
            double total = sources.get(0).getShares().stream()
                    .mapToDouble(ClassShare::getShare)
                    .sum();
            Property share = new Property.Typed(
                    "Share",
                    Names.help(Literals.CLASS_SHARE__SHARE) + " Leave it empty if the source does not send the class.",
                    shared(shares.stream().map(each -> each.map(Numbers::exact).orElse(""))),
                    "not sent",
                    text -> {
                        Double value =
                                text.isBlank() ? null : (Double) Features.read(Literals.CLASS_SHARE__SHARE, text);
                        return () -> sources.forEach(source -> Sources.setShare(source, trafficClass, value));
                    },
                    network.getClasses().indexOf(trafficClass) == 0
                            ? features.problemOf(sources, Literals.SLOTTED_SOURCE__SHARES)
                            : "");
            String part = sources.size() == 1 && total > 0
                    ? shares.get(0)
                            .map(value -> Numbers.rounded(100 * value / total, 3) + " %")
                            .orElse("")
                    : "";
            return List.of(new Property.Remark(Names.of(trafficClass)), share, new Property.Remark(part));
        });
    }

    /** The thresholds of the lower classes; no table where there are none to set. */
    Optional<Property> thresholds(List<FdlBuffer> buffers) {
        List<TrafficClass> classes = network.getClasses();
        if (classes.size() < 2 || buffers.stream().anyMatch(buffer -> buffer.getPolicy() == BufferPolicy.FIFO)) {
            return Optional.empty();
        }
        int most = buffers.stream().mapToInt(FdlBuffer::getDelayLines).min().orElseThrow();
        return Optional.of(grid(List.of("Class", "Threshold"), classes.subList(1, classes.size()), trafficClass -> {
            List<Threshold> stated = buffers.stream()
                    .flatMap(buffer -> Models.thresholdOf(buffer, trafficClass).stream())
                    .toList();
            return List.of(
                    new Property.Remark(Names.of(trafficClass)),
                    new Property.Typed(
                            "Threshold",
                            Names.help(Literals.THRESHOLD) + " You can also drag its mark in the diagram.",
                            shared(buffers.stream()
                                    .map(buffer -> Models.thresholdsInForce(buffer)
                                            .get(classes.indexOf(trafficClass))
                                            .toString())),
                            "",
                            text -> {
                                int places = (Integer) Features.read(Literals.THRESHOLD__PLACES, text);
                                if (places > most) {
                                    throw new IllegalArgumentException("The threshold is " + places
                                            + ". Make it at most " + most + ", the number of delay lines.");
                                }
                                return () ->
                                        buffers.forEach(buffer -> Buffers.setThreshold(buffer, trafficClass, places));
                            },
                            features.problemOf(stated, Literals.THRESHOLD__PLACES)));
        }));
    }

    private static String shared(Stream<String> texts) {
        List<String> distinct = texts.distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : null;
    }

    private static <T> Property grid(List<String> titles, List<T> things, Function<T, List<Property>> row) {
        return new Property.Grid(titles, things.stream().map(row).toList());
    }
}
