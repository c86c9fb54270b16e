/*
 * The yardstick for the lightpath simulator's speed: first fit on the first path with room, as one would write it in
 * plain C. A link's spectrum is a bit set, and the lightpaths in progress are in a binary heap. All demands have the
 * same load, all sizes are equally likely, and holding times are exponential with mean 1.
 *
 *   lightpath-loop NETWORK WARM_UP REQUESTS    prints the fraction blocked, of the requests after the warm-up
 *
 * The file NETWORK has "LINKS SLOTS DEMANDS PATHS SIZES LOAD", then for each path of each demand "HOPS LINK..." and the
 * width of each size, which must be below 64.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int hops, *links, *widths;
} Path;

typedef struct {
    double end;
    const Path *path;
    int slot, width;
} Lightpath;

static int words;
static uint64_t *vacant;
static Lightpath *heap;
static int held;

static uint64_t state = 88172645463325252u;

static double uniform(void) {
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return ((state >> 11) + 0.5) * 0x1p-53;
}

static int first_fit(const Path *path, int width) {
    uint64_t bits[words + 1];
    for (int word = 0; word < words; word++) {
        bits[word] = ~0ull;
        for (int hop = 0; hop < path->hops; hop++) {
            bits[word] &= vacant[path->links[hop] * words + word];
        }
    }
    bits[words] = 0;
    for (int left = width; left > 1; left -= left / 2) {
        for (int word = 0; word < words; word++) {
            bits[word] &= bits[word] >> left / 2 | bits[word + 1] << (64 - left / 2);
        }
    }
    for (int word = 0; word < words; word++) {
        if (bits[word]) {
            return 64 * word + __builtin_ctzll(bits[word]);
        }
    }
    return -1;
}

static void flip(const Lightpath *lightpath) {
    uint64_t mask = (1ull << lightpath->width) - 1;
    int shift = lightpath->slot % 64;
    for (int hop = 0; hop < lightpath->path->hops; hop++) {
        uint64_t *word = vacant + lightpath->path->links[hop] * words + lightpath->slot / 64;
        word[0] ^= mask << shift;
        if (shift + lightpath->width > 64) {
            word[1] ^= mask >> (64 - shift);
        }
    }
}

static void push(Lightpath lightpath) {
    int hole = held++;
    for (; hole > 0 && lightpath.end < heap[(hole - 1) / 2].end; hole = (hole - 1) / 2) {
        heap[hole] = heap[(hole - 1) / 2];
    }
    heap[hole] = lightpath;
}

static void pop(void) {
    Lightpath last = heap[--held];
    int hole = 0;
    for (int child = 1; child < held; child = 2 * hole + 1) {
        child += heap[child + 1].end < heap[child].end;
        if (heap[child].end >= last.end) {
            break;
        }
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = last;
}

static int *read_numbers(FILE *file, int count) {
    int *numbers = malloc(count * sizeof *numbers);
    for (int each = 0; each < count; each++) {
        if (fscanf(file, "%d", numbers + each) != 1) {
            fputs("The network's file ends too soon.\n", stderr);
            exit(1);
        }
    }
    return numbers;
}

int main(int count, char **arguments) {
    FILE *file = count == 4 ? fopen(arguments[1], "r") : NULL;
    int links, slots, demands, choices, sizes;
    double load;
    if (!file || fscanf(file, "%d %d %d %d %d %lf", &links, &slots, &demands, &choices, &sizes, &load) != 6) {
        fputs("Usage: lightpath-loop NETWORK WARM_UP REQUESTS\n", stderr);
        return 1;
    }
    Path *paths = malloc(demands * choices * sizeof *paths);
    for (Path *path = paths; path < paths + demands * choices; path++) {
        path->hops = *read_numbers(file, 1);
        path->links = read_numbers(file, path->hops);
        path->widths = read_numbers(file, sizes);
    }
    words = (slots + 63) / 64;
    vacant = calloc(links * words, sizeof *vacant);
    for (int link = 0; link < links; link++) {
        for (int slot = 0; slot < slots; slot++) {
            vacant[link * words + slot / 64] |= 1ull << slot % 64;
        }
    }
    heap = malloc(links * slots * sizeof *heap);

    long requests = atol(arguments[3]), blocked = 0;
    double now = 0;
    for (long request = -atol(arguments[2]); request < requests; request++) {
        now -= log(uniform()) / load;
        for (; held > 0 && heap[0].end <= now; pop()) {
            flip(heap);
        }
        const Path *path = paths + (int) (uniform() * demands) * choices, *end = path + choices;
        int size = uniform() * sizes, slot = -1;
        while (path < end && (slot = first_fit(path, path->widths[size])) < 0) {
            path++;
        }
        if (slot < 0) {
            blocked += request >= 0;
        } else {
            Lightpath lightpath = {now - log(uniform()), path, slot, path->widths[size]};
            flip(&lightpath);
            push(lightpath);
        }
    }
    printf("%.9g\n", (double) blocked / requests);
    return 0;
}
