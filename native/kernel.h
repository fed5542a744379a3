/*
 * Products of a sparse matrix A in compressed rows, on the rows from `from` up to `to`. A is unweighted where `weights`
 * is null. Nothing is checked here: the caller vouches for every size and index. Calls share no state.
 */
#ifndef NESTWORK_KERNEL_H
#define NESTWORK_KERNEL_H

/* The widest instructions that this processor has. */
enum { NESTWORK_BASELINE, NESTWORK_AVX2, NESTWORK_AVX512 };
int nestwork_instructions(void);

/* y = A x. */
void nestwork_multiply(const int *offsets, const int *neighbors, const float *weights, const double *x, double *y,
                       int from, int to);

/*
 * y = alpha diag(factors) A x + beta x + gamma y, for distinct blocks of 16 floats a row, aligned to 64 bytes.
 * The instructions are at most those of nestwork_instructions. All give the same bits.
 */
void nestwork_step(int instructions, const int *offsets, const int *neighbors, const float *weights,
                   const float *factors, const float *x, float *y, float alpha, float beta, float gamma, int from,
                   int to);

/*
 * The squared distances from the rows `queries` of `values` to some points. A strip holds 16 points, dimension after
 * dimension. `out` gets a row of 16 floats a strip for each query.
 */
void nestwork_distances(int instructions, const float *values, const int *queries, int count, const float *strips,
                        int strip_count, int dimensions, float *out);

/*
 * For each of `count` nodes, a row of `groups` log-likelihoods, as the Java record ScoreTable describes. `kinds` may be
 * null. For each of the `groups` times `kind_count` ends, `counts` has two zeros and `sums` one.
 */
void nestwork_score(int instructions, const int *offsets, const int *neighbors, const float *weights,
                    const signed char *kinds, const int *mirrors, const float *priors, const float *per_edge,
                    const float *per_weight, const int *ids, const int *nodes, int *counts, float *sums, float *scores,
                    int kind_count, int groups, int count);

#endif
