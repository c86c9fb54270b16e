package org.erlux.analysis.snapshot;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A traffic class. Times are in seconds.
 *
 * @param name for messages only: no figure may depend on it
 * @param offsetTime empty for "as long as strict priority needs"
 * @param lossTarget for recommendations only: no figure may depend on it
 */
public record ClassSnapshot(
        String id,
        String name,
        LengthLaw length,
        OptionalDouble longestBurst,
        OptionalInt hopLimit,
        OptionalDouble offsetTime,
        OptionalDouble lossTarget) {

    /** A class with nothing but a name and a length law. */
    public static ClassSnapshot of(String name, LengthLaw length) {
        return new ClassSnapshot(
                name,
                name,
                length,
                OptionalDouble.empty(),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    public ClassSnapshot withLength(LengthLaw law) {
        return new ClassSnapshot(id, name, law, longestBurst, hopLimit, offsetTime, lossTarget);
    }

    public ClassSnapshot withOffsetTime(double seconds) {
        return new ClassSnapshot(id, name, length, longestBurst, hopLimit, OptionalDouble.of(seconds), lossTarget);
    }

    public ClassSnapshot withLossTarget(double target) {
        return new ClassSnapshot(id, name, length, longestBurst, hopLimit, offsetTime, OptionalDouble.of(target));
    }
}
