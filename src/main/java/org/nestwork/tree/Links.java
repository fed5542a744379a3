package org.nestwork.tree;

import java.util.Arrays;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;

/** How strongly groups belong together, as sparse symmetric rows in units of edges. Rows include the diagonal. */
public record Links(int[][] others, double[][] strengths, double[] volumes) {
    private static final int FITTING_ROUNDS = 50;

    public int groupCount() {
        return volumes.length;
    }

    /** The links after the groups with equal parents, numbered from 0, are joined. */
    public Links merged(int[] parents) {
        int count = Buckets.count(parents);
        Links merged = new Links(new int[count][], new double[count][], new double[count]);
        int[][] children = Buckets.of(parents, count);
        Tally row = new Tally(count);
        for (int parent = 0; parent < count; parent++) {
            for (int group : children[parent]) {
                merged.volumes[parent] += volumes[group];
                for (int i = 0; i < others[group].length; i++) {
                    row.add(parents[others[group][i]], 1, strengths[group][i]);
                }
            }
            merged.others[parent] = new int[row.size()];
            merged.strengths[parent] = new double[row.size()];
            for (int i = 0; i < row.size(); i++) {
                merged.others[parent][i] = row.group(i);
                merged.strengths[parent][i] = row.weight(row.group(i));
            }
            row.clear();
        }
        return merged;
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
