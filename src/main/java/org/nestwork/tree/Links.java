package org.nestwork.tree;

import java.util.Arrays;

/** How strongly groups belong together, as sparse symmetric rows in units of edges. Rows include the diagonal. */
public record Links(int[][] others, double[][] strengths, double[] volumes) {
    private static final int FITTING_ROUNDS = 50;

    public int groupCount() {
        return volumes.length;
    }

    /** Each group's strength to all the others. */
    public double[] outside() {
        double[] outside = new double[groupCount()];
        for (int group = 0; group < outside.length; group++) {
            for (int i = 0; i < others[group].length; i++) {
                outside[group] += others[group][i] == group ? 0 : strengths[group][i];
            }
        }
        return outside;
    }

    /** The strength between different groups, over what their volumes alone would put there. */
    public double crossing() {
        double total = Arrays.stream(volumes).sum();
        return Arrays.stream(outside()).sum()
                / (total - Arrays.stream(volumes).map(volume -> volume * volume).sum() / total);
    }

    /** Newman's, with these strengths as the edges. */
    public double modularity() {
        double total = Arrays.stream(volumes).sum();
        return 1
                - Arrays.stream(outside()).sum() / total
                - Arrays.stream(volumes)
                        .map(volume -> Math.pow(volume / total, 2))
                        .sum();
    }

    /** The factors θ for which θa θb adds up to each group's strength to all the others. */
    public double[] outgoingness() {
        double[] outside = outside();
        double[] factors = Arrays.stream(outside)
                .map(strength -> Math.sqrt(strength) + 1e-9)
                .toArray();
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            double sum = Arrays.stream(factors).sum();
            Arrays.setAll(factors, a -> Math.sqrt(factors[a] * outside[a] / (sum - factors[a])) + 1e-9);
        }
        return factors;
    }
}
