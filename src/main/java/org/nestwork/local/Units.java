package org.nestwork.local;

import java.util.Arrays;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Thinning;
import org.nestwork.tree.Links;

/**
 * A weighted graph of things that move as one: first nodes, then groups of them. The arrays are never written.
 *
 * @param inside the weight of the edges within each unit, counted from both ends
 * @param volumes the weight of all the edges at each unit's nodes
 * @param sizes the number of nodes in each unit
 */
public record Units(
        int[] offsets, int[] neighbors, float[] weights, double[] inside, double[] volumes, int[] sizes, double total) {
    /** What is left of a weakened edge. It only keeps a node that has lost all others beside its neighbours. */
    private static final float TRACE = 1e-3f;

    public static Units of(Adjacency graph) {
        float[] weights = graph.weights();
        if (weights == null) {
            weights = new float[graph.entryCount()];
            Arrays.fill(weights, 1);
        }
        return ofNodes(graph.offsets(), graph.neighbors(), weights);
    }

    /** The same nodes, with next to no weight on the edges that a thinning drops. */
    public static Units of(Adjacency graph, Thinning thinning) {
        int[] offsets = graph.offsets();
        int[] neighbors = graph.neighbors();
        float[] full = graph.weights();
        float[] weights = new float[graph.entryCount()];
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++) {
                weights[entry] =
                        (thinning.keeps(node, neighbors[entry]) ? 1 : TRACE) * (full == null ? 1 : full[entry]);
            }
        }
        return ofNodes(offsets, neighbors, weights);
    }

    private static Units ofNodes(int[] offsets, int[] neighbors, float[] weights) {
        double[] volumes = new double[offsets.length - 1];
        double total = 0;
        for (int node = 0; node < volumes.length; node++) {
            double volume = 0;
            for (int entry = offsets[node]; entry < offsets[node + 1]; entry++) {
                volume += weights[entry];
            }
            volumes[node] = volume;
            total += volume;
        }
        return ofNodes(offsets, neighbors, weights, volumes, Math.max(total, TRACE));
    }

    static Units ofNodes(int[] offsets, int[] neighbors, float[] weights, double[] volumes, double total) {
        int[] sizes = new int[volumes.length];
        Arrays.fill(sizes, 1);
        return new Units(offsets, neighbors, weights, new double[volumes.length], volumes, sizes, total);
    }

    public int count() {
        return volumes.length;
    }

    public boolean hasEdges() {
        return offsets[count()] > 0;
    }

    double meanWeight() {
        return total / Math.max(1, offsets[count()]);
    }

    /** The weight inside a unit, less the toll that a quality takes from each of its nodes. */
    double insideAfterToll(int unit, Quality quality) {
        return inside[unit] - quality.toll() * sizes[unit];
    }

    /** Newman's, with each unit as a group. */
    public double modularity() {
        double sum = 0;
        for (int unit = 0; unit < count(); unit++) {
            sum += inside[unit] - volumes[unit] * volumes[unit] / total;
        }
        return sum / total;
    }

    /**
     * The log-likelihood, in nats, that the edges within some parents gain from telling these units apart. Each unit gets a
     * density of its own inside, and all other pairs share one.
     */
    public double gainWithin(int[] parents) {
        double[] ends = inside.clone();
        double[] parentEnds = new double[Buckets.count(parents)];
        for (int unit = 0; unit < count(); unit++) {
            for (int entry = offsets[unit]; entry < offsets[unit + 1]; entry++) {
                ends[unit] += parents[neighbors[entry]] == parents[unit] ? weights[entry] : 0;
            }
            parentEnds[parents[unit]] += ends[unit];
        }
        double gain = 0;
        double across = 0;
        double expectedAcross = 0;
        for (int unit = 0; unit < count(); unit++) {
            double expected = ends[unit] * ends[unit] / Math.max(TRACE, parentEnds[parents[unit]]);
            gain += surprise(inside[unit], expected);
            across += ends[unit] - inside[unit];
            expectedAcross += ends[unit] - expected;
        }
        return (gain + surprise(across, expectedAcross)) / 2;
    }

    private static double surprise(double found, double expected) {
        return found > 0 && expected > 0 ? found * Math.log(found / expected) : 0;
    }

    /** The quotient graph, in which the units with equal ids are one. */
    public Units merged(int[] ids, int count) {
        int[] members = Buckets.sorted(ids, count);
        int next = 0;
        int[] starts = new int[count + 1];
        int[] others = new int[(int) Math.min(offsets[count()], 16L * count)];
        float[] strengths = new float[others.length];
        double[] newInside = new double[count];
        double[] newVolumes = new double[count];
        int[] newSizes = new int[count];
        Sums row = new Sums(count);
        for (int group = 0; group < count; group++) {
            for (; next < members.length && ids[members[next]] == group; next++) {
                int unit = members[next];
                newInside[group] += inside[unit];
                newVolumes[group] += volumes[unit];
                newSizes[group] += sizes[unit];
                row.addEdges(this, unit, ids);
            }
            int size = starts[group];
            if (size + row.size() > others.length) {
                others = Arrays.copyOf(others, (int) Math.min(offsets[count()], 2L * (size + row.size())));
                strengths = Arrays.copyOf(strengths, others.length);
            }
            newInside[group] += row.of(group);
            for (int i = 0; i < row.size(); i++) {
                if (row.group(i) != group) {
                    others[size] = row.group(i);
                    strengths[size++] = (float) row.of(row.group(i));
                }
            }
            starts[group + 1] = size;
            row.clear();
        }
        return new Units(starts, others, strengths, newInside, newVolumes, newSizes, total);
    }

    /** Hides the edges between units with different fences, so that no move crosses one. Volumes stay as they are. */
    public Units fenced(int[] fences) {
        int[] starts = new int[offsets.length];
        int[] others = new int[offsets[count()] + 1];
        float[] strengths = new float[others.length];
        int size = 0;
        for (int unit = 0; unit < count(); unit++) {
            for (int entry = offsets[unit]; entry < offsets[unit + 1]; entry++) {
                others[size] = neighbors[entry];
                strengths[size] = weights[entry];
                size += fences[neighbors[entry]] == fences[unit] ? 1 : 0;
            }
            starts[unit + 1] = size;
        }
        return new Units(starts, others, strengths, inside, volumes, sizes, total);
    }

    /** Names each unit after the first one that it can reach without leaving its group. */
    public int[] connectedParts(int[] ids) {
        DisjointSets parts = new DisjointSets(count());
        for (int unit = 0; unit < count(); unit++) {
            for (int entry = offsets[unit]; entry < offsets[unit + 1]; entry++) {
                if (neighbors[entry] < unit && ids[neighbors[entry]] == ids[unit]) {
                    parts.union(unit, neighbors[entry]);
                }
            }
        }
        return parts.roots();
    }

    public Links links() {
        Links links = new Links(new int[count()][], new double[count()][], volumes);
        for (int unit = 0; unit < count(); unit++) {
            int start = offsets[unit];
            links.others()[unit] = Arrays.copyOfRange(neighbors, start, offsets[unit + 1]);
            links.strengths()[unit] = new double[offsets[unit + 1] - start];
            Arrays.setAll(links.strengths()[unit], i -> weights[start + i]);
        }
        return links;
    }
}
