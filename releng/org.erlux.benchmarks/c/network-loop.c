/*
 * The yardstick for the network simulator's speed: bufferless links with full conversion and exponential bursts of mean
 * length 1, as one would write it in plain C. All bursts in flight are in one binary heap. A burst's end is no event:
 * each link keeps the times at which its channels fall free in a small heap, as in heap-loop.c.
 *
 *   network-loop NETWORK WARM_UP BURSTS    prints the fraction lost, of the bursts after the warm-up
 *
 * The file NETWORK has the numbers of links and of demands, then "CHANNELS DELAY" for each link, then
 * "LOAD HOPS LINK..." for each demand.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { END_OF_ROUTE = -1 };

typedef struct {
    int channels;
    double delay;
    double *free_at;
} Link;

typedef struct {
    double time, length;
    const int *hop;
} Burst;

static int demand_count;
static Link *links;
static int **routes;
static double *load_up_to;

static Burst *heap;
static int in_flight, room;
static long lost, delivered;

static uint64_t state = 88172645463325252u;

static double uniform(void) {
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return ((state >> 11) + 0.5) * 0x1p-53;
}

static const int *random_route(void) {
    double point = uniform() * load_up_to[demand_count - 1];
    int first = 0;
    for (int span = demand_count; span > 1; span -= span / 2) {
        first += load_up_to[first + span / 2 - 1] < point ? span / 2 : 0;
    }
    return routes[first];
}

static void push(Burst burst) {
    if (in_flight == room) {
        room = 2 * room + 1024;
        heap = realloc(heap, room * sizeof *heap);
    }
    int hole = in_flight++;
    for (; hole > 0 && burst.time < heap[(hole - 1) / 2].time; hole = (hole - 1) / 2) {
        heap[hole] = heap[(hole - 1) / 2];
    }
    heap[hole] = burst;
}

static void replace_first(Burst burst) {
    int hole = 0;
    for (int child = 1; child < in_flight; child = 2 * hole + 1) {
        child += child + 1 < in_flight && heap[child + 1].time < heap[child].time;
        if (burst.time <= heap[child].time) {
            break;
        }
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = burst;
}

static void occupy(Link *link, double until) {
    double *free_at = link->free_at;
    int hole = 0;
    for (int child = 1; child < link->channels; child = 2 * hole + 1) {
        child += child + 1 < link->channels && free_at[child + 1] < free_at[child];
        if (until <= free_at[child]) {
            break;
        }
        free_at[hole] = free_at[child];
        hole = child;
    }
    free_at[hole] = until;
}

/* Offers a burst to its next link, and tells whether it has another to go to. */
static int cross(Burst *burst) {
    Link *link = &links[*burst->hop++];
    if (link->free_at[0] > burst->time) {
        lost++;
        return 0;
    }
    occupy(link, burst->time + burst->length);
    burst->time += link->delay;
    delivered += *burst->hop == END_OF_ROUTE;
    return *burst->hop != END_OF_ROUTE;
}

static double read_number(FILE *file) {
    double number;
    if (fscanf(file, "%lf", &number) != 1) {
        fputs("network-loop: the network's file is cut short\n", stderr);
        exit(2);
    }
    return number;
}

static void read_network(FILE *file) {
    int link_count = read_number(file);
    demand_count = read_number(file);
    links = calloc(link_count, sizeof *links);
    for (Link *link = links; link < links + link_count; link++) {
        link->channels = read_number(file);
        link->delay = read_number(file);
        link->free_at = calloc(link->channels, sizeof *link->free_at);
    }
    routes = calloc(demand_count, sizeof *routes);
    load_up_to = calloc(demand_count, sizeof *load_up_to);
    double load = 0;
    for (int demand = 0; demand < demand_count; demand++) {
        load += read_number(file);
        load_up_to[demand] = load;
        int hops = read_number(file);
        routes[demand] = calloc(hops + 1, sizeof **routes);
        for (int hop = 0; hop < hops; hop++) {
            routes[demand][hop] = read_number(file);
        }
        routes[demand][hops] = END_OF_ROUTE;
    }
}

int main(int argc, char **argv) {
    FILE *file = argc == 4 ? fopen(argv[1], "r") : NULL;
    if (!file) {
        fputs("usage: network-loop NETWORK WARM_UP BURSTS\n", stderr);
        return 2;
    }
    read_network(file);
    fclose(file);
    double mean_gap = 1 / load_up_to[demand_count - 1], now = 0;
    for (long sent = -atol(argv[2]), bursts = atol(argv[3]); sent < bursts; sent++) {
        if (sent == 0) {
            lost = delivered = 0;
        }
        now -= log(uniform()) * mean_gap;
        while (in_flight > 0 && heap[0].time <= now) {
            Burst first = heap[0];
            replace_first(cross(&first) ? first : heap[--in_flight]);
        }
        Burst burst = {now, -log(uniform()), random_route()};
        if (cross(&burst)) {
            push(burst);
        }
    }
    printf("%.9g\n", (double) lost / (lost + delivered));
    return 0;
}
