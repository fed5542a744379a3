package org.nestwork.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.nestwork.graph.internal.Dendrogram;
import org.nestwork.graph.internal.Internals;
import org.nestwork.groups.Links;

/** Hands the package-private parts of the values to the library's other packages. */
final class Access extends Internals {
    @Override
    public int[] offsets(Graph graph) {
        return graph.offsets();
    }

    @Override
    public int[] neighbors(Graph graph) {
        return graph.neighbors();
    }

    @Override
    public Optional<IntToLongFunction> numbers(List<String> labels) {
        return labels instanceof Labels own ? own.numbers() : Optional.empty();
    }

    @Override
    public int[] positions(List<String> labels, List<String> others) {
        return Labels.of(labels).positionsIn(Labels.of(others));
    }

    @Override
    public int addNode(Graph.Builder builder, long number) {
        return builder.addNode(number);
    }

    @Override
    public Affinity affinity(Partition partition, Links links) {
        return new Affinity(partition, links, null);
    }

    @Override
    public void defer(Hierarchy.Builder builder, Supplier<Dendrogram> cuts, Supplier<Spectrum> spectrum) {
        builder.defer(cuts, spectrum);
    }

    @Override
    public Supplier<Dendrogram> cuts(Hierarchy hierarchy) {
        return hierarchy.dendrogram();
    }

    @Override
    public Supplier<Spectrum> spectrum(Hierarchy hierarchy) {
        return hierarchy.deferredSpectrum();
    }

    @Override
    public double[] volumes(Affinity affinity) {
        return affinity.volumes();
    }
}
