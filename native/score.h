/* The body of nestwork_score, as the function SCORE, for the instructions TARGET whose registers hold LANES floats. */
TARGET static void SCORE(const score_table *table, const int *counts, const float *sums, const int *ends, int end_count,
                         float *out) {
    typedef float lanes __attribute__((vector_size(LANES * sizeof(float)), aligned(sizeof(float)), may_alias));
    const int groups = table->groups;
    if (groups < LANES) {
        score_few(table, counts, sums, ends, end_count, out);
        return;
    }
    for (int next = 0; next < groups; next += LANES) {
        /* The last lanes overlap those before them, and give the same values there. */
        const ptrdiff_t first = next + LANES > groups ? groups - LANES : next;
        lanes scores = *(const lanes *) (table->priors + first);
        for (int i = 0; i < end_count; i++) {
            const ptrdiff_t at = (ptrdiff_t) ends[i] * groups + first;
            scores += (float) counts[ends[i]] * *(const lanes *) (table->per_edge + at);
            if (sums[ends[i]] > 0) {
                scores += sums[ends[i]] * *(const lanes *) (table->per_weight + at);
            }
        }
        *(lanes *) (out + first) = scores;
    }
}

#undef SCORE
