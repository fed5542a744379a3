package org.nestwork.equitable;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/**
 * How far a partition is from giving all nodes of a group the same number of links to each group. Departures are in
 * links, or in weight, for one node. Immutable.
 */
public final class Equitability {
    /** Relative to a node's links, what rounding errors can account for. */
    private static final double ROUNDING = 1e-9;

    private double insideSquares;
    private double outsideSquares;
    private double nodes;
    private double links;

    /** Adds the links that one node of an item has, each under the group at its far end. */
    private interface Rows {
        void tally(int item, Tally row);
    }

    /** An item is a node, or a block of nodes that are all alike. */
    private Equitability(Partition partition, IntToDoubleFunction nodesIn, Rows rows) {
        int count = partition.groupCount();
        int[][] members = Buckets.of(partition.toArray(), count);
        Tally row = new Tally(count);
        Tally totals = new Tally(count);
        double[] linkedNodes = new double[count];
        for (int group = 0; group < count; group++) {
            double size = Arrays.stream(members[group]).mapToDouble(nodesIn).sum();
            for (int item : members[group]) {
                rows.tally(item, row);
                for (int i = 0; i < row.size(); i++) {
                    totals.add(row.group(i), 1, nodesIn.applyAsDouble(item) * row.weight(row.group(i)));
                    links += nodesIn.applyAsDouble(item) * Math.abs(row.weight(row.group(i)));
                    linkedNodes[row.group(i)] += nodesIn.applyAsDouble(item);
                }
                row.clear();
            }
            // A second pass, since a difference of sums of squares would bury an exact 0 in rounding errors.
            for (int item : members[group]) {
                rows.tally(item, row);
                for (int i = 0; i < row.size(); i++) {
                    int other = row.group(i);
                    add(other == group, nodesIn.applyAsDouble(item), row.weight(other) - totals.weight(other) / size);
                }
                row.clear();
            }
            for (int i = 0; i < totals.size(); i++) {
                int other = totals.group(i);
                add(other == group, size - linkedNodes[other], totals.weight(other) / size);
                linkedNodes[other] = 0;
            }
            totals.clear();
            nodes += size;
        }
    }

    private void add(boolean inside, double times, double gap) {
        if (inside) {
            insideSquares += times * gap * gap;
        } else {
            outsideSquares += times * gap * gap;
        }
    }

    /**
     * {@return the departures of a partition of a graph, in time linear in its edges}
     *
     * @param graph any graph; its weights count with their signs, and in a directed one a node's links are those that
     *     leave it
     * @param partition a partition of its nodes
     */
    public static Equitability of(Graph graph, Partition partition) {
        if (graph.nodeCount() != partition.nodeCount()) {
            throw new IllegalArgumentException(
                    "The partition has " + partition.nodeCount() + " nodes, and the graph " + graph.nodeCount());
        }
        return new Equitability(partition, unused -> 1, (node, row) -> {
            for (int i = 0; i < graph.degree(node); i++) {
                row.add(partition.groupOf(graph.neighbor(node, i)), 1, graph.outWeight(node, i));
            }
        });
    }

    /**
     * {@return the departures in expectation, which tell whether a partition is stochastically equitable}
     *
     * @param groupSizes the number of nodes in each group of a block model, at least 1
     * @param affinities the model's square matrix of edge probabilities; there are no self-loops
     * @param merged a partition of the model's groups
     */
    public static Equitability stochastic(int[] groupSizes, double[][] affinities, Partition merged) {
        int count = merged.nodeCount();
        if (groupSizes.length != count
                || Arrays.stream(groupSizes).anyMatch(size -> size < 1)
                || affinities.length != count
                || Arrays.stream(affinities).anyMatch(row -> row.length != count)) {
            throw new IllegalArgumentException("A partition of " + count
                    + " groups needs as many positive sizes, and a " + count + " by " + count + " matrix");
        }
        if (!Arrays.stream(affinities).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("An affinity is not finite, as when the weights between groups add up to"
                    + " more than 1.8e308, the largest number; scale the weights down");
        }
        return new Equitability(merged, group -> groupSizes[group], (group, row) -> {
            for (int other = 0; other < count; other++) {
                row.add(
                        merged.groupOf(other),
                        1,
                        affinities[group][other] * (groupSizes[other] - (other == group ? 1 : 0)));
            }
        });
    }

    /** {@return ‖A H - H A^π‖ / √n: the root mean square distance of a node's links from its group's mean} */
    public double departure() {
        return Math.sqrt((insideSquares + outsideSquares) / Math.max(1, nodes));
    }

    /** {@return the same without the links inside a node's own group} It is 0 exactly if L H = H L^π. */
    public double externalDeparture() {
        return Math.sqrt(outsideSquares / Math.max(1, nodes));
    }

    /** {@return whether the departure is 0, up to rounding} */
    public boolean isEquitable() {
        return departure() <= ROUNDING * links / Math.max(1, nodes);
    }

    /** {@return whether the external departure is 0, up to rounding} */
    public boolean isExternallyEquitable() {
        return externalDeparture() <= ROUNDING * links / Math.max(1, nodes);
    }

    @Override
    public String toString() {
        return "Equitability[departure " + departure() + ", external " + externalDeparture() + "]";
    }
}
