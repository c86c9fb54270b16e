package org.erlux.teletraffic;

/** Loops over the first entries of arrays, in the form that the compiler vectorises. */
final class Vectors {

    private Vectors() {}

    static void addScaled(double[] target, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    static void scale(double[] target, double factor, int length) {
        for (int i = 0; i < length; i++) {
            target[i] *= factor;
        }
    }

    static double sum(double[] values, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += values[i];
        }
        return sum;
    }
}
