package org.erlux.study.points;

import java.util.stream.IntStream;

/**
 * One of several parts of a study. The points are dealt out in turn, so that each part gets its share of the slow ones.
 *
 * @param index from 0
 */
public record Shard(int index, int count) {
    /** Every point. */
    public static final Shard WHOLE = new Shard(0, 1);

    public Shard {
        if (count < 1) {
            throw new IllegalArgumentException("There must be at least 1 part, not " + count + ".");
        }
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException(
                    "The parts are numbered from 0 to " + (count - 1) + ", so there is no part " + index + ".");
        }
    }

    /**
     * Reads what {@link #toString} writes.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Shard parse(String text) {
        if (!text.matches("\\d{1,9}/\\d{1,9}")) {
            throw new IllegalArgumentException("Write a part as I/N, such as 0/8, not “" + text + "”.");
        }
        String[] numbers = text.split("/");
        return new Shard(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
    }

    /** Its points, out of so many. */
    int[] of(int points) {
        return IntStream.range(0, points)
                .filter(point -> point % count == index)
                .toArray();
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
