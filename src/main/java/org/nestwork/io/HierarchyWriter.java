package org.nestwork.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.results.GroupCsv;
import org.nestwork.io.results.HierarchyGraphMl;
import org.nestwork.io.results.HierarchyJson;
import org.nestwork.io.results.HierarchyNewick;
import org.nestwork.io.results.LevelCsv;
import org.nestwork.io.text.OutputFile;

/**
 * Writes a hierarchy as CSV, with a row for each node and a column for each level; as JSON, with everything that
 * the hierarchy holds; as GraphML, with an attribute for each level; or as a Newick tree. A writer is immutable.
 */
public final class HierarchyWriter {
    private enum Format {
        CSV,
        JSON,
        GRAPHML,
        NEWICK
    }

    private final Hierarchy hierarchy;
    private final @Nullable Graph graph;
    private final List<Partition> cuts;
    private final Map<String, int[]> bySize;
    private final @Nullable Level csvLevel;
    private final Duration read;
    private final Duration detect;

    private HierarchyWriter(
            Hierarchy hierarchy,
            @Nullable Graph graph,
            List<Partition> cuts,
            Map<String, int[]> bySize,
            @Nullable Level csvLevel,
            Duration read,
            Duration detect) {
        this.hierarchy = hierarchy;
        this.graph = graph;
        this.cuts = cuts;
        this.bySize = bySize;
        this.csvLevel = csvLevel;
        this.read = read;
        this.detect = detect;
    }

    /**
     * {@return a writer with no cut, and with times of 0}
     *
     * @param hierarchy what to write
     */
    public static HierarchyWriter of(Hierarchy hierarchy) {
        return new HierarchyWriter(
                Objects.requireNonNull(hierarchy, "hierarchy"),
                null,
                List.of(),
                Map.of(),
                null,
                Duration.ZERO,
                Duration.ZERO);
    }

    /**
     * Checks, before there is anything to write, that a file's name gives a format.
     *
     * @param file a path for {@link #write}
     * @throws IllegalArgumentException if it does not; the message lists the extensions
     */
    public static void checkName(Path file) {
        formatOf(file);
    }

    private static Format formatOf(Path file) {
        return switch (OutputFile.extension(file)) {
            case "csv" -> Format.CSV;
            case "json" -> Format.JSON;
            case "graphml" -> Format.GRAPHML;
            case "nwk", "newick", "tree", "tre" -> Format.NEWICK;
            default ->
                throw new IllegalArgumentException(
                        "Cannot tell a format from the name " + file + "; end it in .csv, .json, .graphml or .nwk");
        };
    }

    /**
     * {@return a copy that also writes {@link Hierarchy#cut}, in the CSV as a column {@code cut_K}}
     *
     * @param groupCount from 1 to {@link Hierarchy#maxCut}
     */
    public HierarchyWriter withCut(int groupCount) {
        return new HierarchyWriter(
                hierarchy, graph, List.of(hierarchy.cut(groupCount)), bySize, csvLevel, read, detect);
    }

    /**
     * {@return a copy whose CSV has just {@code node,group}, for one level} The other formats still hold every level,
     * and any cut.
     *
     * @param level one of the hierarchy's levels, such as {@link Hierarchy#mainLevel}
     */
    public HierarchyWriter withLevel(Level level) {
        int index = hierarchy.levels().indexOf(Objects.requireNonNull(level, "level"));
        if (index < 0) {
            throw new IllegalArgumentException(level + " is not a level of " + hierarchy);
        }
        // An equal level of another result may number its groups differently.
        return new HierarchyWriter(
                hierarchy, graph, cuts, bySize, hierarchy.levels().get(index), read, detect);
    }

    /**
     * {@return a copy that writes this graph's edges to GraphML, which otherwise has only nodes} A size limit and the
     * group table need it too.
     *
     * @param graph the graph in which the hierarchy was found
     */
    public HierarchyWriter withGraph(Graph graph) {
        if (!graph.labels().equals(hierarchy.labels())) {
            throw new IllegalArgumentException("The graph does not have the hierarchy's nodes, in their order");
        }
        return new HierarchyWriter(hierarchy, graph, cuts, bySize, csvLevel, read, detect);
    }

    /**
     * {@return a copy whose CSV also has {@link Hierarchy#cutToSize}, as a column {@code max_N}}
     *
     * @param maxSize the most nodes in a group, at least 1
     * @throws IllegalStateException unless {@link #withGraph} came first
     */
    public HierarchyWriter withMaxSize(int maxSize) {
        Partition groups = hierarchy.cutToSize(graphFor("A limit on group size"), maxSize);
        return withColumn("max_", maxSize, groups.toArray());
    }

    /**
     * {@return a copy whose CSV also has {@link Hierarchy#joinToSize}, as a column {@code min_N}}
     *
     * @param minSize the fewest nodes in a group, at least 1
     */
    public HierarchyWriter withMinSize(int minSize) {
        return withColumn("min_", minSize, hierarchy.joinToSize(minSize));
    }

    private HierarchyWriter withColumn(String prefix, int size, int[] groups) {
        Map<String, int[]> columns = new TreeMap<>(bySize);
        columns.keySet().removeIf(name -> name.startsWith(prefix));
        columns.put(prefix + size, groups);
        return new HierarchyWriter(hierarchy, graph, cuts, columns, csvLevel, read, detect);
    }

    private Graph graphFor(String purpose) {
        if (graph == null) {
            throw new IllegalStateException(purpose + " needs the edges; call withGraph first");
        }
        return graph;
    }

    /**
     * Writes the {@linkplain #writeGroupTable(OutputStream) table of groups} to a file, whole or not at all.
     *
     * @param file replaced if it exists; gzipped if the name ends in {@code .gz}
     * @throws IOException if the file cannot be written
     * @throws IllegalStateException unless {@link #withGraph} came first
     */
    public void writeGroupTable(Path file) throws IOException {
        Graph edges = graphFor("writeGroupTable");
        OutputFile.write(file, out -> GroupCsv.write(hierarchy, edges, out));
    }

    /**
     * Writes CSV in UTF-8 with a row for each group of each level, under the header
     * {@code level,group,id,parent,size,inside_edges,conductance,support,top_members}. A graph with attributes or points adds {@code top_attributes}.
     *
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     * @throws IllegalStateException unless {@link #withGraph} came first
     */
    public void writeGroupTable(OutputStream out) throws IOException {
        GroupCsv.write(hierarchy, graphFor("writeGroupTable"), out);
    }

    /**
     * {@return a copy that records these times in the JSON}
     *
     * @param read the time taken to read the graph
     * @param detect the time taken to find the hierarchy
     */
    public HierarchyWriter withTimes(Duration read, Duration detect) {
        return new HierarchyWriter(
                hierarchy,
                graph,
                cuts,
                bySize,
                csvLevel,
                Objects.requireNonNull(read, "read"),
                Objects.requireNonNull(detect, "detect"));
    }

    /**
     * Writes a file whole or not at all.
     *
     * @param file replaced if it exists; the name ends in {@code .csv}, {@code .json}, {@code .graphml} or
     *     {@code .nwk}, and then in {@code .gz} for gzip
     * @throws IOException if the file cannot be written
     */
    public void write(Path file) throws IOException {
        OutputFile.Content content = switch (formatOf(file)) {
            case CSV -> this::writeCsv;
            case JSON -> this::writeJson;
            case GRAPHML -> this::writeGraphMl;
            case NEWICK -> this::writeNewick;
        };
        OutputFile.write(file, content);
    }

    /**
     * Writes CSV in UTF-8, with the header {@code node,level_1,level_2,...} and the finest level first, or after
     * {@link #withLevel} with just {@code node,group}. Declared sides add a last column {@code side} to the first layout.
     *
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     */
    public void writeCsv(OutputStream out) throws IOException {
        if (csvLevel != null) {
            LevelCsv.writeOne(hierarchy.labels(), csvLevel.partition(), out);
            return;
        }
        LevelCsv.write(hierarchy, cuts, bySize, out);
    }

    /**
     * Writes JSON in UTF-8.
     *
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     */
    public void writeJson(OutputStream out) throws IOException {
        HierarchyJson.write(hierarchy, cuts, read, detect, out);
    }

    /**
     * Writes GraphML in UTF-8, with the edges if there is a {@linkplain #withGraph graph}.
     *
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     */
    public void writeGraphMl(OutputStream out) throws IOException {
        HierarchyGraphMl.write(hierarchy, cuts, graph, out);
    }

    /**
     * Writes the tree of levels as Newick, in UTF-8.
     *
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     */
    public void writeNewick(OutputStream out) throws IOException {
        HierarchyNewick.write(hierarchy, out);
    }
}
