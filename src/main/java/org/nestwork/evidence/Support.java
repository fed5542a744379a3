package org.nestwork.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;

/**
 * How surely a partition is found again. A group's support is the mean, over some repeats, of its best phi coefficient
 * with a group of the repeat. That is 1 for the same nodes, and about 0 for unrelated ones.
 *
 * @param sizes of the groups
 */
public record Support(int[] sizes, double[] groups) {
    /** A repeat's id for a node that has lost all its edges. The repeat says nothing about such a node. */
    public static final int ABSENT = -1;

    /** What no edge links to anything else is found every time. */
    public static Support certain(int[] ids) {
        int[] sizes = Buckets.sizes(ids, Buckets.count(ids));
        return new Support(
                sizes, DoubleStream.generate(() -> 1).limit(sizes.length).toArray());
    }

    public static Support of(int[] ids, List<int[]> repeats, Workers workers) {
        int[] sizes = Buckets.sizes(ids, Buckets.count(ids));
        int[] members = Buckets.sorted(ids, sizes.length);
        double[] sums = new double[sizes.length];
        int[] votes = new int[sizes.length];
        for (Matches matches : workers.map(repeats.size(), run -> Matches.of(sizes, members, repeats.get(run)))) {
            for (int group = 0; group < sizes.length; group++) {
                sums[group] += matches.scores[group];
                votes[group] += matches.partners[group] == ABSENT ? 0 : 1;
            }
        }
        Arrays.setAll(sums, group -> votes[group] == 0 ? 1 : Math.min(1, sums[group] / votes[group]));
        return new Support(sizes, sums);
    }

    public int groupCount() {
        return sizes.length;
    }

    /** The mean over the groups, weighted by size. */
    public double level() {
        double sum = 0;
        double nodes = 0;
        for (int group = 0; group < sizes.length; group++) {
            sum += sizes[group] * groups[group];
            nodes += sizes[group];
        }
        return sum / nodes;
    }

    /** For each node, the share of the repeats that put it with its group, counting the result itself as one. */
    public static double[] ofNodes(int[] ids, List<int[]> repeats) {
        int[] sizes = Buckets.sizes(ids, Buckets.count(ids));
        int[] members = Buckets.sorted(ids, sizes.length);
        double[] shares = new double[ids.length];
        int[] votes = new int[ids.length];
        for (int[] repeat : repeats) {
            int[] partners = Matches.of(sizes, members, repeat).partners();
            for (int node = 0; node < ids.length; node++) {
                votes[node] += repeat[node] == ABSENT ? 0 : 1;
                shares[node] += repeat[node] != ABSENT && partners[ids[node]] == repeat[node] ? 1 : 0;
            }
        }
        Arrays.setAll(shares, node -> (shares[node] + 1) / (votes[node] + 1));
        return shares;
    }

    /** Of two groups that share some of all the nodes. */
    public static double phi(double both, double first, double second, double all) {
        if (first == all || second == all) {
            return first == second ? 1 : 0;
        }
        return (all * both - first * second) / Math.sqrt(first * (all - first) * second * (all - second));
    }

    /** Each group's likest group in another partition, and their phi coefficient. */
    private record Matches(int[] partners, double[] scores) {
        /** Ids are shifted by 1 in the counts, so that the absent nodes need no branch. */
        static Matches of(int[] sizes, int[] members, int[] other) {
            int[] otherSizes = new int[Buckets.count(other) + 1];
            for (int id : other) {
                otherSizes[id + 1]++;
            }
            Matches matches = new Matches(new int[sizes.length], new double[sizes.length]);
            Arrays.fill(matches.partners, ABSENT);
            int[] overlaps = new int[otherSizes.length];
            int[] met = new int[otherSizes.length + 1];
            for (int group = 0, next = 0; group < sizes.length; group++) {
                int count = 0;
                for (int end = next + sizes[group]; next < end; next++) {
                    int slot = other[members[next]] + 1;
                    met[count] = slot;
                    count += (overlaps[slot]++ - 1) >>> 31;
                }
                int present = sizes[group] - overlaps[0];
                for (int i = 0; i < count; i++) {
                    int slot = met[i];
                    if (slot > 0) {
                        matches.offer(
                                group,
                                slot - 1,
                                phi(overlaps[slot], present, otherSizes[slot], other.length - otherSizes[0]));
                    }
                    overlaps[slot] = 0;
                }
            }
            return matches;
        }

        private void offer(int group, int partner, double score) {
            if (partners[group] == ABSENT || score > scores[group]) {
                scores[group] = Math.max(0, score);
                partners[group] = partner;
            }
        }
    }
}
