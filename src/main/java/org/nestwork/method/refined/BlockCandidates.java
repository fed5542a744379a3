package org.nestwork.method.refined;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nestwork.blockmodel.Blocks;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.method.GroupLinks;
import org.nestwork.method.Groups;
import org.nestwork.method.Repeats;
import org.nestwork.method.Support;
import org.nestwork.sparse.Adjacency;
import org.nestwork.tree.Links;
import org.nestwork.tree.MergeTree;

/** The groups of a fitted block model, and the places in their merge tree where the density drops. */
final class BlockCandidates implements Candidates {
    private final Groups groups;
    private final Solvers solvers;
    private final List<int[]> levels = new ArrayList<>();
    private final List<List<int[]>> repeats;

    BlockCandidates(Adjacency graph, Groups groups, Solvers solvers, SplittableRandom random) {
        this.groups = groups;
        this.solvers = solvers;
        Links links = links(groups.ids());
        levels.add(groups.ids());
        for (int[] parents : Bands.levels(MergeTree.of(links, solvers.workers()), links, graph.meanSquaredWeight())) {
            Buckets.compact(parents);
            levels.add(Buckets.pick(parents, groups.ids()));
        }
        repeats = Repeats.underModel(
                graph, groups, levels.stream().mapToInt(Buckets::count).toArray(), solvers, random);
    }

    @Override
    public boolean areFitted() {
        return true;
    }

    @Override
    public boolean areFinestAlike() {
        return true;
    }

    @Override
    public int count() {
        return levels.size();
    }

    @Override
    public int[] ids(int candidate) {
        return levels.get(candidate);
    }

    @Override
    public List<int[]> repeats(int candidate) {
        return repeats.get(candidate);
    }

    /** Groups that show only in directions or signs have none by their bare edges. */
    @Override
    public double modularity(int[] ids) {
        return groups.blocks().kinds() == null
                ? blocks(ids).modularity()
                : links(ids).modularity();
    }

    private Blocks blocks(int[] ids) {
        return groups.blocks().merge(Buckets.parents(groups.ids(), ids), Buckets.count(ids));
    }

    /** Given groups are the first candidate. */
    @Override
    public List<int[]> repeatsOf(int[] given) {
        return repeats(0);
    }

    /** Cuts of one tree are nested as they are. */
    @Override
    public int[] between(int candidate, int @Nullable [] finer, int @Nullable [] coarser) {
        return ids(candidate);
    }

    @Override
    public Links links(int[] ids) {
        return GroupLinks.of(blocks(ids), Buckets.count(ids), solvers.dense()).alike();
    }

    /** The fit has undone the splits that do not. */
    @Override
    public boolean paysWithin(int[] finer, int[] coarser) {
        return true;
    }

    @Override
    public int[] parts(int[] finest) {
        return groups.ids();
    }

    @Override
    public double[] confidences(int candidate, int[] ids) {
        return candidate == 0 ? groups.confidences() : Support.ofNodes(ids, repeats(candidate));
    }
}
