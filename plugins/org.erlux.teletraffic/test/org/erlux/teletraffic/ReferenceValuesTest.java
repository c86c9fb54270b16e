package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.losses;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReferenceValuesTest {

    private final Map<String, String> options = new HashMap<>(Map.of("--method", "exact"));

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "computed.csv")
    void agreesWithTheIndependentImplementation(String arguments, String expected) {
        String[] words = arguments.split(" ");
        for (int i = 1; i < words.length; i += 2) {
            options.put(words[i], words[i + 1]);
        }
        assertClose(numbers(expected, " "), solve(words[0] + " " + options.get("--method")), arguments);
    }

    private double[] solve(String method) {
        return switch (method) {
            case "erlang exact" -> new double[] {ErlangB.loss(count("--channels"), number("--load"))};
            case "priority exact" -> losses(pool().exact());
            case "priority conservation" -> losses(pool().conservation());
            case "priority partition" -> losses(pool().partition());
            case "segmentation exact" -> new double[] {Segmentation.loss(count("--channels"), number("--load"))};
            case "segmentation time-average" ->
                new double[] {Segmentation.timeAverageLoss(count("--channels"), number("--load"))};
            case "on-off exact" -> new double[] {population().loss()};
            case "buffer exact" -> losses(buffer().exact(traffic()));
            case "buffer sorted" -> losses(buffer().sorted(traffic()));
            default -> throw new IllegalArgumentException(method);
        };
    }

    private PriorityPool pool() {
        return PriorityPool.of(count("--channels"), list("--rates"), list("--means"));
    }

    private OnOffSources population() {
        return OnOffSources.atChannelLoad(count("--channels"), count("--sources"), number("--channel-load"));
    }

    private FdlBuffer buffer() {
        BufferPolicy policy = BufferPolicy.valueOf(options.get("--policy").toUpperCase(Locale.ROOT));
        List<Integer> thresholds = policy == BufferPolicy.FIFO
                ? List.of()
                : Arrays.stream(list("--thresholds")).mapToObj(t -> (int) t).toList();
        return new FdlBuffer(count("--delay-lines"), policy, thresholds);
    }

    private SlottedTraffic traffic() {
        return SlottedTraffic.of(count("--ports"), number("--channel-load"), list("--shares"));
    }

    private int count(String option) {
        return Integer.parseInt(options.get(option));
    }

    private double number(String option) {
        return Double.parseDouble(options.get(option));
    }

    private double[] list(String option) {
        return numbers(options.get(option), ",");
    }

    private static double[] numbers(String text, String separator) {
        return Arrays.stream(text.split(separator))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
