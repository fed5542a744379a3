package org.nestwork.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.internal.Dendrogram;
import org.nestwork.groups.Bisection;
import org.nestwork.groups.SizeLimit;
import org.nestwork.groups.SmallGroups;
import org.nestwork.parallel.Lazy;

/**
 * The immutable result of a detection: nested levels of groups, finest first, of which {@link #mainLevel} is the one to
 * read first. A level with one group is listed only for a graph without structure. It is then the last and the main
 * level, and the only one unless all levels were asked for.
 *
 * <p>The cuts, and a spectrum that did not decide the groups, are computed when they are first asked for, on the thread
 * that asks. Until then the result holds a copy of the edges.
 */
public final class Hierarchy {
    private final Labels labels;
    private final int edgeCount;
    private final Provenance provenance;
    private final List<Level> levels;
    private final Level mainLevel;
    private final @Nullable NoStructure noStructure;
    private final Supplier<Dendrogram> dendrogram;
    private final Supplier<Cuts> cuts;
    private final GroupTree tree;
    private final double[] confidences;
    private final Supplier<Spectrum> spectrum;
    private final byte[] sides;
    private final boolean sidesDeclared;
    private final long nextGroupId;
    private final List<GroupChange> changes;
    private final byte[] fingerprint;
    private final Map<String, Double> sources;
    private final @Nullable Update update;
    private final @Nullable String whyJava;

    private Hierarchy(Builder builder) {
        labels = builder.labels;
        edgeCount = builder.edgeCount;
        provenance = builder.provenance;
        levels = List.copyOf(builder.levels);
        mainLevel = builder.mainLevel < 0 ? mostModular(levels) : levels.get(builder.mainLevel);
        noStructure = mainLevel.groupCount() == 1 ? builder.noStructure : null;
        List<Partition> partitions = levels.stream().map(Level::partition).toList();
        Supplier<Dendrogram> deferred = builder.dendrogram;
        if (deferred == null) {
            Cuts given = new Cuts(
                    Objects.requireNonNullElse(builder.parts, partitions.getFirst()),
                    builder.finerMerges,
                    partitions,
                    builder.merges);
            Dendrogram known = given.dendrogram();
            dendrogram = () -> known;
            cuts = () -> given;
        } else {
            dendrogram = deferred;
            cuts = new Lazy<>(() -> new Cuts(deferred.get(), partitions));
        }
        tree = new GroupTree(labels, levels);
        confidences = builder.confidences;
        spectrum = builder.spectrum;
        sides = builder.sides;
        sidesDeclared = builder.sidesDeclared;
        nextGroupId = builder.nextGroupId;
        changes = builder.changes;
        fingerprint = builder.fingerprint;
        sources = builder.sources;
        update = builder.update;
        whyJava = builder.whyJava;
    }

    private static Level mostModular(List<Level> levels) {
        return levels.stream()
                .reduce((best, next) -> next.modularity() > best.modularity() ? next : best)
                .orElseThrow();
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

    /** {@return the level to read first} Where none was chosen, it is the one with the highest modularity. */
    public Level mainLevel() {
        return mainLevel;
    }

    /**
     * {@return the groups of a level, largest first, each with its parent, children and members}
     *
     * @param level one of {@link #levels}
     */
    public List<Group> groups(Level level) {
        return tree.groups(own(level));
    }

    /**
     * {@return the group with a {@linkplain Level#groupId lasting id}, at any level; empty if this result has none}
     *
     * @param id any number
     */
    public Optional<Group> groupWithId(long id) {
        return tree.withId(id);
    }

    /** {@return why the main level has one group; empty if it has more, or if no reason was recorded} */
    public Optional<NoStructure> noStructure() {
        return Optional.ofNullable(noStructure);
    }

    /** {@return the groups that appeared, split, merged or ended in the update that gave this result, at every level} */
    public List<GroupChange> changes() {
        return changes;
    }

    /** {@return which kind of update gave this result; empty after a plain detection} */
    public Optional<Update> update() {
        return Optional.ofNullable(update);
    }

    /** {@return the id that the next new group will get; no id below it is given again} */
    public long nextGroupId() {
        return nextGroupId;
    }

    /** {@return opaque bytes from which an update sees where the graph has changed; empty if a stored result has none} */
    public byte[] fingerprint() {
        return fingerprint.clone();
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

    /** {@return whether the graph is directed, so that affinities need not be symmetric} */
    public boolean isDirected() {
        return mainLevel.affinity().isDirected();
    }

    /** {@return whether the graph is signed, so that affinities can be negative} */
    public boolean isSigned() {
        return mainLevel.affinity().isSigned();
    }

    /**
     * {@return whether the nodes have sides} They do if the graph declared them, or if it has cycles and all of them are
     * of even length. A forest has none unless they were declared, since any forest can be split in two.
     */
    public boolean hasSides() {
        return sides.length > 0;
    }

    /** {@return whether the sides were declared with the graph, and not found from its edges} */
    public boolean hasDeclaredSides() {
        return sidesDeclared;
    }

    /**
     * {@return a node's side, 0 or 1, or -1 if it has none} Where sides were found, the first node of each component is
     * on side 0, and an isolated node has none.
     *
     * @param node a node number
     */
    public int side(int node) {
        Objects.checkIndex(node, nodeCount());
        return hasSides() ? sides[node] : -1;
    }

    /**
     * {@return a node's side, 0 or 1, or -1 if it has none}
     *
     * @param label the node's label
     * @throws java.util.NoSuchElementException if no node has that label
     */
    public int side(String label) {
        return side(labels.nodeOf(label));
    }

    /** {@return the method, the seed and the back ends that ran} */
    public Provenance provenance() {
        return provenance;
    }

    /** {@return why a native part was off, which completes the {@link #provenance}; empty if all were on, or if Java was asked for} */
    public Optional<String> whyJava() {
        return Optional.ofNullable(whyJava);
    }

    /** {@return the share of the evidence that each layer, and the attributes, were given; empty for a single source} */
    public Map<String, Double> sources() {
        return sources;
    }

    /**
     * {@return the lowest eigenvalues of the Bethe Hessian} The published methods count their finest groups by them. The
     * default method starts from them where a block model fits the graph. On most real graphs its groups come from local
     * moves, and the eigenvalues are only for display, and may be estimates.
     */
    public Spectrum spectrum() {
        return spectrum.get();
    }

    Supplier<Spectrum> deferredSpectrum() {
        return spectrum;
    }

    Supplier<Dendrogram> dendrogram() {
        return dendrogram;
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
     * its own group count. A cut that is not a level has no evidence of its own.
     *
     * @param groupCount from 1 to {@link #maxCut}
     */
    public Partition cut(int groupCount) {
        return cuts.get().at(groupCount);
    }

    /**
     * {@return the main level, divided so that no group exceeds a size} Groups that fit stay whole. Larger ones split
     * along the finer levels and cuts, and by their edges where those end. Tiny pieces join a sibling that has room.
     *
     * @param graph the graph in which this hierarchy was found
     * @param maxSize the most nodes in a group, at least 1
     */
    public Partition cutToSize(Graph graph, int maxSize) {
        if (maxSize < 1) {
            throw new IllegalArgumentException("The largest group size must be at least 1, not " + maxSize);
        }
        if (!graph.labels().equals(labels)) {
            throw new IllegalArgumentException("The graph does not have the hierarchy's nodes, in their order");
        }
        Partition main = mainLevel.partition();
        if (main.groupCount() == 0 || main.groupSize(0) <= maxSize) {
            return main;
        }
        List<int[]> upToMain = levels.subList(0, levels.indexOf(mainLevel) + 1).stream()
                .map(level -> level.partition().toArray())
                .toList();
        Partition pieces = Partition.of(Bisection.split(
                graph.asNeighbors(),
                cuts.get().largestClusters(maxSize, main.groupCount()).toArray(),
                maxSize));
        return Partition.of(new SizeLimit(graph.asNeighbors(), upToMain, maxSize).joinTiny(pieces.toArray()));
    }

    /**
     * {@return each node's group at the main level, after the smaller groups have joined their best neighbours} Groups that are large
     * enough keep their numbers. A node gets -1 if its group stays too small, for lack of a neighbour.
     *
     * @param minSize the fewest nodes in a group, at least 1
     */
    public int[] joinToSize(int minSize) {
        if (minSize < 1) {
            throw new IllegalArgumentException("The smallest group size must be at least 1, not " + minSize);
        }
        Partition main = mainLevel.partition();
        Affinity affinity = mainLevel.affinity();
        SmallGroups groups = new SmallGroups(main.sizes());
        for (int group = 0; group < main.groupCount(); group++) {
            for (int other : affinity.linkedGroups(group)) {
                groups.link(group, other, affinity.weight(group, other));
            }
        }
        return Buckets.pick(groups.joinedTo(minSize), main.toArray());
    }

    /** An equal level of another result may differ in its ids, its marks and the numbers of groups of equal size. */
    Level own(Level level) {
        int index = levels.indexOf(level);
        if (index < 0) {
            throw new IllegalArgumentException(level + " is not a level of " + this);
        }
        return levels.get(index);
    }

    Partition checked(Partition partition) {
        if (partition.nodeCount() != nodeCount()) {
            throw new IllegalArgumentException(
                    "The partition has " + partition.nodeCount() + " nodes, but the result has " + nodeCount());
        }
        return partition;
    }

    /** {@return the most groups that a cut can have} That is at least the finest level's count, and can be more. */
    public int maxCut() {
        return cuts.get().max();
    }

    /**
     * {@return the merges that define the cuts above the finest level} Entries 2i and 2i+1 are two of its groups: merge
     * i joins the clusters that hold them.
     */
    public int[] merges() {
        return cuts.get().merges();
    }

    /**
     * {@return the merges that define the cuts below the finest level} They have the form of {@link #merges}, and lead
     * from the groups of {@code cut(maxCut())} to that level.
     */
    public int[] finerMerges() {
        return cuts.get().finerMerges();
    }

    /**
     * {@return whether both have the same edge count, provenance, levels, merges, confidences and spectrum} Nothing else
     * counts, now or later, so a result that a program has rebuilt from those parts stays equal to the original. To
     * compare everything, compare the JSON.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hierarchy that
                && edgeCount == that.edgeCount
                && provenance.equals(that.provenance)
                && levels.equals(that.levels)
                && Arrays.equals(merges(), that.merges())
                && Arrays.equals(confidences, that.confidences)
                && spectrum().equals(that.spectrum());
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
        private int mainLevel = -1;
        private @Nullable NoStructure noStructure;
        private int[] merges = {};
        private @Nullable Partition parts;
        private int[] finerMerges = {};
        private double[] confidences = {};
        private @Nullable Supplier<Dendrogram> dendrogram;
        private Supplier<Spectrum> spectrum = () -> Spectrum.NONE;
        private byte[] sides = {};
        private boolean sidesDeclared;
        private long nextGroupId;
        private List<GroupChange> changes = List.of();
        private byte[] fingerprint = {};
        private Map<String, Double> sources = Map.of();
        private @Nullable Update update;
        private @Nullable String whyJava;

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
                Affinity last = levels.getLast().affinity();
                if (last.isDirected() != affinity.isDirected() || last.isSigned() != affinity.isSigned()) {
                    throw new IllegalArgumentException(
                            name + " differs from the level before it in being directed or signed");
                }
                Partition finer = levels.getLast().partition();
                if (finer.groupCount() <= partition.groupCount() || !finer.isNestedIn(partition)) {
                    throw new IllegalArgumentException(name + " does not merge the groups of the level before it");
                }
            }
            levels.add(new Level(labels, partition, affinity, evidence, nextGroupId));
            nextGroupId += partition.groupCount();
            return this;
        }

        /**
         * Sets the ids of all the groups, after the last level has been added. By default they count from 0, finest level first.
         *
         * @param ids for each level, an id for each group; all are distinct and not negative
         * @param next above every id that was ever given
         * @param latest the changes in the update that gave this result
         * @return this builder
         */
        public Builder groupIds(List<long[]> ids, long next, List<GroupChange> latest) {
            long[] all = ids.stream().flatMapToLong(Arrays::stream).sorted().toArray();
            if (ids.size() != levels.size()
                    || IntStream.range(0, ids.size())
                            .anyMatch(i -> ids.get(i).length != levels.get(i).groupCount())
                    || IntStream.range(0, all.length)
                            .anyMatch(i -> all[i] >= next || all[i] <= (i == 0 ? -1 : all[i - 1]))) {
                throw new IllegalArgumentException(
                        "Each group of each level needs an id of its own, from 0 to below " + next);
            }
            for (int i = 0; i < ids.size(); i++) {
                levels.set(i, levels.get(i).withIds(ids.get(i).clone()));
            }
            nextGroupId = next;
            changes = List.copyOf(latest);
            return this;
        }

        /**
         * Sets the {@linkplain Hierarchy#fingerprint fingerprint}.
         *
         * @param bytes as a result for the same graph gave them
         * @return this builder
         */
        public Builder fingerprint(byte[] bytes) {
            fingerprint = bytes.clone();
            return this;
        }

        /**
         * Sets the {@linkplain Hierarchy#sources shares of the sources}, which is optional.
         *
         * @param shares from 0 to 1, by name
         * @return this builder
         */
        public Builder sources(Map<String, Double> shares) {
            if (!areShares(shares.values().stream().mapToDouble(share -> share).toArray())) {
                throw new IllegalArgumentException("Each source needs a share from 0 to 1");
            }
            sources = Collections.unmodifiableMap(new LinkedHashMap<>(shares));
            return this;
        }

        /**
         * Records {@linkplain Hierarchy#whyJava why a native part was off}, which is optional.
         *
         * @param reason for people to read
         * @return this builder
         */
        public Builder whyJava(String reason) {
            whyJava = Objects.requireNonNull(reason, "reason");
            return this;
        }

        /**
         * Marks the result as that of an update, which is optional.
         *
         * @param how what the update did
         * @return this builder
         */
        public Builder update(Update how) {
            update = Objects.requireNonNull(how, "how");
            return this;
        }

        /**
         * Sets the support of the level that was added last, which is optional.
         *
         * @param level from 0 to 1
         * @param groups from 0 to 1 for each group, in the numbering of the level's partition
         * @return this builder
         */
        public Builder support(double level, double... groups) {
            Level last = lastLevel();
            if (groups.length != last.groupCount() || !areShares(level) || !areShares(groups)) {
                throw new IllegalArgumentException("Level " + levels.size() + " and each of its " + last.groupCount()
                        + " groups need a support from 0 to 1");
            }
            levels.set(levels.size() - 1, last.withSupport(level, groups.clone()));
            return this;
        }

        /**
         * Marks the {@linkplain Level#leftoverGroup leftover group} of the level that was added last, if it has one.
         *
         * @param group a group number
         * @return this builder
         */
        public Builder leftoverGroup(int group) {
            Level last = lastLevel();
            if (group < 0 || group >= last.groupCount()) {
                throw new IllegalArgumentException("The leftover group of level " + levels.size()
                        + " must be from 0 to " + (last.groupCount() - 1) + ", not " + group);
            }
            levels.set(levels.size() - 1, last.withLeftoverGroup(group));
            return this;
        }

        private Level lastLevel() {
            if (levels.isEmpty()) {
                throw new IllegalStateException("No level has been added yet");
            }
            return levels.getLast();
        }

        private static boolean areShares(double... values) {
            return Arrays.stream(values).allMatch(value -> value >= 0 && value <= 1);
        }

        /**
         * Chooses the level to read first. Without this, it is the one with the highest modularity.
         *
         * @param index its index in {@link Hierarchy#levels}, from 0
         * @return this builder
         */
        public Builder mainLevel(int index) {
            if (index < 0) {
                throw new IllegalArgumentException("The main level's index must be at least 0, not " + index);
            }
            mainLevel = index;
            return this;
        }

        /**
         * Records why there is no structure, which is optional. It is kept only if the main level has one group.
         *
         * @param reason the reason
         * @return this builder
         */
        public Builder noStructure(NoStructure reason) {
            noStructure = Objects.requireNonNull(reason, "reason");
            return this;
        }

        /**
         * Lets cuts reach below the finest level, which is optional.
         *
         * @param parts the finest cut, nested in the finest level
         * @param pairs the merges that lead from the parts to that level, in the form of {@link Hierarchy#merges} and
         *     the numbering of the parts
         * @return this builder
         */
        public Builder finerCuts(Partition parts, int... pairs) {
            this.parts = Objects.requireNonNull(parts, "parts");
            finerMerges = pairs.clone();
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
            spectrum = () -> eigenvalues;
            return this;
        }

        void defer(Supplier<Dendrogram> cuts, Supplier<Spectrum> eigenvalues) {
            dendrogram = cuts;
            spectrum = eigenvalues;
        }

        /**
         * Sets the sides of a two-sided graph, which is optional.
         *
         * @param declared whether they came with the graph, and were not found from its edges
         * @param ofNodes 0, 1 or -1 for each node
         * @return this builder
         */
        public Builder sides(boolean declared, int... ofNodes) {
            if (ofNodes.length != labels.size() || Arrays.stream(ofNodes).anyMatch(side -> side < -1 || side > 1)) {
                throw new IllegalArgumentException(
                        "Each of the " + labels.size() + " nodes needs a side of 0, 1 or -1");
            }
            sides = new byte[ofNodes.length];
            for (int node = 0; node < sides.length; node++) {
                sides[node] = (byte) ofNodes[node];
            }
            sidesDeclared = declared;
            return this;
        }

        /** {@return the hierarchy} */
        public Hierarchy build() {
            if (levels.isEmpty()) {
                throw new IllegalArgumentException("A hierarchy needs at least one level");
            }
            if (confidences.length != labels.size() || !areShares(confidences)) {
                throw new IllegalArgumentException(
                        "Each of the " + labels.size() + " nodes needs a confidence from 0 to 1");
            }
            if (mainLevel >= levels.size()) {
                throw new IllegalArgumentException(
                        "The main level's index must be below " + levels.size() + ", not " + mainLevel);
            }
            return new Hierarchy(this);
        }
    }
}
