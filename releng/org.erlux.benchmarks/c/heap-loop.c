/*
 * The yardstick for the simulator's speed: a loss system as one would write it in plain C, with the times at which the
 * channels fall free in a binary heap. That takes one heap operation a burst, and is faster than a push and a pop.
 *
 *   heap-loop CHANNELS LOAD BURSTS    prints the fraction lost
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static uint64_t state = 88172645463325252u;

/* Inversion of a xorshift64 variate. */
static double exponential(void) {
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return -log(((state >> 11) + 0.5) * 0x1p-53);
}

/* Replaces the earliest time. */
static void replace_first(double *heap, int size, double time) {
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
        child += child + 1 < size && heap[child + 1] < heap[child];
        if (time <= heap[child]) {
            break;
        }
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = time;
}

int main(int argc, char **argv) {
    if (argc != 4) {
        fputs("usage: heap-loop CHANNELS LOAD BURSTS\n", stderr);
        return 2;
    }
    int channels = atoi(argv[1]);
    double mean_gap = 1 / atof(argv[2]), now = 0;
    long bursts = atol(argv[3]), lost = 0;
    double *heap = calloc(channels, sizeof *heap);
    for (long burst = 0; burst < bursts; burst++) {
        now += exponential() * mean_gap;
        if (heap[0] > now) {
            lost++;
        } else {
            replace_first(heap, channels, now + exponential());
        }
    }
    printf("%.9g\n", (double) lost / bursts);
    free(heap);
    return 0;
}
