package org.nestwork.levels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.sparse.Blocks;

/** How strongly groups belong together, as sparse symmetric rows in units of edges. Rows include the diagonal. */
record Links(int[][] others, double[][] strengths, double[] volumes) {
    static final int MAX_FOLDED = 256;
    private static final int FITTING_ROUNDS = 50;

    /**
     * The edge weights among the main groups, with any disassortative pattern turned into its assortative twin. Groups
     * that link to the same third group then count as linked, as the paper's order by |λ| also has it.
     */
    static Links of(Finest finest, DenseSolver dense) {
        Links links = direct(finest);
        return links.groupCount() > 2 && links.groupCount() <= MAX_FOLDED ? links.folded(dense) : links;
    }

    static Links direct(Finest finest) {
        Blocks blocks = finest.blocks();
        int count = finest.mainCount();
        Links links = new Links(new int[count][], new double[count][], new double[count]);
        for (int group = 0; group < count; group++) {
            links.others[group] = blocks.linked()[group];
            links.strengths[group] = blocks.weights()[group];
            links.volumes[group] = Math.max(
                    Double.MIN_NORMAL, Arrays.stream(blocks.weights()[group]).sum());
        }
        return links;
    }

    int groupCount() {
        return volumes.length;
    }

    /** The factors θ for which θa θb adds up to each group's strength to all the others. */
    double[] outgoingness() {
        double[] outside = new double[groupCount()];
        for (int group = 0; group < outside.length; group++) {
            for (int i = 0; i < others[group].length; i++) {
                outside[group] += others[group][i] == group ? 0 : strengths[group][i];
            }
        }
        double[] factors = Arrays.stream(outside)
                .map(strength -> Math.sqrt(strength) + 1e-9)
                .toArray();
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            double sum = Arrays.stream(factors).sum();
            Arrays.setAll(factors, a -> Math.sqrt(factors[a] * outside[a] / (sum - factors[a])) + 1e-9);
        }
        return factors;
    }

    /** Flips the sign of the negative eigenvalues of the matrix, scaled by the volumes. */
    private Links folded(DenseSolver dense) {
        int k = groupCount();
        double[] roots = Arrays.stream(volumes).map(Math::sqrt).toArray();
        double[][] scaled = new double[k][k];
        for (int a = 0; a < k; a++) {
            for (int i = 0; i < others[a].length; i++) {
                scaled[a][others[a][i]] = strengths[a][i] / roots[a] / roots[others[a][i]];
            }
        }
        Eigenpairs pairs = dense.decompose(scaled);
        if (pairs.values()[k - 1] > -1e-9) {
            return this;
        }
        for (int pair = k - 1; pairs.values()[pair] < 0; pair--) {
            double[] vector = pairs.vectors()[pair];
            for (int a = 0; a < k; a++) {
                for (int b = 0; b < k; b++) {
                    scaled[a][b] -= 2 * pairs.values()[pair] * (vector[a] * vector[b]);
                }
            }
        }
        Links folded = new Links(new int[k][], new double[k][], volumes);
        for (int a = 0; a < k; a++) {
            double[] row = scaled[a];
            double root = roots[a];
            folded.others[a] = IntStream.range(0, k).filter(b -> row[b] > 1e-9).toArray();
            folded.strengths[a] = Arrays.stream(folded.others[a])
                    .mapToDouble(b -> row[b] * root * roots[b])
                    .toArray();
        }
        return folded;
    }
}
