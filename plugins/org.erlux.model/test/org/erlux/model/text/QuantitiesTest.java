package org.erlux.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @Test
    void onlyALongTailIsAbridged() {
        assertEquals("0.943626… Erl", Numbers.abridged("0.9436263736263737 Erl"));
        assertEquals("3.333333…e-7", Numbers.abridged(Numbers.exact(1e-6 / 3)));
        assertEquals("-122.33207089", Numbers.abridged("-122.33207089"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1e-9|''|1e-9",
                "0,8|Erl|0.8",
                "2.5 µs|s|2.5e-6",
                "2,5us|s|2.5e-6",
                "1 %|''|0.01",
                "40 Gbps|b/s|4e10",
                "300 m|km|0.3",
                "0,125|''|0.125",
                "−3|''|-3",
                "4 E|Erl|4"
            })
    void readsWhatPeopleType(String text, String unit, double value) {
        assertEquals(value, Quantities.parse(text, unit));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,000|two ways", "fast|not a number", "3 km|not a unit", "1e999|too large", "NaN|not a number"})
    void refusesWithTheReason(String text, String reason) {
        String message = assertThrows(NumberFormatException.class, () -> Quantities.parse(text, "s"))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void whatIsWrittenReadsBackExactly() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double value = Math.pow(10, random.nextDouble(-20, 15));
            for (String unit : List.of("", "s", "b/s")) {
                assertEquals(value, Quantities.parse(Quantities.format(value, unit), unit));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3.991869e-6,4.0e-6", "0.121,0.12", "0.5,0.50", "0.00999,0.010", "1e-250,1.0e-250", "0,0", "1,1.0"})
    void writesProbabilitiesToTwoDigits(double value, String text) {
        assertEquals(text, Numbers.probability(value, 2));
    }
}
