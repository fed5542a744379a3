/*
 * Defines DISTANCES for vectors of LANES floats, compiled for TARGET. Four queries meet a strip of points at once, so
 * that each load serves four sums. Every sum runs over the dimensions in order, as in Java.
 */
TARGET static void DISTANCES(const float *values, const int *queries, int count, const float *strips, int strip_count,
                             int dimensions, float *out) {
    typedef float vector __attribute__((vector_size(LANES * sizeof(float)), aligned(sizeof(float)), may_alias));
    enum { PARTS = WIDTH / LANES, QUERIES = 4 };
    const ptrdiff_t length = dimensions;
    for (ptrdiff_t strip = 0; strip < strip_count; strip++) {
        const vector *points = (const vector *) (strips + strip * length * WIDTH);
        for (ptrdiff_t first = 0; first < count; first += QUERIES) {
            const float *rows[QUERIES];
            vector sums[QUERIES][PARTS] = {0};
            for (int i = 0; i < QUERIES; i++) {
                rows[i] = values + queries[first + i < count ? first + i : first] * length;
            }
            for (ptrdiff_t dimension = 0; dimension < length; dimension++) {
#pragma GCC unroll 4
                for (int i = 0; i < QUERIES; i++) {
#pragma GCC unroll 4
                    for (int part = 0; part < PARTS; part++) {
                        const vector difference = points[dimension * PARTS + part] - rows[i][dimension];
                        sums[i][part] += difference * difference;
                    }
                }
            }
#pragma GCC unroll 4
            for (int i = 0; i < QUERIES; i++) {
#pragma GCC unroll 4
                for (int part = 0; part < PARTS; part++) {
                    if (first + i < count) {
                        ((vector *) out)[((first + i) * strip_count + strip) * PARTS + part] = sums[i][part];
                    }
                }
            }
        }
    }
}

#undef DISTANCES
