/*
 * Runs every variant of the kernel on buffers of exactly the right size, for the sanitizers. Arrays on a Java heap
 * have no guard zones, so an overrun would not show in the Java tests.
 */
#include "kernel.h"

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

int main(void) {
    int count = 0;
    for (int instructions = NESTWORK_BASELINE; instructions <= nestwork_instructions(); instructions++) {
        for (int rows = 2; rows <= MOST_ROWS; rows++) {
            count += faults(instructions, rows, 0) + faults(instructions, rows, 1);
        }
    }
    printf("%d wrong results in %d variants of the kernel\n", count, nestwork_instructions() + 1);
    return count != 0;
}
