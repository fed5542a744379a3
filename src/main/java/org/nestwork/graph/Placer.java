package org.nestwork.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.groups.Likeliest;
import org.nestwork.groups.LinkOdds;
import org.nestwork.groups.LinkOdds.End;
import org.nestwork.groups.LinkOdds.Way;

/**
 * Places a new node in a group of one level, from its neighbours alone. It needs no graph, so it works on a result that
 * was read from a file. A placer is immutable, and can be shared between threads.
 *
 * <p>The node goes to the most probable group under the level's degree-corrected block model: the one whose members
 * link as it does, which need not be the group of its neighbours. Making a placer takes a pass over the nodes and the
 * linked pairs of groups. The time of a placement then depends only on the node's degree.
 *
 * <p>Neighbours that the result does not know are ignored, and {@link Placement#knownNeighbors} counts the others. A
 * neighbour that is listed twice counts once, and given weights are then added. Only the ratios of a node's weights
 * and their signs matter.
 */
public final class Placer {

    private record Link(int node, Way way) {}

    private final List<String> labels;
    private final Level level;
    private final List<Group> groups;
    private final LinkOdds odds;

    private Placer(Hierarchy hierarchy, Level level) {
        this.level = level;
        labels = hierarchy.labels();
        groups = hierarchy.groups(level);
        if (groups.isEmpty()) {
            throw new IllegalArgumentException("A result without nodes has no group to place a node in");
        }
        Affinity affinity = level.affinity();
        odds = new LinkOdds(
                level.partition().sizes(),
                level.leftoverGroup().orElse(-1),
                IntStream.range(0, groups.size())
                        .boxed()
                        .flatMap(from -> Arrays.stream(affinity.linkedGroups(from))
                                .mapToObj(to -> new LinkOdds.Flow(
                                        from,
                                        to,
                                        affinity.positiveWeight(from, to),
                                        affinity.negativeWeight(from, to)))),
                affinity.isDirected(),
                hierarchy.edgeCount());
        Labels.of(labels).buildIndex();
    }

    /**
     * {@return a placer for the main level}
     *
     * @param hierarchy any result
     */
    public static Placer of(Hierarchy hierarchy) {
        return new Placer(hierarchy, hierarchy.mainLevel());
    }

    /**
     * {@return a placer for one level}
     *
     * @param hierarchy any result
     * @param level one of its levels
     */
    public static Placer of(Hierarchy hierarchy, Level level) {
        return new Placer(hierarchy, hierarchy.own(level));
    }

    /**
     * {@return the group for a node with edges of equal weight} In a directed result, they may point either way.
     *
     * @param neighbors the labels of its neighbours
     */
    public Placement place(List<String> neighbors) {
        List<String> distinct = neighbors.stream().distinct().toList();
        return place(distinct, ones(distinct));
    }

    /**
     * {@return the group for a node with weighted edges} In a directed result, they may point either way.
     *
     * @param neighbors the labels of its neighbours
     * @param weights one for each; finite, and not negative unless the result is signed
     */
    public Placement place(List<String> neighbors, double[] weights) {
        Map<Link, Double> links = new LinkedHashMap<>();
        collect(neighbors, weights, Way.EITHER, links);
        return decide(links);
    }

    /**
     * {@return the group for a node with arcs of equal weight} An undirected result ignores their direction.
     *
     * @param targets the labels of the nodes that it points to
     * @param sources the labels of the nodes that point to it
     */
    public Placement placeDirected(List<String> targets, List<String> sources) {
        List<String> out = targets.stream().distinct().toList();
        List<String> in = sources.stream().distinct().toList();
        return placeDirected(out, ones(out), in, ones(in));
    }

    /**
     * {@return the group for a node with weighted arcs} An undirected result ignores their direction.
     *
     * @param targets the labels of the nodes that it points to
     * @param outWeights one for each target; finite, and not negative unless the result is signed
     * @param sources the labels of the nodes that point to it
     * @param inWeights the same for each source
     */
    public Placement placeDirected(
            List<String> targets, double[] outWeights, List<String> sources, double[] inWeights) {
        boolean directed = level.affinity().isDirected();
        Map<Link, Double> links = new LinkedHashMap<>();
        collect(targets, outWeights, directed ? Way.OUT : Way.EITHER, links);
        collect(sources, inWeights, directed ? Way.IN : Way.EITHER, links);
        return decide(links);
    }

    private static double[] ones(List<String> neighbors) {
        double[] ones = new double[neighbors.size()];
        Arrays.fill(ones, 1);
        return ones;
    }

    private void collect(List<String> neighbors, double[] weights, Way way, Map<Link, Double> links) {
        if (neighbors.size() != weights.length) {
            throw new IllegalArgumentException(
                    neighbors.size() + " neighbours need as many weights, not " + weights.length);
        }
        int position = 0;
        for (String label : neighbors) {
            double weight = weights[position++];
            int node = labels.indexOf(label);
            double sum = node < 0 ? weight : links.merge(new Link(node, way), weight, Double::sum);
            if (!Double.isFinite(sum) || (weight < 0 && !level.affinity().isSigned())) {
                throw new IllegalArgumentException("The weight of the edge to '" + label
                        + "' must be finite, and not negative unless the result is signed, but is "
                        + (Double.isFinite(sum) ? weight : sum));
            }
        }
    }

    private Placement decide(Map<Link, Double> links) {
        links.values().removeIf(weight -> weight == 0);
        int known = (int) links.keySet().stream().map(Link::node).distinct().count();
        return Likeliest.of(odds, ends(links))
                .map(likeliest -> {
                    // The model takes the groups for certain, but a node is only as sure of its group as that group is
                    // of itself.
                    Group group = groups.get(likeliest.group());
                    return new Placement(
                            group, (Double.isNaN(group.support()) ? 1 : group.support()) * likeliest.chance(), known);
                })
                .orElseGet(() -> new Placement(
                        groups.getFirst(), (double) groups.getFirst().size() / labels.size(), known));
    }

    /** Weights shift the evidence between a node's edges, but add none: the counts sum to its degree. */
    private Map<End, Double> ends(Map<Link, Double> links) {
        double largest = links.values().stream().mapToDouble(Math::abs).max().orElse(1);
        double mean = links.values().stream()
                .mapToDouble(weight -> Math.abs(weight) / largest)
                .average()
                .orElse(1);
        Map<End, Double> ends = new LinkedHashMap<>();
        links.forEach((link, weight) -> ends.merge(
                new End(link.way(), weight < 0, level.groupOf(link.node())),
                Math.abs(weight) / largest / mean,
                Double::sum));
        return ends;
    }
}
