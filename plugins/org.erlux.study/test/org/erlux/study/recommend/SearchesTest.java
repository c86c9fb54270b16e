package org.erlux.study.recommend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchesTest {
    @Test
    void fewestFindsEveryBoundaryFromEveryStart() {
        int max = 40;
        for (int start = 1; start <= max + 5; start++) {
            for (int answer = 1; answer <= max + 1; answer++) {
                int least = answer;
                assertEquals(
                        answer > max ? OptionalInt.empty() : OptionalInt.of(answer),
                        Searches.fewest(count -> count >= least, start, max));
            }
        }
    }

    @Test
    void fewestTakesFewTrialsAndOvershootsLittle() {
        List<Integer> tried = new ArrayList<>();
        Searches.fewest(count -> tried.add(count) && count >= 70_000, 10, 1_000_000);
        // A quarter more at each step takes 40 trials to get there, and halving the last step 14.
        assertTrue(tried.size() <= 56, tried.toString());
        assertTrue(Collections.max(tried) <= 87_500);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 0.003, 0.999, 1, 1.5, 4321})
    void largestStaysJustBelowTheBoundary(double boundary) {
        double found = Searches.largest(factor -> Math.pow(factor / boundary, 30), 1e-290, 1e6, 9)
                .orElseThrow();
        assertTrue(found <= boundary);
        assertEquals(1, found / boundary, 2e-8);
    }

    @Test
    void largestStopsAtItsBounds() {
        assertEquals(OptionalDouble.of(5), Searches.largest(factor -> 0, 1e-3, 5, 9));
        assertEquals(OptionalDouble.empty(), Searches.largest(factor -> 2, 1e-3, 5, 9));
    }
}
