/* The body of nestwork_step, as the function STEP, for the instructions TARGET whose registers hold LANES floats. */
#define EACH_PART _Pragma("GCC unroll 4") for (int part = 0; part < PARTS; part++)

TARGET static void STEP(const int *offsets, const int *neighbors, const float *weights, const float *factors,
                        const float *x, float *y, float alpha, float beta, float gamma, int from, int to) {
    typedef float lanes __attribute__((vector_size(LANES * sizeof(float)), may_alias));
    enum { PARTS = WIDTH / LANES };
    const lanes *in = (const lanes *) x;
    lanes *out = (lanes *) y;
    const ptrdiff_t last_prefetch = (ptrdiff_t) offsets[to] - PREFETCH_DISTANCE;

    for (ptrdiff_t row = from; row < to; row++) {
        lanes sums[PARTS] = {{0}};
        const ptrdiff_t end = offsets[row + 1];
        for (ptrdiff_t entry = offsets[row]; entry < end; entry++) {
            if (entry < last_prefetch) {
                __builtin_prefetch(in + (ptrdiff_t) neighbors[entry + PREFETCH_DISTANCE] * PARTS);
            }
            const lanes *neighbor = in + (ptrdiff_t) neighbors[entry] * PARTS;
            if (weights) {
                EACH_PART { sums[part] += weights[entry] * neighbor[part]; }
            } else {
                EACH_PART { sums[part] += neighbor[part]; }
            }
        }
        const float factor = alpha * factors[row];
        EACH_PART {
            const ptrdiff_t at = row * PARTS + part;
            out[at] = factor * sums[part] + beta * in[at] + gamma * out[at];
        }
    }
}

#undef EACH_PART
#undef STEP
#undef LANES
#undef TARGET
