package org.nestwork.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nestwork.tree.MergeTree;

/**
 * The immutable result of a detection: nested levels of groups, finest first. A graph without structure has one level
 * with one group; otherwise the one-group root is not listed.
 */
public final class Hierarchy {
    private final Labels labels;
    private final int edgeCount;
    private final Provenance provenance;
    private final List<Level> levels;
    private final MergeTree tree;
    private final double[] confidences;
    private final Spectrum spectrum;

    private Hierarchy(Builder builder) {
        labels = builder.labels;
        edgeCount = builder.edgeCount;
        provenance = builder.provenance;
        levels = List.copyOf(builder.levels);
        tree = MergeTree.ofPairs(builder.merges);
        confidences = builder.confidences;
        spectrum = builder.spectrum;
    }

    /**
     * {@return a builder, for code that stores hierarchies in its own way}
     *
     * @param labels the distinct node labels
     * @param edgeCount the number of the graph's edges
     * @param provenance how the hierarchy was computed
     */
    public static Builder builder(List<String> labels, int edgeCount, Provenance provenance) {
        return new Builder(Labels.of(labels), edgeCount, provenance);
    }

    /** {@return the levels, finest first, each nested in the next} */
    public List<Level> levels() {
        return levels;
    }

    /** {@return the labels in node order; {@code indexOf} finds a node in constant time} */
    public List<String> labels() {
        return labels;
    }

    /** {@return the number of the graph's nodes} */
    public int nodeCount() {
        return labels.size();
    }

    /** {@return the number of the graph's edges} */
    public int edgeCount() {
        return edgeCount;
    }

    /** {@return the method, the seed and the back ends that ran} */
    public Provenance provenance() {
        return provenance;
    }

    /** {@return the eigenvalues that the first groups came from} */
    public Spectrum spectrum() {
        return spectrum;
    }

    /**
     * {@return the probability that a node belongs in its finest group}
     *
     * @param node a node number
     */
    public double confidence(int node) {
        return confidences[node];
    }

    /**
     * {@return the probability that a node belongs in its finest group}
     *
     * @param label the node's label
     * @throws java.util.NoSuchElementException if no node has that label
     */
    public double confidence(String label) {
        return confidences[labels.nodeOf(label)];
    }

    /**
     * {@return a partition into exactly so many groups} All cuts are nested in each other, and a level is the cut at
     * its own group count. A cut between two levels has no evidence of its own.
     *
     * @param groupCount from 1 to the finest level's count
     */
    public Partition cut(int groupCount) {
        Partition finest = levels.getFirst().partition();
        if (groupCount < 1 || groupCount > finest.groupCount()) {
            throw new IllegalArgumentException(
                    "A cut has 1 to " + finest.groupCount() + " groups in this hierarchy, not " + groupCount);
        }
        for (Level level : levels) {
            if (level.groupCount() == groupCount) {
                return level.partition();
            }
        }
        return merged(groupCount);
    }

    /**
     * {@return the merges that define the cuts} Entries 2i and 2i+1 are two finest groups: merge i joins the clusters
     * that hold them.
     */
    public int[] merges() {
        return tree.pairs();
    }

    private Partition merged(int groupCount) {
        return levels.getFirst().partition().merge(tree.cut(groupCount));
    }

    private void checkMerges(int[] merges) {
        int finest = levels.getFirst().groupCount();
        boolean valid = merges.length == 2 * Math.max(0, finest - 1)
                && Arrays.stream(merges).allMatch(group -> group >= 0 && group < finest)
                && (finest == 0 || merged(1).groupCount() == 1)
                && levels.stream()
                        .skip(1)
                        .allMatch(level -> merged(level.groupCount()).equals(level.partition()));
        if (!valid) {
            throw new IllegalArgumentException(
                    "The merges do not lead from the finest level through the others to one group");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hierarchy that
                && edgeCount == that.edgeCount
                && provenance.equals(that.provenance)
                && levels.equals(that.levels)
                && tree.merges().equals(that.tree.merges())
                && Arrays.equals(confidences, that.confidences)
                && spectrum.equals(that.spectrum);
    }

    @Override
    public int hashCode() {
        return Objects.hash(provenance, levels);
    }

    @Override
    public String toString() {
        return "Hierarchy[" + nodeCount() + " nodes, groups "
                + levels.stream().map(Level::groupCount).toList() + "]";
    }

    /** Assembles a hierarchy from its parts, and checks that they fit together. */
    public static final class Builder {
        private final Labels labels;
        private final int edgeCount;
        private final Provenance provenance;
        private final List<Level> levels = new ArrayList<>();
        private int[] merges = {};
        private double[] confidences = {};
        private Spectrum spectrum = Spectrum.NONE;

        private Builder(Labels labels, int edgeCount, Provenance provenance) {
            this.labels = labels;
            this.edgeCount = edgeCount;
            this.provenance = provenance;
        }

        /**
         * Adds the next coarser level.
         *
         * @param partition a partition of all nodes, with fewer groups than the last and nesting them
         * @param affinity its affinity matrix
         * @param evidence the evidence for it
         * @return this builder
         */
        public Builder addLevel(Partition partition, Affinity affinity, Evidence evidence) {
            String name = "Level " + (levels.size() + 1);
            if (partition.nodeCount() != labels.size() || affinity.groupCount() != partition.groupCount()) {
                throw new IllegalArgumentException(
                        name + " does not fit " + labels.size() + " nodes and its affinity matrix");
            }
            if (!levels.isEmpty()) {
                Partition finer = levels.getLast().partition();
                if (finer.groupCount() <= partition.groupCount() || !finer.isNestedIn(partition)) {
                    throw new IllegalArgumentException(name + " does not merge the groups of the level before it");
                }
            }
            levels.add(new Level(labels, partition, affinity, evidence));
            return this;
        }

        /**
         * Sets the order of merges.
         *
         * @param pairs as {@link Hierarchy#merges} returns them
         * @return this builder
         */
        public Builder merges(int... pairs) {
            merges = pairs.clone();
            return this;
        }

        /**
         * Sets the confidences.
         *
         * @param probabilities one for each node
         * @return this builder
         */
        public Builder confidences(double... probabilities) {
            confidences = probabilities.clone();
            return this;
        }

        /**
         * Sets the spectrum, which is optional.
         *
         * @param eigenvalues the spectrum
         * @return this builder
         */
        public Builder spectrum(Spectrum eigenvalues) {
            spectrum = eigenvalues;
            return this;
        }

        /** {@return the hierarchy} */
        public Hierarchy build() {
            if (levels.isEmpty()) {
                throw new IllegalArgumentException("A hierarchy needs at least one level");
            }
            if (confidences.length != labels.size()
                    || !Arrays.stream(confidences).allMatch(p -> p >= 0 && p <= 1)) {
                throw new IllegalArgumentException(
                        "Each of the " + labels.size() + " nodes needs a confidence from 0 to 1");
            }
            Hierarchy hierarchy = new Hierarchy(this);
            hierarchy.checkMerges(merges);
            return hierarchy;
        }
    }
}
