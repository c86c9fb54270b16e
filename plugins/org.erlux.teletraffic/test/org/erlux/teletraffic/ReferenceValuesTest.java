package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.losses;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.erlux.teletraffic.BurstBuffer.Bursts;
import org.erlux.teletraffic.KaufmanRoberts.Requests;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReferenceValuesTest {

    private final Map<String, String> options = new HashMap<>(
            Map.of("--method", "exact", "--channels", "1", "--policy", "fifo", "--lengths", "exponential"));

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "computed.csv")
    void agreesWithTheIndependentImplementation(String arguments, String expected) {
        assertClose(numbers(expected, " "), solve(read(arguments)), arguments);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "ports.csv")
    void agreesInLossAndDelay(String arguments, String losses, Double delay) {
        agreesWithTheIndependentImplementation(arguments, losses);
        if (delay != null) {
            assertClose(
                    delay,
                    number("--granularity") * delayLines().total().meanDelay().orElseThrow(),
                    arguments);
        }
    }

    /** Keeps the options, and returns the kind and the method. */
    private String read(String arguments) {
        String[] words = arguments.split(" ");
        for (int i = 1; i < words.length; i += 2) {
            options.put(words[i], words[i + 1]);
        }
        return words[0] + " " + options.get("--method");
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
            case "converters exact" -> new double[] {converters().exact().loss()};
            case "delay-lines exact" -> losses(delayLines());
            case "multirate exact" -> losses(multirate().losses());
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
        return new FdlBuffer(count("--delay-lines"), policy, thresholds, count("--channels"));
    }

    private SharedConverters converters() {
        return new SharedConverters(count("--wavelengths"), count("--converters"), number("--load"));
    }

    private BufferPerformance delayLines() {
        double[] shares = numbers(options.getOrDefault("--shares", "1"), ",");
        double unit = number("--load") / Arrays.stream(shares).sum();
        LengthDistribution lengths = options.get("--lengths").equals("fixed")
                ? LengthDistribution.fixed(1)
                : LengthDistribution.exponential(1);
        List<Bursts> classes = Arrays.stream(shares)
                .mapToObj(share -> new Bursts(share * unit, lengths))
                .toList();
        return new BurstBuffer(buffer(), number("--granularity"), classes).exact();
    }

    private KaufmanRoberts multirate() {
        double[] widths = list("--widths");
        double[] loads = list("--loads");
        return new KaufmanRoberts(
                count("--slots"),
                IntStream.range(0, widths.length)
                        .mapToObj(c -> new Requests((int) widths[c], loads[c]))
                        .toList());
    }

    private SlottedTraffic traffic() {
        return SlottedTraffic.of(count("--ports"), count("--channels") * number("--channel-load"), list("--shares"));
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
