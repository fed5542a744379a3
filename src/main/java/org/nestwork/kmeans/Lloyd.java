package org.nestwork.kmeans;

import java.util.Arrays;
import org.nestwork.parallel.Workers;

/** One descent of Lloyd's algorithm from given centres, in which no group is ever left empty. */
final class Lloyd {
    private static final int MAX_ROUNDS = 100;
    private static final double LEAST_GAIN = 2e-4;
    private static final int BLOCKS_PER_TASK = 4;

    private final Points points;
    private final float[][] centres;
    private final int[] groups;
    private final float[] distances;
    private final int[] sizes;
    private final double[][] sums;
    private double cost = Double.POSITIVE_INFINITY;

    Lloyd(Points points, float[][] start, Workers workers) {
        this.points = points;
        centres = Arrays.stream(start).map(float[]::clone).toArray(float[][]::new);
        groups = new int[points.count()];
        Arrays.fill(groups, -1);
        distances = new float[groups.length];
        sizes = new int[centres.length];
        sums = new double[centres.length][points.dimension()];
        int[] nearest = new int[groups.length];
        for (int round = 0; round < MAX_ROUNDS; round++) {
            workers.forRanges(points.blockCount(), BLOCKS_PER_TASK, (from, to) -> findNearest(from, to, nearest));
            double before = cost;
            boolean moved = moveTo(nearest);
            fillEmptyGroups();
            recentre();
            if (!moved || cost >= before * (1 - LEAST_GAIN)) {
                break;
            }
        }
    }

    private void findNearest(int fromBlock, int toBlock, int[] nearest) {
        float[] trial = new float[Math.min(Points.BLOCK, groups.length)];
        for (int block = fromBlock; block < toBlock; block++) {
            int start = block * Points.BLOCK;
            Arrays.fill(distances, start, Math.min(groups.length, start + Points.BLOCK), Float.MAX_VALUE);
            for (int centre = 0; centre < centres.length; centre++) {
                int length = points.distances(block, centres[centre], trial);
                for (int i = 0; i < length; i++) {
                    if (trial[i] < distances[start + i]) {
                        distances[start + i] = trial[i];
                        nearest[start + i] = centre;
                    }
                }
            }
        }
    }

    private boolean moveTo(int[] nearest) {
        boolean moved = false;
        cost = 0;
        for (int point = 0; point < groups.length; point++) {
            cost += Math.max(0, distances[point]);
            if (groups[point] != nearest[point]) {
                move(point, nearest[point]);
                moved = true;
            }
        }
        return moved;
    }

    private void move(int point, int group) {
        if (groups[point] >= 0) {
            count(point, -1);
        }
        groups[point] = group;
        count(point, 1);
    }

    private void count(int point, int sign) {
        double[] sum = sums[groups[point]];
        sizes[groups[point]] += sign;
        for (int axis = 0; axis < sum.length; axis++) {
            sum[axis] += sign * points.get(axis, point);
        }
    }

    private void fillEmptyGroups() {
        for (int group = 0; group < sizes.length; group++) {
            if (sizes[group] == 0) {
                int farthest = -1;
                for (int point = 0; point < groups.length; point++) {
                    if (sizes[groups[point]] > 1 && (farthest < 0 || distances[point] > distances[farthest])) {
                        farthest = point;
                    }
                }
                move(farthest, group);
            }
        }
    }

    private void recentre() {
        for (int group = 0; group < centres.length; group++) {
            for (int axis = 0; axis < points.dimension(); axis++) {
                centres[group][axis] = (float) (sums[group][axis] / sizes[group]);
            }
        }
    }

    int[] groups() {
        return groups;
    }

    float[][] centres() {
        return centres;
    }

    /** The sum of squared distances. */
    double cost() {
        return cost;
    }

    /**
     * A start that escapes the usual local optimum, where two centres share one true group while one centre spans two:
     * the cheapest pair is joined, and the centre so freed moves into the most spread-out other group.
     */
    float[][] withCentreRelocated() {
        int[] pair = cheapestPair();
        double[] spreads = new double[centres.length];
        for (int point = 0; point < groups.length; point++) {
            spreads[groups[point]] += distances[point];
        }
        int widest = -1;
        for (int group = 0; group < spreads.length; group++) {
            if (group != pair[0] && group != pair[1] && (widest < 0 || spreads[group] > spreads[widest])) {
                widest = group;
            }
        }
        int farthest = -1;
        for (int point = 0; point < groups.length; point++) {
            if (groups[point] == widest && (farthest < 0 || distances[point] > distances[farthest])) {
                farthest = point;
            }
        }
        float[][] start = centres.clone();
        start[pair[0]] = between(centres[pair[0]], centres[pair[1]], 0.5f);
        start[pair[1]] = between(centres[widest], points.point(farthest), 0.01f);
        return start;
    }

    /** By Ward's rise in cost. */
    private int[] cheapestPair() {
        int[] pair = {0, 1};
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < centres.length; a++) {
            for (int b = 0; b < a; b++) {
                double weight = (double) sizes[a] * sizes[b] / (sizes[a] + sizes[b]);
                double rise = 0;
                for (int axis = 0; axis < points.dimension() && rise < least; axis++) {
                    float gap = centres[a][axis] - centres[b][axis];
                    rise += weight * gap * gap;
                }
                if (rise < least) {
                    least = rise;
                    pair = new int[] {a, b};
                }
            }
        }
        return pair;
    }

    private static float[] between(float[] from, float[] to, float share) {
        float[] point = new float[from.length];
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = from[axis] + share * (to[axis] - from[axis]);
        }
        return point;
    }
}
