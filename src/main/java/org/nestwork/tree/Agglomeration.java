package org.nestwork.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.DisjointSets;
import org.nestwork.parallel.Workers;

/**
 * Joins the clusters with the densest link, relative to the product of their volumes, again and again. A merge never
 * makes a link denser, so a chain of nearest neighbours finds the same merges without a queue (Bonald et al., 2018).
 */
public final class Agglomeration {
    private final Workers workers;
    private final DisjointSets clusters;
    private final int[][] others;
    private final double[][] strengths;
    private final double[] volumes;
    private final double[] sums;

    public Agglomeration(Links links, Workers workers) {
        this.workers = workers;
        clusters = new DisjointSets(links.groupCount());
        others = links.others().clone();
        strengths = links.strengths().clone();
        volumes = links.volumes().clone();
        sums = new double[volumes.length];
    }

    /** Goes on until the groups with equal parents form one cluster each, and returns the new merges, densest first. */
    public List<Merge> mergeWithin(int[] parents) {
        List<Merge> merges = new ArrayList<>();
        int[] chain = new int[volumes.length + 1];
        for (int start = 0; start < volumes.length; start++) {
            int length = 0;
            while (length > 0 || clusters.find(start) == start) {
                workers.checkInterrupt();
                if (length == 0) {
                    chain[length++] = start;
                }
                int last = chain[length - 1];
                int nearest = nearest(last, parents);
                if (nearest < 0 && length == 1) {
                    break;
                }
                if (length > 1 && !isCloser(last, nearest, chain[length - 2])) {
                    merges.add(join(last, chain[length - 2]));
                    length -= 2;
                } else {
                    chain[length++] = nearest;
                }
            }
        }
        merges.sort(Comparator.comparingDouble(Merge::density).reversed());
        merges.addAll(joinUnlinked(parents));
        return merges;
    }

    /** The margin keeps rounding errors from sending the chain round in a circle. */
    private boolean isCloser(int cluster, int nearest, int previous) {
        return nearest >= 0
                && strength(cluster, nearest) / volumes[nearest]
                        > (1 + 1e-9) * strength(cluster, previous) / volumes[previous];
    }

    private int nearest(int cluster, int[] parents) {
        tidy(cluster);
        int nearest = -1;
        double best = 0;
        for (int i = 0; i < others[cluster].length; i++) {
            int other = others[cluster][i];
            if (parents[other] == parents[cluster] && strengths[cluster][i] / volumes[other] > best) {
                best = strengths[cluster][i] / volumes[other];
                nearest = other;
            }
        }
        return nearest;
    }

    /** Adds up the links that now lead to the same cluster. */
    private void tidy(int cluster) {
        int[] distinct = new int[others[cluster].length];
        int size = 0;
        for (int i = 0; i < distinct.length; i++) {
            int other = clusters.find(others[cluster][i]);
            if (other != cluster) {
                distinct[size] = other;
                size += sums[other] == 0 ? 1 : 0;
                sums[other] += strengths[cluster][i];
            }
        }
        others[cluster] = Arrays.copyOf(distinct, size);
        strengths[cluster] = new double[size];
        for (int i = 0; i < size; i++) {
            strengths[cluster][i] = sums[distinct[i]];
            sums[distinct[i]] = 0;
        }
    }

    private double strength(int tidied, int other) {
        for (int i = 0; i < others[tidied].length; i++) {
            if (others[tidied][i] == other) {
                return strengths[tidied][i];
            }
        }
        return 0;
    }

    private Merge join(int first, int second) {
        Merge merge = new Merge(first, second, strength(first, second), volumes[first] * volumes[second]);
        int kept = Math.min(first, second);
        int gone = Math.max(first, second);
        int length = others[kept].length;
        others[kept] = Arrays.copyOf(others[kept], length + others[gone].length);
        strengths[kept] = Arrays.copyOf(strengths[kept], others[kept].length);
        System.arraycopy(others[gone], 0, others[kept], length, others[gone].length);
        System.arraycopy(strengths[gone], 0, strengths[kept], length, others[gone].length);
        volumes[kept] += volumes[gone];
        clusters.union(first, second);
        return merge;
    }

    /** Smallest first, so that a cut keeps the large clusters apart for longest. */
    private List<Merge> joinUnlinked(int[] parents) {
        List<Integer> left = IntStream.range(0, volumes.length)
                .filter(group -> clusters.find(group) == group)
                .boxed()
                .sorted(Comparator.comparingDouble(group -> volumes[group]))
                .toList();
        int[] pools = new int[volumes.length];
        Arrays.fill(pools, -1);
        List<Merge> merges = new ArrayList<>();
        for (int cluster : left) {
            if (pools[parents[cluster]] >= 0) {
                merges.add(join(cluster, clusters.find(pools[parents[cluster]])));
            }
            pools[parents[cluster]] = cluster;
        }
        return merges;
    }
}
