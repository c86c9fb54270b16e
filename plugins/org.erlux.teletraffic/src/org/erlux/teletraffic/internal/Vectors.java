package org.erlux.teletraffic.internal;

/** Plain loops over arrays, or their first entries, in the form that the compiler does best with. */
public final class Vectors {

    private Vectors() {}

    public static void addScaled(double[] target, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    public static void scale(double[] target, double factor, int length) {
        for (int i = 0; i < length; i++) {
            target[i] *= factor;
        }
    }

    /** Clears the entries that are too small for full precision, as arithmetic on them is many times slower. */
    public static void flush(double[] target, int length) {
        for (int i = 0; i < length; i++) {
            if (target[i] < Double.MIN_NORMAL) {
                target[i] = 0;
            }
        }
    }

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    public static double sum(double[] values, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += values[i];
        }
        return sum;
    }
}
