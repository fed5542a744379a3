package org.nestwork.method.refined;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nestwork.tree.Links;

/** The partitions that one search proposes as levels, finest first, with what the repeats found at their scales. */
interface Candidates {
    int count();

    /** Whether a block model describes the graph. Then a group's members are alike, and it is no patch of a continuum. */
    boolean areFitted();

    /** Whether the members of the finest groups pass the block model's test of being alike. */
    boolean areFinestAlike();

    /** Each node's group, from 0 with none unused. */
    int[] ids(int candidate);

    List<int[]> repeats(int candidate);

    double modularity(int[] ids);

    /** The repeats for groups that the caller gave. */
    List<int[]> repeatsOf(int[] given);

    /** The candidate, changed as little as may be so that it joins groups of one partition and splits another's. */
    int[] between(int candidate, int @Nullable [] finer, int @Nullable [] coarser);

    /** How strongly a partition's groups belong together. */
    Links links(int[] ids);

    /** Whether the edges within a partition's groups are enough to speak for a finer one. */
    boolean paysWithin(int[] finer, int[] coarser);

    /** The finest cut, below a partition. */
    int[] parts(int[] finest);

    /** For each node, the probability that its group in a version of the candidate is right. */
    double[] confidences(int candidate, int[] ids);
}
