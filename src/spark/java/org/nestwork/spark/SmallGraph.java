package org.nestwork.spark;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.spark.api.java.JavaSparkContext;
import org.nestwork.graph.Graph;
import org.nestwork.graph.internal.Internals;

/** Gathers a graph within the local limit, and detects it in the driver as the command line does. */
final class SmallGraph {
    /** The rows of one job's result, which stays far below the default of spark.driver.maxResultSize. */
    private static final long ROWS_PER_JOB = 1 << 21;

    private SmallGraph() {}

    static Graph gathered(Iterator<byte[]> batches, Settings settings) {
        Graph.Builder builder = settings.builder();
        Map<Long, String> names = new HashMap<>();
        while (batches.hasNext()) {
            Batch batch = Packed.read(batches.next());
            batch.names().forEach((id, name) -> Batch.addName(names, id, name));
            IntUnaryOperator node = end -> names.isEmpty()
                    ? Internals.get().addNode(builder, batch.ends()[end])
                    : builder.addNode(Batch.nameOf(names, batch.ends()[end]));
            for (int edge = 0; edge < batch.size(); edge++) {
                settings.connect(
                        builder,
                        node.applyAsInt(2 * edge),
                        node.applyAsInt(2 * edge + 1),
                        settings.isWeighted() ? batch.weights()[edge] : 1);
            }
        }
        return builder.build();
    }

    static Levels detect(Edges edges, Settings settings) {
        int jobs = (int) Math.ceilDiv(edges.counts().edges(), ROWS_PER_JOB);
        Graph graph = gathered(
                jobs == 1
                        ? edges.batches().collect().iterator()
                        : edges.batches().repartition(jobs).toLocalIterator(),
                settings);
        Found found = Found.of(List.of(), settings.detector().detect(graph));
        List<byte[]> chunks = found.chunks().stream().map(Packed::of).toList();
        return new Levels(
                JavaSparkContext.fromSparkContext(edges.batches().context()).parallelize(chunks, chunks.size()),
                found.groups().size());
    }
}
