/* Every sum runs in the order of the Java kernel's, and native/build forbids fused operations, so the bits agree. */
#include "kernel.h"

#include <stddef.h>

enum { WIDTH = 16, PREFETCH_DISTANCE = 24 };

typedef struct {
    const float *priors, *per_edge, *per_weight;
    int groups;
} score_table;

static void score_few(const score_table *table, const int *counts, const float *sums, const int *ends, int end_count,
                      float *out) {
    for (int group = 0; group < table->groups; group++) {
        float score = table->priors[group];
        for (int i = 0; i < end_count; i++) {
            const ptrdiff_t at = (ptrdiff_t) ends[i] * table->groups + group;
            score += (float) counts[ends[i]] * table->per_edge[at];
            if (sums[ends[i]] > 0) {
                score += sums[ends[i]] * table->per_weight[at];
            }
        }
        out[group] = score;
    }
}

/* The compilers spill a vector that is wider than the registers, so each instruction set gets its own type. */
#define STEP step_baseline
#define DISTANCES distances_baseline
#define SCORE score_baseline
#define LANES 4
#define TARGET
#include "distances.h"
#include "score.h"
#include "step.h"

#ifdef __x86_64__
#define STEP step_avx2
#define DISTANCES distances_avx2
#define SCORE score_avx2
#define LANES 8
#define TARGET __attribute__((target("avx2")))
#include "distances.h"
#include "score.h"
#include "step.h"

#define STEP step_avx512
#define DISTANCES distances_avx512
#define SCORE score_avx512
#define LANES 16
#define TARGET __attribute__((target("avx512f")))
#include "distances.h"
#include "score.h"
#include "step.h"
#endif

#ifdef __x86_64__
typedef struct {
    unsigned eax, ebx, ecx;
} registers;

static registers cpuid(unsigned leaf) {
    registers r = {0, 0, 0};
    __asm__("cpuid" : "=a"(r.eax), "=b"(r.ebx), "=c"(r.ecx) : "a"(leaf), "c"(0) : "edx");
    return r;
}
#endif

/* Asks the processor itself, since the compiler's own test needs a run-time library. */
int nestwork_instructions(void) {
#ifdef __x86_64__
    enum { OSXSAVE = 1 << 27, AVX2 = 1 << 5, AVX512F = 1 << 16, YMM_STATE = 0x06, ZMM_STATE = 0xe6 };
    if (cpuid(0).eax >= 7 && (cpuid(1).ecx & OSXSAVE)) {
        /* The system must also save the wider registers. */
        unsigned saved = 0;
        __asm__ volatile("xgetbv" : "=a"(saved) : "c"(0) : "edx");
        const unsigned features = cpuid(7).ebx;
        if ((features & AVX2) && (saved & YMM_STATE) == YMM_STATE) {
            return (features & AVX512F) && (saved & ZMM_STATE) == ZMM_STATE ? NESTWORK_AVX512 : NESTWORK_AVX2;
        }
    }
#endif
    return NESTWORK_BASELINE;
}

#ifdef _WIN32
/* Without a C library, the entry point of a DLL is ours to give. */
int _DllMainCRTStartup(void *module, unsigned reason, void *reserved) {
    (void) module, (void) reason, (void) reserved;
    return 1;
}
#endif

void nestwork_step(int instructions, const int *offsets, const int *neighbors, const float *weights,
                   const float *factors, const float *x, float *y, float alpha, float beta, float gamma, int from,
                   int to) {
    switch (instructions) {
#ifdef __x86_64__
    case NESTWORK_AVX512:
        step_avx512(offsets, neighbors, weights, factors, x, y, alpha, beta, gamma, from, to);
        break;
    case NESTWORK_AVX2:
        step_avx2(offsets, neighbors, weights, factors, x, y, alpha, beta, gamma, from, to);
        break;
#endif
    default:
        step_baseline(offsets, neighbors, weights, factors, x, y, alpha, beta, gamma, from, to);
    }
}

void nestwork_distances(int instructions, const float *values, const int *queries, int count, const float *strips,
                        int strip_count, int dimensions, float *out) {
    switch (instructions) {
#ifdef __x86_64__
    case NESTWORK_AVX512:
        distances_avx512(values, queries, count, strips, strip_count, dimensions, out);
        break;
    case NESTWORK_AVX2:
        distances_avx2(values, queries, count, strips, strip_count, dimensions, out);
        break;
#endif
    default:
        distances_baseline(values, queries, count, strips, strip_count, dimensions, out);
    }
}

static void score_node(int instructions, const score_table *table, const int *counts, const float *sums,
                       const int *ends, int end_count, float *out) {
    switch (instructions) {
#ifdef __x86_64__
    case NESTWORK_AVX512:
        score_avx512(table, counts, sums, ends, end_count, out);
        break;
    case NESTWORK_AVX2:
        score_avx2(table, counts, sums, ends, end_count, out);
        break;
#endif
    default:
        score_baseline(table, counts, sums, ends, end_count, out);
    }
}

void nestwork_score(int instructions, const int *offsets, const int *neighbors, const float *weights,
                    const signed char *kinds, const int *mirrors, const float *priors, const float *per_edge,
                    const float *per_weight, const int *ids, const int *nodes, int *counts, float *sums, float *scores,
                    int kind_count, int groups, int count) {
    const score_table table = {priors, per_edge, per_weight, groups};
    const int all_ends = groups * kind_count;
    int *ends = counts + all_ends;
    for (int i = 0; i < count; i++) {
        const int last = offsets[nodes[i] + 1];
        for (int entry = offsets[nodes[i]]; entry < last; entry++) {
            const int end = kinds ? ids[neighbors[entry]] * kind_count + mirrors[kinds[entry]] : ids[neighbors[entry]];
            counts[end]++;
            if (weights) {
                sums[end] += weights[entry];
            }
        }
        int end_count = 0;
        for (int end = 0; end < all_ends; end++) {
            ends[end_count] = end;
            end_count += counts[end] > 0;
        }
        score_node(instructions, &table, counts, sums, ends, end_count, scores + (ptrdiff_t) i * groups);
        for (int j = 0; j < end_count; j++) {
            counts[ends[j]] = 0;
            sums[ends[j]] = 0;
        }
    }
}

/* Four running sums, since one would wait for each addition in turn. */
static double sum(const int *neighbors, const double *x, ptrdiff_t entry, ptrdiff_t end) {
    double a = 0, b = 0, c = 0, d = 0;
    for (; entry < end - 3; entry += 4) {
        a += x[neighbors[entry]];
        b += x[neighbors[entry + 1]];
        c += x[neighbors[entry + 2]];
        d += x[neighbors[entry + 3]];
    }
    for (; entry < end; entry++) {
        a += x[neighbors[entry]];
    }
    return (a + b) + (c + d);
}

static double weighted_sum(const int *neighbors, const float *weights, const double *x, ptrdiff_t entry,
                           ptrdiff_t end) {
    double total = 0;
    for (; entry < end; entry++) {
        total += weights[entry] * x[neighbors[entry]];
    }
    return total;
}

void nestwork_multiply(const int *offsets, const int *neighbors, const float *weights, const double *x, double *y,
                       int from, int to) {
    for (int row = from; row < to; row++) {
        y[row] = weights ? weighted_sum(neighbors, weights, x, offsets[row], offsets[row + 1])
                         : sum(neighbors, x, offsets[row], offsets[row + 1]);
    }
}
