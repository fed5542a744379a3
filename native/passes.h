/*
 * The passes of local moves over a graph in compressed rows, which is unweighted where `weights` is null. The Java
 * interface Passes describes them, and JavaPasses gives the same bits. Nothing is checked here: the caller vouches for
 * every size and index. Calls share no state but their arguments.
 */
#ifndef NESTWORK_PASSES_H
#define NESTWORK_PASSES_H

enum { NESTWORK_ONLY_LONE = 1, NESTWORK_WAKES = 2 };

/*
 * `groups` and `due` have 2 `count` entries, and `sums` two zeros for each group. `linked` and `strengths` have room for
 * one more than the longest row. A unit's own new group is `spare` plus its number. `parents` may be null.
 */
double nestwork_propose(const int *offsets, const int *neighbors, const float *weights, const double *volumes,
                        const double *group_volumes, const int *parents, int *groups, char *due, float *sums,
                        int *linked, float *strengths, double price, int count, int spare, int mode, int from,
                        int to, int first, int stride);

/* `totals` has a zero for each group. The outputs have room for one more entry than is written. */
int nestwork_contract(const int *offsets, const int *neighbors, const float *weights, const int *ids,
                      const int *members, double *totals, int *lengths, int *out_neighbors, float *out_weights,
                      int count, int from, int to);

/* Keeps the edges inside the groups `ids`, or where that is null, those outside a fold. */
int nestwork_filter(const int *offsets, const int *neighbors, const float *weights, const int *ids, int *lengths,
                    int *out_neighbors, float *out_weights, long long seed, int fold, int from, int to);

#endif
