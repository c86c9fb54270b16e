package org.erlux.edit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.erlux.model.Network;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.text.NumberLists;
import org.erlux.model.text.Numbers;

/** Tells and changes what the classes of a network of circuits ask for. */
public final class RequestSizes {
    private static final int DIGITS = 12;

    private RequestSizes() {}

    /** Makes a class ask for what another does. */
    public static void copy(TrafficClass pattern, TrafficClass trafficClass) {
        trafficClass.setWidths(pattern.getWidths());
        trafficClass.setRates(pattern.getRates());
        trafficClass.setWeights(pattern.getWeights());
    }

    /** Makes every class ask for bit rates. A width becomes the rate that fills it at 1 b/s/Hz. */
    public static void byBitRate(Network network) {
        for (TrafficClass trafficClass : network.getClasses()) {
            if (!Circuits.hasBitRates(trafficClass)) {
                List<Double> widths = of(trafficClass);
                Stream<Double> stated = widths.isEmpty() ? Stream.of(1.0) : widths.stream();
                trafficClass.setRates(NumberLists.format(
                        stated.map(width -> Numbers.toDigits(width * network.getSlotWidth(), DIGITS))
                                .toList()));
                SideEffects.note(network, "Each width became the bit rate that fills it at 1 b/s/Hz.");
            }
            trafficClass.setWidths(null);
        }
    }

    /** Makes every class ask for widths. A rate becomes the slots that it takes at 1 b/s/Hz. */
    public static void byWidth(Network network) {
        for (TrafficClass trafficClass : network.getClasses()) {
            if (Circuits.hasBitRates(trafficClass) && trafficClass.getWidths() == null) {
                toWidths(trafficClass, network.getSlotWidth());
                SideEffects.note(network, "Each bit rate became the slots that it takes at 1 b/s/Hz.");
            }
            trafficClass.setRates(null);
        }
    }

    private static void toWidths(TrafficClass trafficClass, double slotWidth) {
        List<Double> rates = numbers(trafficClass.getRates());
        List<Double> weights = numbers(trafficClass.getWeights());
        Map<Double, Double> weightOfWidth = new LinkedHashMap<>();
        for (int index = 0; index < rates.size() && slotWidth > 0; index++) {
            weightOfWidth.merge(
                    Math.ceil(Numbers.toDigits(rates.get(index) / slotWidth, DIGITS)),
                    index < weights.size() ? weights.get(index) : 1,
                    (one, other) -> Numbers.toDigits(one + other, DIGITS));
        }
        trafficClass.setWidths(weightOfWidth.isEmpty() ? null : NumberLists.format(weightOfWidth.keySet()));
        if (weightOfWidth.size() < rates.size()) {
            trafficClass.setWeights(
                    Set.copyOf(weightOfWidth.values()).size() < 2 ? null : NumberLists.format(weightOfWidth.values()));
        }
    }

    /** The bit rates or else the widths of a class; none if they cannot be read. */
    public static List<Double> of(TrafficClass trafficClass) {
        String list = Circuits.hasBitRates(trafficClass) ? trafficClass.getRates() : trafficClass.getWidths();
        return list == null || list.isBlank() ? List.of(1.0) : numbers(list);
    }

    /** The part of a class's requests that has each of its sizes; none if the weights do not fit the sizes. */
    public static List<Double> sharesOf(TrafficClass trafficClass) {
        int count = of(trafficClass).size();
        List<Double> weights = trafficClass.getWeights() == null
                ? Collections.nCopies(count, 1.0)
                : numbers(trafficClass.getWeights());
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        return weights.size() == count && total > 0
                ? weights.stream().map(weight -> weight / total).toList()
                : List.of();
    }

    /** The numbers of a list; none if it cannot be read, as may happen in a file that was written by hand. */
    private static List<Double> numbers(String list) {
        try {
            return NumberLists.parse(list);
        } catch (NumberFormatException shownInProblems) {
            return List.of();
        }
    }
}
