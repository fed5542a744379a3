package org.nestwork.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Partition;
import org.nestwork.planted.PlantedGraph;

/**
 * Graphs after Lancichinetti, Fortunato and Radicchi (2008): degrees follow a power law with exponent 2.5, group sizes
 * one with exponent 1.5, and a fixed share of each node's edges leaves its group.
 */
public record Lfr(int nodes, int leastDegree, int mostDegree, int leastSize, int mostSize, double mixing) {
    private static final int PAIRING_ROUNDS = 20;

    public PlantedGraph generate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] degrees = IntStream.range(0, nodes)
                .map(unused -> powerLaw(leastDegree, mostDegree, 2.5, random))
                .sorted()
                .toArray();
        int[] inside = Arrays.stream(degrees)
                .map(degree -> (int) ((1 - mixing) * degree + random.nextDouble()))
                .toArray();
        int[] groups = place(inside, random);
        Edges edges = new Edges();
        Set<Long> taken = new HashSet<>();
        for (int[] members : Buckets.of(groups, Buckets.compact(groups))) {
            pair(Arrays.stream(members), node -> inside[node], (a, b) -> !a.equals(b), taken, random);
        }
        pair(IntStream.range(0, nodes), n -> degrees[n] - inside[n], (a, b) -> groups[a] != groups[b], taken, random);
        taken.forEach(edge -> edges.add((int) (edge / nodes), (int) (edge % nodes)));
        return new PlantedGraph(edges.toGraph(nodes), List.of(Partition.of(groups)));
    }

    /** The nodes with most edges choose first, among the free seats in groups that are large enough for them. */
    private int[] place(int[] inside, SplittableRandom random) {
        List<Integer> sizes = new ArrayList<>();
        List<Integer> seats = new ArrayList<>();
        while (seats.size() < nodes) {
            int size = powerLaw(leastSize, mostSize, 1.5, random);
            size = nodes - seats.size() - size < leastSize ? nodes - seats.size() : size;
            seats.addAll(Collections.nCopies(size, sizes.size()));
            sizes.add(size);
        }
        int[] groups = new int[nodes];
        for (int node = nodes - 1; node >= 0; node--) {
            int seat = random.nextInt(node + 1);
            for (int tries = 0; tries < 1000 && sizes.get(seats.get(seat)) <= inside[node]; tries++) {
                seat = random.nextInt(node + 1);
            }
            groups[node] = seats.set(seat, seats.get(node));
        }
        return groups;
    }

    /** Pairs the nodes' stubs at random, and tries again with those whose edge is not allowed or is there already. */
    private void pair(
            IntStream members,
            IntUnaryOperator stubCount,
            BiPredicate<Integer, Integer> allowed,
            Set<Long> taken,
            SplittableRandom random) {
        List<Integer> stubs = new ArrayList<>();
        members.forEach(node -> stubs.addAll(Collections.nCopies(stubCount.applyAsInt(node), node)));
        for (int round = 0; round < PAIRING_ROUNDS; round++) {
            List<Integer> open = new ArrayList<>(stubs);
            Collections.shuffle(open, random);
            stubs.clear();
            for (int i = 1; i < open.size(); i += 2) {
                int a = open.get(i - 1);
                int b = open.get(i);
                if (!allowed.test(a, b) || !taken.add((long) Math.min(a, b) * nodes + Math.max(a, b))) {
                    stubs.addAll(List.of(a, b));
                }
            }
        }
    }

    static int powerLaw(int least, int most, double exponent, SplittableRandom random) {
        double low = StrictMath.pow(least, 1 - exponent);
        double high = StrictMath.pow(most + 1, 1 - exponent);
        return (int) StrictMath.pow(low + random.nextDouble() * (high - low), 1 / (1 - exponent));
    }
}
