/*
 * The yardstick for delay lines: void filling as one would write it in plain C. A burst tries each delay on each
 * channel, whose bookings are a short sorted array, and takes the channel that leaves the smallest gap.
 *
 *   void-filling-loop CHANNELS LINES GRANULARITY LOAD BURSTS    prints the fraction lost
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* A ring of bookings. Old ones are simply overwritten: far fewer than this are ever ahead. */
enum { RING = 256 };

typedef struct {
    double start[RING], end[RING];
    uint8_t last;
} Channel;

static uint64_t state = 88172645463325252u;

/* Inversion of a xorshift64 variate. */
static double exponential(void) {
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return -log(((state >> 11) + 0.5) * 0x1p-53);
}

/* When the void began that holds a burst, or -1 if none does. */
static double free_since(const Channel *channel, double start, double end) {
    uint8_t at = channel->last;
    for (; channel->end[at] > start; at--) {
        if (channel->start[at] < end) {
            return -1;
        }
    }
    return channel->end[at];
}

static void book(Channel *channel, double start, double end) {
    uint8_t at = ++channel->last;
    for (uint8_t before = at - 1; channel->end[before] > start; at--, before--) {
        channel->start[at] = channel->start[before];
        channel->end[at] = channel->end[before];
    }
    channel->start[at] = start;
    channel->end[at] = end;
}

int main(int argc, char **argv) {
    if (argc != 6) {
        fputs("usage: void-filling-loop CHANNELS LINES GRANULARITY LOAD BURSTS\n", stderr);
        return 2;
    }
    int count = atoi(argv[1]), lines = atoi(argv[2]);
    double granularity = atof(argv[3]), mean_gap = 1 / atof(argv[4]), now = 0;
    long bursts = atol(argv[5]), lost = 0;
    Channel *channels = calloc(count, sizeof *channels);
    for (long burst = 0; burst < bursts; burst++) {
        now += exponential() * mean_gap;
        double length = exponential();
        int best = -1;
        for (int line = 0; line < lines && best < 0; line++) {
            double start = now + line * granularity, latest = -1;
            for (int channel = 0; channel < count; channel++) {
                double since = free_since(&channels[channel], start, start + length);
                if (since > latest) {
                    latest = since;
                    best = channel;
                }
            }
            if (best >= 0) {
                book(&channels[best], start, start + length);
            }
        }
        lost += best < 0;
    }
    printf("%.9g\n", (double) lost / bursts);
    free(channels);
    return 0;
}
