package org.nestwork.graph.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Spectrum;
import org.nestwork.groups.Links;

/** Reaches the package-private parts of the exported values, which would otherwise have to be exported too. */
public abstract class Internals {
    private static volatile @Nullable Internals instance;

    /** {@link Graph} makes the one instance when its class is initialised. */
    protected Internals() {}

    public static void install(Internals internals) {
        instance = internals;
    }

    public static Internals get() {
        if (instance == null) {
            var unused = Graph.builder();
        }
        return Objects.requireNonNull(instance);
    }

    /** Where each node's row starts. The array is shared. */
    public abstract int[] offsets(Graph graph);

    /** The rows, one after the other. The array is shared, and may be longer than they are. */
    public abstract int[] neighbors(Graph graph);

    /** Each label's value, where the labels are kept as numbers. */
    public abstract Optional<IntToLongFunction> numbers(List<String> labels);

    /** For each label, its position among some others, or -1. */
    public abstract int[] positions(List<String> labels, List<String> others);

    /** As {@link Graph.Builder#addNode} with the number's decimal form, but makes no string. */
    public abstract int addNode(Graph.Builder builder, long number);

    /** The affinities of an unsigned graph, which share the links. */
    public abstract Affinity affinity(Partition partition, Links links);

    /** The positive weight at each group. The array is shared. */
    public abstract double[] volumes(Affinity affinity);

    /** Lets a result compute its cuts and its spectrum when they are first asked for. */
    public abstract void defer(Hierarchy.Builder builder, Supplier<Dendrogram> cuts, Supplier<Spectrum> spectrum);

    /** A result's cuts, without computing them and without holding on to its levels. */
    public abstract Supplier<Dendrogram> cuts(Hierarchy hierarchy);

    /** The same for its spectrum. */
    public abstract Supplier<Spectrum> spectrum(Hierarchy hierarchy);
}
