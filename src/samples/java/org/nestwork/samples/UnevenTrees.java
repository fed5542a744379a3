package org.nestwork.samples;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.planted.BlockModel;

/** Block models whose branches differ in depth. */
public final class UnevenTrees {
    private UnevenTrees() {}

    /** Equal groups, of which the first few form one supergroup. Densities fall by the ratio at each step. */
    public static BlockModel supergroup(int size, int groups, int joined, double degree, double ratio) {
        int[] parents = IntStream.range(0, groups)
                .map(group -> group < joined ? 0 : group - joined + 1)
                .toArray();
        int[] sizes = new int[groups];
        Arrays.fill(sizes, size);
        return of(sizes, degree, ratio, parents);
    }

    /** A half, a quarter, an eighth and two sixteenths of the nodes, which merge from the smallest: 5/4/3/2. */
    public static BlockModel comb(int nodes, double degree, double ratio) {
        int[] sizes = {nodes / 16, nodes / 16, nodes / 8, nodes / 4, nodes / 2};
        int[][] levels = {{0, 0, 1, 2, 3}, {0, 0, 0, 1, 2}, {0, 0, 0, 0, 1}};
        return of(sizes, degree, ratio, levels);
    }

    /** Two groups are the denser the sooner they merge. A group's inside brings its mean degree to the given one. */
    private static BlockModel of(int[] sizes, double degree, double ratio, int[]... levels) {
        double[][] affinities = new double[sizes.length][sizes.length];
        double[] outside = new double[sizes.length];
        for (int a = 0; a < sizes.length; a++) {
            for (int b = 0; b < sizes.length; b++) {
                affinities[a][b] = a == b ? 0 : 1;
                for (int[] level : levels) {
                    affinities[a][b] *= level[a] == level[b] ? ratio : 1;
                }
                outside[a] += affinities[a][b] * sizes[b];
            }
        }
        double scale = degree / (outside[0] + StrictMath.pow(ratio, levels.length + 1) * sizes[0]);
        for (int a = 0; a < sizes.length; a++) {
            double[] row = affinities[a];
            Arrays.setAll(row, b -> row[b] * scale);
            row[a] = (degree - scale * outside[a]) / sizes[a];
        }
        return BlockModel.of(sizes, affinities).withLevels(levels);
    }
}
