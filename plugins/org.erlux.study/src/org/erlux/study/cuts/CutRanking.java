package org.erlux.study.cuts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;

/**
 * The cuts of a network, the most harmful first.
 *
 * @param method the name of the method that solved each network
 * @param allocator the name of the user's allocator that it ran
 * @param intact the state with nothing cut
 * @param complete false if the work was cancelled, so that some cuts are missing
 */
public record CutRanking(
        String method, Optional<String> allocator, Trust trust, Cut intact, List<Cut> cuts, boolean complete) {
    /** A cut whose harm is unknown comes first, since it may be the worst. */
    private static final Comparator<Cut> WORST_FIRST = Comparator.comparingDouble(
            cut -> -cut.harm().map(Cut.Harm::addedLostLoad).orElse(Double.POSITIVE_INFINITY));

    public CutRanking {
        cuts = cuts.stream().sorted(WORST_FIRST).toList();
    }

    /** The intact network, and then the cuts. */
    public List<Cut> withIntact() {
        return Stream.concat(Stream.of(intact), cuts.stream()).toList();
    }

    /** Those that it has figures for, in order. */
    public List<CutColumn> columns() {
        return Stream.of(CutColumn.values())
                .filter(column -> !column.isNumber() || column.number(intact).isPresent())
                .toList();
    }

    /** What to say under the table. */
    public String describe() {
        return Names.count(cuts.size(), "cut") + (complete ? "" : " before the work was cancelled") + ", by " + method
                + allocator.map(name -> " with " + name).orElse("") + " (" + trust.getLiteral()
                + "). A demand that is cut off is lost whole.";
    }
}
