package org.nestwork.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.HierarchyWriter;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.OutputFile;

/**
 * What {@code --cut}, {@code --level} and the limits on size pick from a result. Whether they are in range often shows only after the
 * detection, and then the result is written without them before the command fails.
 */
record Selection(
        @Nullable Integer cut,
        @Nullable String level,
        @Nullable Integer maxSize,
        @Nullable Integer minSize) {
    private static final String MAIN = "main";

    Selection {
        if (minSize != null && minSize < 1) {
            throw new IllegalArgumentException("--min-size needs at least 1 node, not " + minSize);
        }
        if (maxSize != null && maxSize < 1) {
            throw new IllegalArgumentException("--max-size needs at least 1 node, not " + maxSize);
        }
        if (cut != null && cut < 1) {
            throw new IllegalArgumentException("--cut needs at least 1 group, not " + cut);
        }
        if (level != null && !level.equalsIgnoreCase(MAIN) && !level.matches("0*[1-9][0-9]{0,8}")) {
            throw new IllegalArgumentException(
                    "--level needs 'main' or a level's number, counted from 1, not " + Messages.shown(level));
        }
    }

    /** Refuses, before the detection, a cut into more groups than the named limit allows. */
    void checkCut(int most, String limit) {
        if (cut != null && cut > most) {
            throw new IllegalArgumentException("--cut " + cut + " asks for more groups than " + limit);
        }
    }

    /** Empty if no cut was asked for, or if it is out of range. */
    Optional<Partition> cutOf(Hierarchy hierarchy) {
        return Optional.ofNullable(cut)
                .filter(count -> count <= hierarchy.maxCut())
                .map(hierarchy::cut);
    }

    private Optional<Level> levelOf(Hierarchy hierarchy) {
        if (level == null) {
            return Optional.empty();
        }
        return level.equalsIgnoreCase(MAIN)
                ? Optional.of(hierarchy.mainLevel())
                : hierarchy.levels().stream().skip(Integer.parseInt(level) - 1L).findFirst();
    }

    /** A writer with whatever is in range. */
    HierarchyWriter writerOf(Hierarchy hierarchy, Graph graph) {
        HierarchyWriter whole = HierarchyWriter.of(hierarchy).withGraph(graph);
        whole = maxSize == null ? whole : whole.withMaxSize(maxSize);
        whole = minSize == null ? whole : whole.withMinSize(minSize);
        HierarchyWriter writer = levelOf(hierarchy).map(whole::withLevel).orElse(whole);
        return cut != null && cut <= hierarchy.maxCut() ? writer.withCut(cut) : writer;
    }

    /** Fails for what {@link #writerOf} had to leave out. */
    void checkRange(Hierarchy hierarchy, List<Path> outputs) {
        List<String> problems = new ArrayList<>();
        if (cut != null && cut > hierarchy.maxCut()) {
            problems.add("--cut " + cut + " is out of range: this result can be cut into "
                    + (hierarchy.maxCut() > 1 ? "1 to " : "only ")
                    + Messages.count(hierarchy.maxCut(), "group") + ". For more, use --groups " + cut + "."
                    + (outputs.isEmpty() ? "" : " The output was written without the cut."));
        }
        if (level != null && levelOf(hierarchy).isEmpty()) {
            problems.add("--level " + level + " is out of range: this result has "
                    + Messages.count(hierarchy.levels().size(), "level") + "."
                    + (outputs.stream().anyMatch(Outputs::isCsv) ? " The CSV was written with every level." : ""));
        }
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException(String.join(" ", problems));
        }
    }

    /** Tells of a choice that none of the outputs holds. */
    void noteUnwritten(List<Path> outputs, Consumer<String> notices) {
        if (level != null && outputs.stream().noneMatch(Outputs::isCsv)) {
            notices.accept("--level only changes the CSV; add -o FILE.csv or -o -.");
        }
        noteUnwritten("--max-size", maxSize, outputs, notices);
        noteUnwritten("--min-size", minSize, outputs, notices);
        if (cut != null && outputs.stream().noneMatch(this::holdsCut)) {
            notices.accept(
                    level == null
                            ? "The cut's groups are only written to a table; add -o FILE.csv or -o -."
                            : "With --level, the CSV leaves out the cut; add -o FILE.json or -o FILE.graphml.");
        }
    }

    private void noteUnwritten(String flag, @Nullable Integer size, List<Path> outputs, Consumer<String> notices) {
        if (size != null && level != null) {
            notices.accept("With --level, the CSV leaves out the column of " + flag + ".");
        } else if (size != null && outputs.stream().noneMatch(Outputs::isCsv)) {
            notices.accept(flag + " only adds a column to the CSV; add -o FILE.csv or -o -.");
        }
    }

    private boolean holdsCut(Path output) {
        return Outputs.isCsv(output)
                ? level == null
                : List.of("json", "graphml").contains(OutputFile.extension(output));
    }
}
