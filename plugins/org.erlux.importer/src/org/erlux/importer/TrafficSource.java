package org.erlux.importer;

import java.util.List;
import java.util.stream.IntStream;
import org.erlux.model.Network;

/** Where the demands of a {@link TrafficPlan} come from. Their values become erlangs by a {@link LoadRule}. */
public sealed interface TrafficSource
        permits TrafficFile,
                TrafficSource.Pasted,
                TrafficSource.AllPairs,
                TrafficSource.ByWeight,
                TrafficSource.Present {
    /** A list or a matrix as a spreadsheet copies it, or any other text that a traffic file could hold. */
    record Pasted(String text, TableOptions table) implements TrafficSource {}

    /** One unit from each switch to each other. */
    record AllPairs() implements TrafficSource {}

    /** The gravity model: all pairs, as the product of their traffic weights, with one unit each on average. */
    record ByWeight() implements TrafficSource {}

    /**
     * Some of the model's own demands at their present loads, to be scaled. The others stay as they are.
     *
     * @param demands by their index in the model
     */
    record Present(List<Integer> demands) implements TrafficSource {
        public Present {
            demands = demands.stream().distinct().toList();
        }

        public static Present all(Network network) {
            return new Present(
                    IntStream.range(0, network.getDemands().size()).boxed().toList());
        }
    }
}
