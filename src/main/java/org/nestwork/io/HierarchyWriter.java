package org.nestwork.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;

/**
 * Writes a hierarchy as CSV, with a row for each node and a column for each level, or as JSON, with everything that
 * the hierarchy holds. A writer is immutable.
 */
public final class HierarchyWriter {
    private enum Format {
        CSV,
        JSON
    }

    private final Hierarchy hierarchy;
    private final List<Partition> cuts;
    private final Duration read;
    private final Duration detect;

    private HierarchyWriter(Hierarchy hierarchy, List<Partition> cuts, Duration read, Duration detect) {
        this.hierarchy = hierarchy;
        this.cuts = cuts;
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
                Objects.requireNonNull(hierarchy, "hierarchy"), List.of(), Duration.ZERO, Duration.ZERO);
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
            default ->
                throw new IllegalArgumentException(
                        "Cannot tell a format from the name " + file + "; end it in .csv or .json");
        };
    }

    /**
     * {@return a copy that also writes {@link Hierarchy#cut}, in the CSV as a column {@code cut_K}}
     *
     * @param groupCount from 1 to the finest level's count
     */
    public HierarchyWriter withCut(int groupCount) {
        return new HierarchyWriter(hierarchy, List.of(hierarchy.cut(groupCount)), read, detect);
    }

    /**
     * {@return a copy that records these times in the JSON}
     *
     * @param read the time taken to read the graph
     * @param detect the time taken to find the hierarchy
     */
    public HierarchyWriter withTimes(Duration read, Duration detect) {
        return new HierarchyWriter(
                hierarchy, cuts, Objects.requireNonNull(read, "read"), Objects.requireNonNull(detect, "detect"));
    }

    /**
     * Writes a file whole or not at all.
     *
     * @param file replaced if it exists; the name ends in {@code .csv} or {@code .json}, and then in {@code .gz} for
     *     gzip
     * @throws IOException if the file cannot be written
     */
    public void write(Path file) throws IOException {
        OutputFile.Content content = switch (formatOf(file)) {
            case CSV -> this::writeCsv;
            case JSON -> this::writeJson;
        };
        OutputFile.write(file, content);
    }

    /**
     * Writes CSV in UTF-8, with the header {@code node,level_1,level_2,...} and the finest level first.
     *
     * @param out flushed and left open
     * @throws IOException if the stream cannot be written
     */
    public void writeCsv(OutputStream out) throws IOException {
        LevelCsv.write(
                hierarchy.labels(),
                hierarchy.levels().stream().map(Level::partition).toList(),
                cuts,
                out);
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
}
