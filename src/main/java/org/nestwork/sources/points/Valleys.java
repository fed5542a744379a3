package org.nestwork.sources.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;

/**
 * Joins patches of points into the regions that valleys of density set apart. Borders are taken from the densest down,
 * and each joins its two sides unless it lies well below the lower of their peaks, as in ToMATo (Chazal et al., 2013).
 * Nor does a neck join them, which far fewer edges cross than cross the middle of either patch.
 */
public final class Valleys {
    /** On a surface, a border with this share of the edges that cross a patch is a neck. */
    private static final double NECK = 0.3;

    /** Chance leaves no neck below this share, even with so many more edges. */
    private static final double SURE_NECK = 0.14;

    private static final double SURE_NECK_SLACK = 1.5;

    /** The fall in log density that makes a valley of a long border; a border of n edges needs NOISE/√n more. */
    private static final double DEPTH = 0.3;

    private static final double NOISE = 4;

    /** The same for a valley that chance does not leave. */
    private static final double SURE_DEPTH = 0.5;

    private static final double SURE_NOISE = 5;

    private final Terrain terrain;
    private final Density density;
    private final int[] patches;
    private final double[] peaks;
    private final List<Border> borders = new ArrayList<>();

    /** @param across the edges that cross the middle of the narrower patch */
    private record Border(int first, int second, int edges, int across, double density) {}

    /** The patches are numbered from 0, with none unused. */
    public Valleys(Terrain terrain, int[] patches) {
        this.terrain = terrain;
        this.patches = patches;
        density = new Density(terrain);
        int[][] members = Buckets.of(patches, Buckets.count(patches));
        peaks = Arrays.stream(members)
                .mapToDouble(nodes -> upperMean(Arrays.stream(nodes).mapToDouble(density::at)))
                .toArray();
        int[] middles = edgesAcross(members);
        crossings().forEach((pair, densities) -> {
            int first = (int) (pair >>> Integer.SIZE);
            int second = pair.intValue();
            borders.add(new Border(
                    first,
                    second,
                    densities.size(),
                    Math.min(middles[first], middles[second]),
                    upperMean(densities.stream().mapToDouble(value -> value))));
        });
        borders.sort(Comparator.comparingDouble(border -> -border.density));
    }

    /** A mean is steadier than the largest value, and the lower half belongs to the flanks. */
    private static double upperMean(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return Arrays.stream(sorted, sorted.length / 2, sorted.length).average().orElseThrow();
    }

    private int[] edgesAcross(int[][] members) {
        boolean[] halves = new boolean[patches.length];
        for (int[] nodes : members) {
            boolean[] own = new Shape(terrain.values(), terrain.width(), nodes).halves();
            IntStream.range(0, nodes.length).forEach(i -> halves[nodes[i]] = own[i]);
        }
        int[] counts = new int[members.length];
        for (int node = 0; node < patches.length; node++) {
            for (int other : terrain.graph().neighborsOf(node)) {
                counts[patches[node]] +=
                        patches[other] == patches[node] && halves[other] != halves[node] && density.reaches(node, other)
                                ? 1
                                : 0;
            }
        }
        return counts;
    }

    /** For each pair of patches, the densities at the edges between them. */
    private Map<Long, List<Double>> crossings() {
        Map<Long, List<Double>> crossings = new TreeMap<>();
        for (int node = 0; node < patches.length; node++) {
            for (int other : terrain.graph().neighborsOf(node)) {
                if (patches[other] != patches[node] && density.reaches(node, other)) {
                    long pair = (long) Math.min(patches[node], patches[other]) << Integer.SIZE
                            | Math.max(patches[node], patches[other]);
                    crossings.computeIfAbsent(pair, unused -> new ArrayList<>()).add(density.between(node, other));
                }
            }
        }
        return crossings;
    }

    /** Each patch's region, from 0. */
    public int[] regions() {
        return joined(border -> border.edges > NECK * surfaces() * border.across, DEPTH, NOISE);
    }

    /** Chance cuts a line far more easily than a surface. */
    private double surfaces() {
        return density.dimension() / 2;
    }

    /** Whether some valley is beyond what chance leaves in one cloud, ring or line. */
    public boolean areBeyondChance() {
        int[] regions = joined(
                border -> border.edges + SURE_NECK_SLACK > SURE_NECK * surfaces() * surfaces() * border.across,
                SURE_DEPTH,
                SURE_NOISE);
        return IntStream.range(0, patches.length)
                        .filter(node -> terrain.graph().degree(node) > 0)
                        .map(node -> regions[patches[node]])
                        .distinct()
                        .count()
                > 1;
    }

    private int[] joined(Predicate<Border> isWide, double depth, double noise) {
        DisjointSets regions = new DisjointSets(peaks.length);
        double[] highest = peaks.clone();
        for (Border border : borders) {
            int first = regions.find(border.first);
            int second = regions.find(border.second);
            // However few edges cross, the density at their ends rests on a whole neighbourhood or two.
            double evidence = Math.max(border.edges, 1.5 * density.neighbors());
            if (isWide.test(border)
                    && Math.min(highest[first], highest[second]) - border.density
                            < depth + noise / Math.sqrt(evidence)) {
                regions.union(first, second);
                highest[regions.find(first)] = Math.max(highest[first], highest[second]);
            }
        }
        int[] ids = regions.roots();
        Buckets.compact(ids);
        return ids;
    }
}
