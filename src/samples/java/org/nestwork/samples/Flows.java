package org.nestwork.samples;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.planted.PlantedGraph;

/** Random graphs whose groups show only in the directions or the signs of the edges, or span two sides. */
public final class Flows {
    private Flows() {}

    /** Each group points to the next. An edge goes against that flow with the given chance; other pairs toss a coin. */
    public static PlantedGraph cycle(int nodes, double degree, int groups, double against, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] ids = random.ints(nodes, 0, groups).toArray();
        Graph.Builder builder = numbered(Graph.builder().directed(), nodes);
        forRandomPairs(nodes, degree, random, (a, b) -> {
            double forward =
                    ids[b] == (ids[a] + 1) % groups ? 1 - against : ids[a] == (ids[b] + 1) % groups ? against : 0.5;
            boolean isForward = random.nextDouble() < forward;
            builder.connect(isForward ? a : b, isForward ? b : a);
        });
        return new PlantedGraph(builder.build(), List.of(Partition.of(ids)));
    }

    /** Edges are positive within a group and negative between two, but for a share that is flipped. */
    public static PlantedGraph factions(int nodes, double degree, int groups, double flipped, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] ids = random.ints(nodes, 0, groups).toArray();
        Graph.Builder builder = numbered(Graph.builder().signed(), nodes);
        forRandomPairs(
                nodes,
                degree,
                random,
                (a, b) -> builder.connect(a, b, (ids[a] == ids[b]) != (random.nextDouble() < flipped) ? 1 : -1));
        return new PlantedGraph(builder.build(), List.of(Partition.of(ids)));
    }

    /** Each user picks items, which are of its own theme but for a share that is picked from all. */
    public static PlantedGraph themes(int users, int items, int picks, int groups, double stray, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Edges edges = new Edges();
        for (int pick = 0; pick < users * picks; pick++) {
            int user = pick / picks;
            int item = random.nextDouble() < stray
                    ? random.nextInt(items)
                    : random.nextInt(items / groups) * groups + user % groups;
            edges.add(user, users + item);
        }
        int[] ids = IntStream.range(0, users + items)
                .map(node -> (node < users ? node : node - users) % groups)
                .toArray();
        return new PlantedGraph(edges.toGraph(users + items), List.of(Partition.of(ids)));
    }

    /** The graph's edges in a builder, each turned either way by a coin. With a weight of -1, the coin sets the sign too. */
    public static Graph marked(Graph graph, Graph.Builder builder, int turnedWeight) {
        SplittableRandom random = new SplittableRandom(1);
        graph.labels().forEach(builder::addNode);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node) && graph.neighbor(node, i) < node; i++) {
                if (random.nextBoolean()) {
                    builder.connect(node, graph.neighbor(node, i));
                } else if (turnedWeight == 1) {
                    builder.connect(graph.neighbor(node, i), node);
                } else {
                    builder.connect(graph.neighbor(node, i), node, turnedWeight);
                }
            }
        }
        return builder.build();
    }

    private static Graph.Builder numbered(Graph.Builder builder, int nodes) {
        IntStream.range(0, nodes).forEach(node -> builder.addNode(Integer.toString(node)));
        return builder;
    }

    private static void forRandomPairs(
            int nodes, double degree, SplittableRandom random, BiConsumer<Integer, Integer> link) {
        for (int a = 0; a < nodes; a++) {
            for (int b = 0; b < a; b++) {
                if (random.nextDouble() * nodes < degree) {
                    link.accept(a, b);
                }
            }
        }
    }
}
