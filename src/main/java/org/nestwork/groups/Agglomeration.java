package org.nestwork.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.parallel.Workers;

/**
 * Joins the clusters with the densest link, relative to the product of their volumes, again and again. A merge never
 * makes a link denser, so a chain of nearest neighbours finds the same merges without a queue (Bonald et al., 2018).
 */
public final class Agglomeration {
    private final Workers workers;
    private final int[] parents;
    private final DisjointSets clusters;
    private final int[][] others;
    private final double[][] strengths;
    private final int[] lengths;
    private final double[] volumes;
    private final double[] masses;
    private final double[] sums;
    private final Linkage linkage;

    /** What a link is divided by: the product of its ends' masses. */
    public enum Linkage {
        /** The mass is the volume. Where nothing stands out, one cluster tends to swallow the others in turn. */
        DENSITY,
        /** The mass is a higher power of the volume, so small clusters go first and cuts have groups of like size. */
        BALANCED;

        double mass(double volume) {
            return this == DENSITY ? volume : volume * Math.sqrt(volume);
        }
    }

    private Agglomeration(Links links, int[] parents, Linkage linkage, Workers workers) {
        this.linkage = linkage;
        masses = Arrays.stream(links.volumes()).map(linkage::mass).toArray();
        this.workers = workers;
        this.parents = parents;
        clusters = new DisjointSets(parents.length);
        others = new int[parents.length][];
        strengths = new double[parents.length][];
        lengths = new int[parents.length];
        volumes = links.volumes().clone();
        sums = new double[parents.length];
        for (int group = 0; group < parents.length; group++) {
            copyLinksToSiblings(links, group);
        }
    }

    /** The merges, densest first, after which the groups with equal parents form one cluster each. */
    public static List<Merge> within(Links links, int[] parents, Linkage linkage, Workers workers) {
        return new Agglomeration(links, parents, linkage, workers).merges();
    }

    private void copyLinksToSiblings(Links links, int group) {
        int[] row = links.others()[group];
        int count = 0;
        for (int other : row) {
            count += parents[other] == parents[group] ? 1 : 0;
        }
        others[group] = new int[count];
        strengths[group] = new double[count];
        for (int i = 0; lengths[group] < count; i++) {
            if (parents[row[i]] == parents[group]) {
                others[group][lengths[group]] = row[i];
                strengths[group][lengths[group]++] = links.strengths()[group][i];
            }
        }
    }

    private List<Merge> merges() {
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
                int nearest = nearest(last);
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
        merges.addAll(joinUnlinked());
        return merges;
    }

    /** The margin keeps rounding errors from sending the chain round in a circle. */
    private boolean isCloser(int cluster, int nearest, int previous) {
        return nearest >= 0
                && strength(cluster, nearest) / masses[nearest]
                        > (1 + 1e-9) * strength(cluster, previous) / masses[previous];
    }

    private int nearest(int cluster) {
        tidy(cluster);
        int nearest = -1;
        double best = 0;
        for (int i = 0; i < lengths[cluster]; i++) {
            int other = others[cluster][i];
            if (strengths[cluster][i] / masses[other] > best) {
                best = strengths[cluster][i] / masses[other];
                nearest = other;
            }
        }
        return nearest;
    }

    /** Adds up the links that now lead to the same cluster. */
    private void tidy(int cluster) {
        int[] row = others[cluster];
        int size = 0;
        for (int i = 0; i < lengths[cluster]; i++) {
            int other = clusters.find(row[i]);
            if (other != cluster) {
                row[size] = other;
                size += sums[other] == 0 ? 1 : 0;
                sums[other] += strengths[cluster][i];
            }
        }
        lengths[cluster] = size;
        for (int i = 0; i < size; i++) {
            strengths[cluster][i] = sums[row[i]];
            sums[row[i]] = 0;
        }
    }

    private double strength(int tidied, int other) {
        for (int i = 0; i < lengths[tidied]; i++) {
            if (others[tidied][i] == other) {
                return strengths[tidied][i];
            }
        }
        return 0;
    }

    private Merge join(int first, int second) {
        Merge merge = new Merge(first, second, strength(first, second), masses[first] * masses[second]);
        int kept = Math.min(first, second);
        int gone = Math.max(first, second);
        int length = lengths[kept] + lengths[gone];
        if (length > others[kept].length) {
            others[kept] = Arrays.copyOf(others[kept], length + length / 4);
            strengths[kept] = Arrays.copyOf(strengths[kept], others[kept].length);
        }
        System.arraycopy(others[gone], 0, others[kept], lengths[kept], lengths[gone]);
        System.arraycopy(strengths[gone], 0, strengths[kept], lengths[kept], lengths[gone]);
        lengths[kept] = length;
        lengths[gone] = 0;
        others[gone] = new int[0];
        strengths[gone] = new double[0];
        volumes[kept] += volumes[gone];
        masses[kept] = linkage.mass(volumes[kept]);
        clusters.union(first, second);
        return merge;
    }

    /** Smallest first, so that a cut keeps the large clusters apart for longest. */
    private List<Merge> joinUnlinked() {
        int[] roots = IntStream.range(0, volumes.length)
                .filter(group -> clusters.find(group) == group)
                .toArray();
        int[] siblings = Buckets.sizes(Buckets.pick(parents, roots), volumes.length);
        List<Integer> left = Arrays.stream(roots)
                .filter(cluster -> siblings[parents[cluster]] > 1)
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
