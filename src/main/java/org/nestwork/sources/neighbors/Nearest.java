package org.nestwork.sources.neighbors;

import java.util.Arrays;

/** For each of some queries, the nearest points met so far, in order. Of two that are as near, the first met stays in front. */
public final class Nearest {
    private final int count;
    private final int[] points;
    private final float[] distances;

    Nearest(int queries, int count) {
        this.count = count;
        points = new int[Math.multiplyExact(queries, count)];
        distances = new float[points.length];
        Arrays.fill(points, -1);
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
    }

    /** Fewer than were asked for if there are no more. */
    public int[] of(int query) {
        int end = (query + 1) * count;
        while (end > query * count && points[end - 1] < 0) {
            end--;
        }
        return Arrays.copyOfRange(points, query * count, end);
    }

    /** The straight line to the point of a rank, from 0. */
    double distance(int query, int rank) {
        return Math.sqrt(Math.max(0, distances[query * count + rank]));
    }

    /** What a point must be nearer than. */
    float bound(int query) {
        return distances[(query + 1) * count - 1];
    }

    void offer(int query, int point, float distance) {
        if (distance < bound(query)) {
            int at = (query + 1) * count - 1;
            for (; at > query * count && distances[at - 1] > distance; at--) {
                points[at] = points[at - 1];
                distances[at] = distances[at - 1];
            }
            points[at] = point;
            distances[at] = distance;
        }
    }
}
