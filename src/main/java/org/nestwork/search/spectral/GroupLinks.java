package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.groups.Links;

/**
 * How strongly the main groups belong together.
 *
 * @param direct the weights of the edges between them
 * @param alike the same with any disassortative pattern turned into its assortative twin. Groups that link to the same
 *     third group then count as linked, as the paper's order by |λ| also has it. So do groups that point to the same
 *     group, or oppose the same one.
 */
public record GroupLinks(Links direct, Links alike) {
    public static final int MAX_FOLDED = 256;

    public static GroupLinks of(Blocks blocks, int mainCount, DenseSolver dense) {
        Links direct = direct(blocks, mainCount);
        int kinds = blocks.layered().kindCount();
        if (mainCount * kinds > MAX_FOLDED || mainCount * kinds < 2) {
            return new GroupLinks(direct, direct);
        }
        if (kinds == 1) {
            return new GroupLinks(direct, folded(direct, dense));
        }
        Links copies = folded(direct(blocks.layered().copies(), mainCount * kinds), dense);
        int[] owners = IntStream.range(0, copies.groupCount())
                .map(copy -> copy / kinds)
                .toArray();
        return new GroupLinks(direct, copies.merged(owners));
    }

    private static Links direct(Blocks blocks, int mainCount) {
        Links direct = Links.unset(mainCount, false);
        for (int group = 0; group < mainCount; group++) {
            int found = Arrays.binarySearch(blocks.linked()[group], mainCount);
            int length = found < 0 ? -found - 1 : found;
            direct.others()[group] = Arrays.copyOf(blocks.linked()[group], length);
            direct.strengths()[group] = Arrays.copyOf(blocks.weights()[group], length);
            direct.volumes()[group] = Math.max(
                    Double.MIN_NORMAL, Arrays.stream(direct.strengths()[group]).sum());
        }
        return direct;
    }

    /** Flips the sign of the negative eigenvalues of the matrix, scaled by the volumes. */
    private static Links folded(Links links, DenseSolver dense) {
        int k = links.groupCount();
        int[][] others = links.others();
        double[][] strengths = links.strengths();
        double[] roots = Arrays.stream(links.volumes()).map(Math::sqrt).toArray();
        double[][] scaled = new double[k][k];
        for (int a = 0; a < k; a++) {
            for (int i = 0; i < others[a].length; i++) {
                scaled[a][others[a][i]] = strengths[a][i] / roots[a] / roots[others[a][i]];
            }
        }
        Eigenpairs pairs = dense.decompose(scaled);
        if (pairs.values()[k - 1] > -1e-9) {
            return links;
        }
        for (int pair = k - 1; pairs.values()[pair] < 0; pair--) {
            double[] vector = pairs.vectors()[pair];
            for (int a = 0; a < k; a++) {
                for (int b = 0; b < k; b++) {
                    scaled[a][b] -= 2 * pairs.values()[pair] * (vector[a] * vector[b]);
                }
            }
        }
        Links folded = new Links(new int[k][], new double[k][], links.volumes(), false);
        for (int a = 0; a < k; a++) {
            // Rounding must not leave an entry without its mirror image.
            for (int b = 0; b < a; b++) {
                scaled[a][b] = scaled[b][a];
            }
            double[] row = scaled[a];
            double root = roots[a];
            folded.others()[a] =
                    IntStream.range(0, k).filter(b -> row[b] > 1e-9).toArray();
            folded.strengths()[a] = Arrays.stream(folded.others()[a])
                    .mapToDouble(b -> row[b] * root * roots[b])
                    .toArray();
        }
        return folded;
    }
}
