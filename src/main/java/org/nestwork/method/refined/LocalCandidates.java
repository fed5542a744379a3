package org.nestwork.method.refined;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.blockmodel.Blocks;
import org.nestwork.blockmodel.Dispersion;
import org.nestwork.blockmodel.SplitGain;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.local.Grouping;
import org.nestwork.local.Ladder;
import org.nestwork.local.Parts;
import org.nestwork.local.Units;
import org.nestwork.method.Repeats;
import org.nestwork.method.Support;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.tree.Links;

/** The rungs of a ladder of local moves. */
final class LocalCandidates implements Candidates {
    private final Adjacency graph;
    private final Units nodes;
    private final Ladder ladder;
    private final List<Ladder> others;
    private final SplittableRandom random;
    private final Workers workers;

    /** The quotient of every partition that was handed out, which the next coarser one is built on. */
    private final IdentityHashMap<int[], Units> quotients = new IdentityHashMap<>();

    LocalCandidates(Adjacency graph, SplittableRandom random, Workers workers) {
        List<Ladder> ladders = Repeats.ladders(graph, random, workers);
        others = ladders.subList(1, ladders.size());
        nodes = Units.of(graph);
        ladder = ladders.getFirst().mendedBy(others, nodes, random, workers);
        this.graph = graph;
        this.random = random;
        this.workers = workers;
    }

    @Override
    public List<int[]> repeatsOf(int[] ids) {
        return Repeats.likest(ids, others);
    }

    @Override
    public boolean areFitted() {
        return false;
    }

    @Override
    public boolean areFinestAlike() {
        return !Dispersion.exceedsChance(graph, ids(0), Blocks.of(graph, ids(0), Buckets.count(ids(0)), workers));
    }

    @Override
    public int count() {
        return ladder.rungs().size();
    }

    @Override
    public int[] ids(int candidate) {
        return ladder.rungs().get(candidate).ids();
    }

    @Override
    public List<int[]> repeats(int candidate) {
        return others.stream().map(other -> other.beside(ladder, candidate)).toList();
    }

    @Override
    public double modularity(int[] ids) {
        return ladder.rungs().stream()
                .filter(rung -> rung.ids() == ids)
                .findAny()
                .map(Ladder.Rung::modularity)
                .orElseGet(() -> quotient(ids).modularity());
    }

    /** Each finer group goes where most of its nodes are. Then the crumbs that the coarser groups cut off move on. */
    @Override
    public int[] between(int candidate, int @Nullable [] finer, int @Nullable [] coarser) {
        int[] unitOf = finer == null ? IntStream.range(0, nodes.count()).toArray() : finer;
        Units units = finer == null ? nodes : quotient(finer);
        int[] fences = coarser == null ? new int[units.count()] : Buckets.parents(unitOf, coarser);
        int[] votes = finer == null ? ids(candidate) : majorities(finer, ids(candidate));
        Grouping pieces = Grouping.of(units, units.connectedParts(Buckets.intersect(votes, fences)));
        Grouping joined = Grouping.singletons(pieces.groups().fenced(Buckets.parents(pieces.ids(), fences)))
                .coarsened(ladder.quality(candidate, nodes), random, workers);
        int[] ids = Buckets.pick(Buckets.pick(joined.ids(), pieces.ids()), unitOf);
        quotients.put(ids, pieces.groups().merged(joined.ids(), joined.count()));
        return ids;
    }

    private static int[] majorities(int[] finer, int[] ids) {
        Tally votes = new Tally(Buckets.count(ids));
        return Arrays.stream(Buckets.of(finer, Buckets.count(finer)))
                .mapToInt(members -> {
                    int best = ids[members[0]];
                    for (int node : members) {
                        votes.add(ids[node], 1, 0);
                        best = votes.count(ids[node]) > votes.count(best) ? ids[node] : best;
                    }
                    votes.clear();
                    return best;
                })
                .toArray();
    }

    private Units quotient(int[] ids) {
        return quotients.computeIfAbsent(ids, _ -> nodes.merged(ids, Buckets.count(ids)));
    }

    @Override
    public Links links(int[] ids) {
        return quotient(ids).links();
    }

    @Override
    public boolean paysWithin(int[] finer, int[] coarser) {
        int[] parents = Buckets.parents(finer, coarser);
        int[] sizes = Buckets.sizes(finer, parents.length);
        int[] parentSizes = Buckets.sizes(coarser, Buckets.count(coarser));
        double labels = IntStream.range(0, sizes.length)
                .mapToDouble(group -> sizes[group] * Math.log((double) parentSizes[parents[group]] / sizes[group]))
                .sum();
        return quotient(finer).gainWithin(parents) > SplitGain.LABEL_PRICE * labels;
    }

    @Override
    public int[] parts(int[] finest) {
        return Parts.of(nodes, finest, random, workers);
    }

    @Override
    public double[] confidences(int candidate, int[] ids) {
        return Support.ofNodes(ids, repeats(candidate));
    }
}
