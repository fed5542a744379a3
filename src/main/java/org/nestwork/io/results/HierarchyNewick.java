package org.nestwork.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;

/**
 * A Newick tree with the nodes as leaves, and each group as an inner node named like {@code L2.0}. A leftover group has
 * an NHX comment, which leaves its name alone.
 */
public final class HierarchyNewick {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9.-]+");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    private final List<String> labels;
    private final List<Level> levels;
    private final List<int[][]> children = new ArrayList<>();
    private final Writer out;

    private HierarchyNewick(Hierarchy hierarchy, Writer out) {
        this.out = out;
        labels = hierarchy.labels();
        levels = hierarchy.levels();
        int[] below = IntStream.range(0, labels.size()).toArray();
        int belowCount = below.length;
        for (Level level : levels) {
            int[] parents = new int[belowCount];
            for (int node = 0; node < below.length; node++) {
                parents[below[node]] = level.groupOf(node);
            }
            children.add(Buckets.of(parents, level.groupCount()));
            below = level.partition().toArray();
            belowCount = level.groupCount();
        }
        if (belowCount > 1) {
            children.add(Buckets.of(new int[belowCount], 1));
        }
    }

    public static void write(Hierarchy hierarchy, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        HierarchyNewick tree = new HierarchyNewick(hierarchy, text);
        tree.subtree(tree.children.size(), 0);
        text.write(";\n");
        text.flush();
    }

    private void subtree(int level, int group) throws IOException {
        if (level == 0) {
            out.write(quoted(labels.get(group)));
            return;
        }
        char before = '(';
        for (int child : children.get(level - 1)[group]) {
            out.write(before);
            subtree(level - 1, child);
            before = ',';
        }
        out.write(level == children.size() ? ")" : ")L" + level + "." + group);
        if (level <= levels.size() && levels.get(level - 1).leftoverGroup().orElse(-1) == group) {
            out.write("[&&NHX:leftover=true]");
        }
    }

    /** The format has no way to write a line break, and reads a bare underscore as a space. */
    private static String quoted(String label) {
        return PLAIN.matcher(label).matches()
                ? label
                : "'" + CONTROL.matcher(label).replaceAll(" ").replace("'", "''") + "'";
    }
}
