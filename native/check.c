/*
 * Runs every variant of the kernel on buffers of exactly the right size, for the sanitizers. Arrays on a Java heap
 * have no guard zones, so an overrun would not show in the Java tests.
 */
#include "kernel.h"
#include "passes.h"

#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 16, ALIGNMENT = 64, MOST_ROWS = 70 };

static void *checked(void *memory) {
    if (!memory) {
        abort();
    }
    return memory;
}

/* Counts the wrong results on a matrix whose row i has i entries. Small integers make every sum exact. */
static int faults(int instructions, int rows, int is_weighted) {
    const size_t size = (size_t) rows;
    const size_t entries = size * (size - 1) / 2;
    int *offsets = checked(calloc(size + 1, sizeof(int)));
    int *neighbors = checked(calloc(entries, sizeof(int)));
    float *weights = checked(calloc(entries, sizeof(float)));
    float *factors = checked(calloc(size, sizeof(float)));
    double *vector = checked(calloc(size, sizeof(double)));
    double *product = checked(calloc(size, sizeof(double)));
    float *x = checked(aligned_alloc(ALIGNMENT, size * WIDTH * sizeof(float)));
    float *y = checked(aligned_alloc(ALIGNMENT, size * WIDTH * sizeof(float)));
    for (int row = 0; row < rows; row++) {
        offsets[row + 1] = offsets[row] + row;
        factors[row] = 2;
        vector[row] = row;
    }
    for (size_t entry = 0; entry < entries; entry++) {
        neighbors[entry] = (int) (entry * 7 % size);
        weights[entry] = (float) (entry % 3);
    }
    for (int at = 0; at < rows * WIDTH; at++) {
        x[at] = (float) (vector[at / WIDTH] * (at % WIDTH));
        y[at] = 1;
    }

    const int cuts[] = {0, rows / 2, rows, rows};
    const float *used = is_weighted ? weights : NULL;
    for (int range = 0; range < 3; range++) {
        nestwork_multiply(offsets, neighbors, used, vector, product, cuts[range], cuts[range + 1]);
        nestwork_step(instructions, offsets, neighbors, used, factors, x, y, 3, 5, -1, cuts[range], cuts[range + 1]);
    }
    int count = 0;
    for (int at = 0; at < rows * WIDTH; at++) {
        count += y[at] != 6 * product[at / WIDTH] * (at % WIDTH) + 5 * x[at] - 1;
    }

    free(offsets);
    free(neighbors);
    free(weights);
    free(factors);
    free(vector);
    free(product);
    free(x);
    free(y);
    return count;
}

/* Counts the wrong results of the passes on a complete graph, which ends as one group and then is cut in two. */
static int pass_faults(int count, int is_weighted) {
    const size_t size = (size_t) count;
    const size_t entries = size * (size - 1);
    int *offsets = checked(calloc(size + 1, sizeof(int)));
    int *neighbors = checked(calloc(entries, sizeof(int)));
    float *weights = checked(calloc(entries, sizeof(float)));
    double *volumes = checked(calloc(size, sizeof(double)));
    int *groups = checked(calloc(2 * size, sizeof(int)));
    char *due = checked(calloc(2 * size, 1));
    float *sums = checked(calloc(2 * size, sizeof(float)));
    int *linked = checked(calloc(size, sizeof(int)));
    int *halves = checked(calloc(size, sizeof(int)));
    int *lengths = checked(calloc(size + 1, sizeof(int)));
    int *kept = checked(calloc(entries + 1, sizeof(int)));
    float *kept_weights = checked(calloc(entries + 1, sizeof(float)));
    for (int unit = 0; unit < count; unit++) {
        offsets[unit + 1] = offsets[unit] + count - 1;
        for (int other = 0; other < count - 1; other++) {
            neighbors[offsets[unit] + other] = other + (other >= unit);
            weights[offsets[unit] + other] = 1;
        }
        volumes[unit] = count - 1;
        groups[unit] = groups[count + unit] = unit;
        due[count + unit] = 1;
        halves[unit] = unit >= count / 2;
    }

    const float *used = is_weighted ? weights : NULL;
    nestwork_propose(offsets, neighbors, used, volumes, volumes, is_weighted ? NULL : lengths, groups, due, sums, linked,
                     kept_weights, 0.1 / (double) entries, count, 0, NESTWORK_WAKES, 0, count, 0, 1);
    int faulty = 0;
    for (int unit = 0; unit < count; unit++) {
        faulty += groups[count + unit] != groups[count];
    }

    const int between = count / 2 * (count - count / 2);
    double totals[2] = {0};
    faulty += nestwork_contract(offsets, neighbors, used, halves, groups, totals, lengths, kept, kept_weights, count, 0,
                                count) != 2;
    faulty += kept_weights[0] != (float) between;
    int left = nestwork_filter(offsets, neighbors, used, halves, lengths, kept, kept_weights, 0, 0, 0, count);
    faulty += left != offsets[count] - 2 * between;
    left = 0;
    for (int fold = 0; fold < 10; fold++) {
        left += nestwork_filter(offsets, neighbors, used, NULL, lengths, kept, kept_weights, -7, fold, 0, count);
    }
    faulty += left != 9 * offsets[count];

    void *all[] = {offsets, neighbors, weights, volumes, groups, due, sums, linked, halves, lengths, kept, kept_weights};
    for (size_t i = 0; i < sizeof all / sizeof *all; i++) {
        free(all[i]);
    }
    return faulty;
}

/* Query i lies at i on every axis, and the points at the origin. */
static int distance_faults(int instructions, int count) {
    enum { STRIPS = 3, DIMENSIONS = 5 };
    const size_t size = (size_t) count;
    float *values = checked(calloc(size * DIMENSIONS, sizeof(float)));
    int *queries = checked(calloc(size, sizeof(int)));
    float *strips = checked(calloc(STRIPS * DIMENSIONS * WIDTH, sizeof(float)));
    float *out = checked(calloc(size * STRIPS * WIDTH, sizeof(float)));
    for (int i = 0; i < count * DIMENSIONS; i++) {
        const int query = i / DIMENSIONS;
        queries[query] = query;
        values[i] = (float) query;
    }
    nestwork_distances(instructions, values, queries, count, strips, STRIPS, DIMENSIONS, out);
    int wrong = 0;
    for (int i = 0; i < count * STRIPS * WIDTH; i++) {
        const int query = i / (STRIPS * WIDTH);
        wrong += out[i] != (float) (DIMENSIONS * query * query);
    }
    free(values);
    free(queries);
    free(strips);
    free(out);
    return wrong;
}

/* One node with a loop, which adds to each group's score that group's number, and as much again if it has a weight. */
static int score_faults(int instructions, int groups, int is_weighted) {
    const size_t size = (size_t) groups;
    const int offsets[] = {0, 1}, zero[] = {0};
    const float one[] = {1};
    float *priors = checked(calloc(size, sizeof(float)));
    float *table = checked(calloc(size * size, sizeof(float)));
    int *counts = checked(calloc(2 * size, sizeof(int)));
    float *sums = checked(calloc(size, sizeof(float)));
    float *scores = checked(calloc(size, sizeof(float)));
    for (int group = 0; group < groups; group++) {
        table[group] = (float) group;
    }
    nestwork_score(instructions, offsets, zero, is_weighted ? one : NULL, NULL, zero, priors, table, table, zero, zero,
                   counts, sums, scores, 1, groups, 1);
    int wrong = 0;
    for (int group = 0; group < groups; group++) {
        wrong += scores[group] != (float) ((1 + is_weighted) * group);
    }
    free(priors);
    free(table);
    free(counts);
    free(sums);
    free(scores);
    return wrong;
}

int main(void) {
    int count = 0;
    for (int instructions = NESTWORK_BASELINE; instructions <= nestwork_instructions(); instructions++) {
        for (int rows = 2; rows <= MOST_ROWS; rows++) {
            count += faults(instructions, rows, 0) + faults(instructions, rows, 1);
            count += pass_faults(rows, 0) + pass_faults(rows, 1) + distance_faults(instructions, rows);
            count += score_faults(instructions, rows, 0) + score_faults(instructions, rows, 1);
        }
    }
    printf("%d wrong results in %d variants of the kernel\n", count, nestwork_instructions() + 1);
    return count != 0;
}
