package org.nestwork.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;

/**
 * How surely a partition is found again. A group's support is the mean, over some repeats, of its best phi coefficient
 * with a group of the repeat. That is 1 for the same nodes, and about 0 for unrelated ones.
 *
 * @param sizes of the groups
 * @param error the standard error of the level's support
 */
public record Support(int[] sizes, double[] groups, double error) {
    /** Patches of a lattice or of a shapeless cloud reach about 0.55, and the groups of real networks 0.7 to 1. */
    public static final double ENOUGH = 0.7;

    /** One group is found every time. */
    public static Support ofOneGroup(int size) {
        return new Support(new int[] {size}, new double[] {1}, 0);
    }

    public static Support of(int[] ids, List<int[]> repeats) {
        int[] sizes = Buckets.sizes(ids, Buckets.count(ids));
        double[] groups = new double[sizes.length];
        if (repeats.isEmpty()) {
            return new Support(sizes, groups, 0);
        }
        int[][] members = Buckets.of(ids, sizes.length);
        double squares = 0;
        for (int[] repeat : repeats) {
            double[] scores = Matches.of(members, repeat).scores();
            Arrays.setAll(groups, group -> groups[group] + scores[group] / repeats.size());
            squares += Math.pow(mean(scores, sizes), 2) / repeats.size();
        }
        Arrays.setAll(groups, group -> Math.min(1, groups[group]));
        double variance = Math.max(0, squares - Math.pow(mean(groups, sizes), 2));
        return new Support(sizes, groups, Math.sqrt(variance / Math.max(1, repeats.size() - 1)));
    }

    public int groupCount() {
        return sizes.length;
    }

    /** The mean over the groups, weighted by size. */
    public double level() {
        return mean(groups, sizes);
    }

    /** Less a standard error, so that the luckiest of many scales does not pass for a sure one. */
    public double assured() {
        return level() - error;
    }

    public boolean isEnough() {
        return sizes.length > 1 && assured() >= ENOUGH;
    }

    /**
     * A level is worth reading if it is sure, tells much about a node, and holds many of the edges.
     *
     * @param modularity negative where groups link to each other and not to themselves, which tells as much
     */
    public double merit(double modularity) {
        double nodes = nodes();
        double entropy = Arrays.stream(sizes)
                        .mapToDouble(size -> size * Math.log(nodes / size))
                        .sum()
                / nodes;
        return (assured() - ENOUGH) * Math.sqrt(entropy) * Math.abs(modularity);
    }

    private double nodes() {
        return Arrays.stream(sizes).sum();
    }

    /** How often the repeats split some parents as these groups do, from about 0 for never to 1 for always. */
    public double ofSplits(int[] parents) {
        int[] parentSizes = new int[Buckets.count(parents)];
        for (int group = 0; group < parents.length; group++) {
            parentSizes[parents[group]] += sizes[group];
        }
        double nodes = nodes();
        double[] floors = new double[sizes.length];
        Arrays.setAll(floors, group -> phi(sizes[group], sizes[group], parentSizes[parents[group]], nodes));
        return beyond(floors);
    }

    /** How often the repeats join some finer groups as these do, which are their parents. */
    public double ofJoins(int[] finerSizes, int[] parents) {
        double nodes = nodes();
        double[] floors = new double[sizes.length];
        for (int child = 0; child < parents.length; child++) {
            int group = parents[child];
            floors[group] = Math.max(floors[group], phi(finerSizes[child], finerSizes[child], sizes[group], nodes));
        }
        return beyond(floors);
    }

    /** A group reaches its floor even in a repeat that only finds the neighbouring level. */
    private double beyond(double[] floors) {
        double gained = 0;
        double room = 0;
        for (int group = 0; group < sizes.length; group++) {
            double weight = sizes[group] * (1 - floors[group]);
            gained += weight * (groups[group] - floors[group]);
            room += weight * (1 - floors[group]);
        }
        return gained / room;
    }

    private static double mean(double[] scores, int[] sizes) {
        return IntStream.range(0, sizes.length)
                        .mapToDouble(group -> sizes[group] * scores[group])
                        .sum()
                / Arrays.stream(sizes).sum();
    }

    private static double phi(double both, double first, double second, double all) {
        if (first == all || second == all) {
            return first == second ? 1 : 0;
        }
        return (all * both - first * second) / Math.sqrt(first * (all - first) * second * (all - second));
    }

    /** For each node, the share of the repeats that put it with its group, counting the result itself as one. */
    public static double[] ofNodes(int[] ids, List<int[]> repeats) {
        int[][] members = Buckets.of(ids, Buckets.count(ids));
        int[] votes = new int[ids.length];
        for (int[] repeat : repeats) {
            int[] partners = Matches.of(members, repeat).partners();
            Arrays.setAll(votes, node -> votes[node] + (partners[ids[node]] == repeat[node] ? 1 : 0));
        }
        return Arrays.stream(votes)
                .mapToDouble(count -> (count + 1.0) / (repeats.size() + 1))
                .toArray();
    }

    /** Each group's likest group in another partition, and their phi coefficient. */
    private record Matches(int[] partners, double[] scores) {
        static Matches of(int[][] members, int[] other) {
            int[] otherSizes = Buckets.sizes(other, Buckets.count(other));
            Matches matches = new Matches(new int[members.length], new double[members.length]);
            Tally overlaps = new Tally(otherSizes.length);
            for (int group = 0; group < members.length; group++) {
                for (int node : members[group]) {
                    overlaps.add(other[node], 1, 0);
                }
                for (int i = 0; i < overlaps.size(); i++) {
                    int partner = overlaps.group(i);
                    double score =
                            phi(overlaps.count(partner), members[group].length, otherSizes[partner], other.length);
                    if (score > matches.scores[group]) {
                        matches.scores[group] = score;
                        matches.partners[group] = partner;
                    }
                }
                overlaps.clear();
            }
            return matches;
        }
    }
}
