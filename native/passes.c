#include "passes.h"

#include <stddef.h>
#include <stdint.h>

/* Each pass is compiled twice, so that the loops of an unweighted graph test nothing and read half as much. */
#define SPECIALISED static inline __attribute__((always_inline))

static const double LEAST_GAIN = 1e-7;

enum { FOLDS = 10, ROWS_AHEAD = 6, CACHED_UNITS = 1 << 17 };

typedef struct {
    const int *offsets, *neighbors;
    const float *weights;
} rows;

typedef struct {
    const double *volumes, *group_volumes;
    const int *parents;
    int *groups;
    char *due;
    float *sums;
    int *linked;
    float *strengths;
    double price;
    int count, spare, mode, from, length;
} sweep;

/* The value where the flag is 1, and else 0, without a branch. */
SPECIALISED float masked(float value, int flag) {
    uint32_t bits;
    __builtin_memcpy(&bits, &value, sizeof bits);
    bits &= 0U - (uint32_t) flag;
    __builtin_memcpy(&value, &bits, sizeof bits);
    return value;
}

/* A unit's private entry if it is in the block, and else its shared one. */
SPECIALISED uint32_t place(const sweep *s, int unit) {
    return (uint32_t) unit + ((uint32_t) (unit - s->from) < (uint32_t) s->length ? (uint32_t) s->count : 0);
}

SPECIALISED void prefetch_row(rows graph, int unit, int is_weighted) {
    const ptrdiff_t start = graph.offsets[unit];
    __builtin_prefetch(graph.neighbors + start);
    if (is_weighted) {
        __builtin_prefetch(graph.weights + start);
    }
}

typedef struct {
    float inside, outside;
    int count;
} links;

/* Lists the group and the weight of each of a unit's edges that leaves its own group, and not its parent. */
SPECIALISED links list_links(rows graph, const sweep *s, int unit, int own, int is_weighted, int has_parents) {
    const int *restrict neighbors = graph.neighbors + graph.offsets[unit];
    const float *restrict weights = is_weighted ? graph.weights + graph.offsets[unit] : NULL;
    const int degree = graph.offsets[unit + 1] - graph.offsets[unit];
    const int *restrict groups = s->groups, *restrict parents = s->parents;
    int *restrict linked = s->linked;
    float *restrict strengths = s->strengths;
    const int parent = has_parents ? parents[own] : 0;
    int count = 0, staying = 0;
    float inside = 0, outside = 0;
    for (int i = 0; i < degree; i++) {
        const int group = groups[place(s, neighbors[i])];
        const int stays = group == own, leaves = (!has_parents || parents[group] == parent) - stays;
        linked[count] = group;
        if (is_weighted) {
            strengths[count] = weights[i];
            inside += masked(weights[i], stays);
            outside += masked(weights[i], leaves);
        }
        count += leaves;
        staying += stays;
    }
    return is_weighted ? (links) {inside, outside, count} : (links) {(float) staying, (float) count, count};
}

SPECIALISED void wake_neighbors(rows graph, const sweep *s, int unit, int group) {
    const int end = graph.offsets[unit + 1];
    for (int entry = graph.offsets[unit]; entry < end; entry++) {
        const uint32_t at = place(s, graph.neighbors[entry]);
        /* Other threads may set the same flag, so it is never read here, and the store that is not wanted goes aside. */
        char aside = 0;
        *(volatile char *) (s->groups[at] != group ? s->due + at : &aside) = 1;
    }
}

SPECIALISED double move(rows graph, const sweep *s, int unit, int is_weighted, int has_parents) {
    float *restrict sums = s->sums;
    const double *restrict group_volumes = s->group_volumes;
    const ptrdiff_t own = s->groups[s->count + unit];
    const double volume = s->volumes[unit];
    const double others = group_volumes[own] + sums[2 * own + 1] - volume;
    if ((s->mode & NESTWORK_ONLY_LONE) && others > LEAST_GAIN * volume) {
        return 0;
    }
    const links found = list_links(graph, s, unit, (int) own, is_weighted, has_parents);
    const double rate = s->price * volume;
    const double staying = found.inside - rate * others;
    double most = staying + LEAST_GAIN * volume;
    if (found.outside <= most) {
        return 0;
    }
    const int *restrict linked = s->linked;
    for (int i = 0; i < found.count; i++) {
        sums[2 * (ptrdiff_t) linked[i]] += is_weighted ? s->strengths[i] : 1;
    }
    ptrdiff_t best = own;
    for (int i = 0; i < found.count; i++) {
        const ptrdiff_t group = linked[i];
        const double gain = sums[2 * group] - rate * (group_volumes[group] + sums[2 * group + 1]);
        sums[2 * group] = 0;
        best = gain > most ? group : best;
        most = gain > most ? gain : most;
    }
    const ptrdiff_t alone = s->spare + unit;
    if (most < 0 && group_volumes[alone] + sums[2 * alone + 1] <= LEAST_GAIN * volume) {
        most = 0;
        best = alone;
    }
    if (best == own) {
        return 0;
    }
    s->groups[s->count + unit] = (int) best;
    sums[2 * own + 1] -= (float) volume;
    sums[2 * best + 1] += (float) volume;
    if (s->mode & NESTWORK_WAKES) {
        wake_neighbors(graph, s, unit, (int) best);
    }
    return most - staying;
}

SPECIALISED void prefetch_ids(rows graph, const int *ids, int unit) {
    const int end = graph.offsets[unit + 1];
    for (int entry = graph.offsets[unit]; entry < end; entry++) {
        __builtin_prefetch(ids + graph.neighbors[entry]);
    }
}

SPECIALISED void prefetch_groups(rows graph, const sweep *s, int unit) {
    const int end = graph.offsets[unit + 1];
    for (int entry = graph.offsets[unit]; entry < end; entry++) {
        const ptrdiff_t group = s->groups[graph.neighbors[entry]];
        __builtin_prefetch(s->sums + 2 * group);
        __builtin_prefetch(s->parents ? (const void *) (s->parents + group) : s->group_volumes + group);
    }
}

SPECIALISED int after(const sweep *s, int offset, int stride) {
    return offset + stride - (offset >= s->length - stride ? s->length : 0);
}

/*
 * A move reads a row, then its neighbours' groups, and then those groups' sums. In a large graph each would wait for
 * memory in turn, so they are fetched for the units that are three, two and one steps ahead.
 */
SPECIALISED double visit(rows graph, const sweep *s, int offset, int stride, int is_weighted) {
    const char *due = s->due + s->count + s->from;
    int next = after(s, offset, stride), second = after(s, next, stride);
    double gain = 0;
    for (int step = 0; step < s->length; step++) {
        const int unit = s->from + offset, third = after(s, second, stride);
        prefetch_row(graph, s->from + third, is_weighted);
        if (s->count > CACHED_UNITS && due[second]) {
            prefetch_ids(graph, s->groups, s->from + second);
        }
        if (s->spare + s->count > CACHED_UNITS && (s->spare == 0 || s->spare > CACHED_UNITS) && due[next]) {
            prefetch_groups(graph, s, s->from + next);
        }
        if (due[offset]) {
            s->due[s->count + unit] = 0;
            gain += s->parents ? move(graph, s, unit, is_weighted, 1) : move(graph, s, unit, is_weighted, 0);
        }
        offset = next;
        next = second;
        second = third;
    }
    return gain;
}

double nestwork_propose(const int *offsets, const int *neighbors, const float *weights, const double *volumes,
                        const double *group_volumes, const int *parents, int *groups, char *due, float *sums,
                        int *linked, float *strengths, double price, int count, int spare, int mode, int from, int to, int first,
                        int stride) {
    const rows graph = {offsets, neighbors, weights};
    const sweep s = {volumes, group_volumes, parents, groups, due, sums, linked, strengths,
                     price, count, spare, mode, from, to - from};
    const double gain = weights ? visit(graph, &s, first, stride, 1) : visit(graph, &s, first, stride, 0);
    for (int unit = from; unit < to; unit++) {
        sums[2 * (ptrdiff_t) groups[unit] + 1] = 0;
        sums[2 * (ptrdiff_t) groups[count + unit] + 1] = 0;
    }
    return gain;
}

SPECIALISED int add_row(rows graph, int unit, const int *restrict ids, double *restrict totals, int *restrict linked,
                        int size, int is_weighted) {
    const int end = graph.offsets[unit + 1];
    for (int entry = graph.offsets[unit]; entry < end; entry++) {
        const int group = ids[graph.neighbors[entry]];
        uint64_t bits;
        __builtin_memcpy(&bits, totals + group, sizeof bits);
        linked[size] = group;
        size += bits == 0;
        totals[group] += is_weighted ? graph.weights[entry] : 1;
    }
    return size;
}

int nestwork_contract(const int *offsets, const int *neighbors, const float *weights, const int *ids,
                      const int *members, double *totals, int *lengths, int *out_neighbors, float *out_weights,
                      int count, int from, int to) {
    const rows graph = {offsets, neighbors, weights};
    int size = 0;
    for (int next = from; next < to;) {
        const int group = ids[members[next]];
        const int start = size;
        totals[group] = 1;
        for (; next < to && ids[members[next]] == group; next++) {
            if (next + ROWS_AHEAD < to) {
                prefetch_row(graph, members[next + ROWS_AHEAD], weights != NULL);
                if (count > CACHED_UNITS) {
                    prefetch_ids(graph, ids, members[next + 2]);
                }
            }
            size = weights ? add_row(graph, members[next], ids, totals, out_neighbors, size, 1)
                           : add_row(graph, members[next], ids, totals, out_neighbors, size, 0);
        }
        totals[group] = 0;
        for (int i = start; i < size; i++) {
            out_weights[i] = (float) totals[out_neighbors[i]];
            totals[out_neighbors[i]] = 0;
        }
        lengths[group + 1] = size - start;
    }
    return size;
}

SPECIALISED int fold_of(uint64_t seed, int node, int other) {
    const uint64_t low = (uint64_t) (node < other ? node : other), high = (uint64_t) (node < other ? other : node);
    const uint64_t mixed = (seed + (low << 32 | high)) * 0x9E3779B97F4A7C15U;
    return (int) ((((mixed ^ mixed >> 32) * 0xBF58476D1CE4E5B9U) >> 32) * FOLDS >> 32);
}

int nestwork_filter(const int *offsets, const int *neighbors, const float *weights, const int *ids, int *lengths,
                    int *out_neighbors, float *out_weights, long long seed, int fold, int from, int to) {
    int size = 0;
    for (int unit = from; unit < to; unit++) {
        const int start = size, end = offsets[unit + 1];
        for (int entry = offsets[unit]; entry < end; entry++) {
            const int other = neighbors[entry];
            out_neighbors[size] = other;
            if (weights) {
                out_weights[size] = weights[entry];
            }
            size += ids ? ids[other] == ids[unit] : fold_of((uint64_t) seed, unit, other) != fold;
        }
        lengths[unit + 1] = size - start;
    }
    return size;
}
