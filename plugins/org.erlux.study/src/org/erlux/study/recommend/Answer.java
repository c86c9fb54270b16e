package org.erlux.study.recommend;

import java.util.List;
import org.erlux.analysis.Solution;

/** What a recommender replies. */
public sealed interface Answer {

    /**
     * A change to make.
     *
     * @param current the present value, laid out as the recommender likes
     * @param feasible whether the proposed value meets every target; if not, it is the nearest miss
     * @param note whole sentences on what else to know, such as what would meet the targets; may be empty
     * @param before the subject's figures at the present value
     * @param after the subject's figures at the proposed value
     * @param tradeOff other choices around the proposed one, by their first value; may be empty
     */
    record Proposal(
            List<Double> current,
            List<Double> proposed,
            boolean feasible,
            String note,
            Solution before,
            Solution after,
            List<Choice> tradeOff)
            implements Answer {
        public Proposal {
            current = List.copyOf(current);
            proposed = List.copyOf(proposed);
            tradeOff = List.copyOf(tradeOff);
        }

        /** A change with no other choices beside it. */
        public Proposal(
                List<Double> current,
                List<Double> proposed,
                boolean feasible,
                String note,
                Solution before,
                Solution after) {
            this(current, proposed, feasible, note, before, after, List.of());
        }
    }

    /**
     * The question has no answer until a loss target is set.
     *
     * @param tradeOff what the choices would give, to help the user set one; may be empty
     */
    record NeedsTarget(List<Choice> tradeOff) implements Answer {
        public NeedsTarget {
            tradeOff = List.copyOf(tradeOff);
        }
    }

    /** One value of the parameter, and the figures that it gives. */
    record Choice(List<Double> value, Solution solution) {}
}
