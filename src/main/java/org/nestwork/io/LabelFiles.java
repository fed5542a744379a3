package org.nestwork.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.features.LabelColumns;
import org.nestwork.io.features.TableOptions;
import org.nestwork.io.formats.LookAlikes;
import org.nestwork.io.text.ContentException;

/** Reads labels from any container of points, and matches them with a graph's nodes. */
record LabelFiles(
        Graph graph, TableOptions options, @Nullable Charset encoding, Consumer<Notice> notices) {
    /** What a table yields as features, when only its labels are wanted. */
    private static final Features UNUSED = Features.of(new float[1], 1);

    Map<String, String> read(String name, boolean needsAll, Inputs.Parser<FeatureFiles, Features> reading)
            throws IOException {
        List<LabelColumns.Found> inTable = new ArrayList<>();
        List<Notice> last = new ArrayList<>();
        Features array = reading.parse(new FeatureFiles(encoding, notices, source -> {
            inTable.add(LabelColumns.read(source, graph, options, notices));
            source.reportFixedEncoding(last::add);
            return UNUSED;
        }));
        try {
            Map<String, String> labels = matched(
                    inTable.isEmpty() ? LabelColumns.of(array, graph, options) : inTable.getFirst(), name, needsAll);
            last.forEach(notices);
            return labels;
        } catch (IllegalArgumentException fault) {
            throw new GraphFormatException(new ContentException(name, 0, String.valueOf(fault.getMessage())));
        }
    }

    private Map<String, String> matched(LabelColumns.Found found, String name, boolean needsAll) {
        List<String> nodes = graph.labels();
        Map<String, String> labels = new LinkedHashMap<>(found.byNode());
        List<String> extra =
                labels.keySet().stream().filter(node -> !nodes.contains(node)).toList();
        extra.forEach(labels::remove);
        if (labels.isEmpty()) {
            throw new IllegalArgumentException("no node of the graph has a label; expected a node"
                    + (nodes.isEmpty() ? "" : " such as " + Messages.shown(nodes.getFirst())) + " and its label in "
                    + found.place());
        }
        List<String> missing =
                nodes.stream().filter(node -> !labels.containsKey(node)).toList();
        if (needsAll && !missing.isEmpty()) {
            throw new IllegalArgumentException("every node needs a group, but there is none for " + missing.size()
                    + ", such as " + Messages.shown(missing.getFirst()));
        }
        notices.accept(Notice.of(
                Notice.Kind.READING,
                labels.size(),
                "Read the labels of " + labels.size() + " nodes from " + name + ": " + found.place() + "."));
        report(Notice.Kind.UNLABELLED_NODES, missing, "Nodes without a label, which the AMI leaves out: ");
        report(Notice.Kind.UNKNOWN_NODES, extra, "Labelled nodes that are not in the graph: ");
        LookAlikes.notice(Stream.concat(missing.stream(), extra.stream()).toList())
                .ifPresent(text -> notices.accept(Notice.of(Notice.Kind.SIMILAR_LABELS, text)));
        reportCases(labels.values(), "classes", notices);
        return Collections.unmodifiableMap(labels);
    }

    /** Case can carry meaning, so such labels stay apart. */
    static void reportCases(Collection<String> labels, String what, Consumer<Notice> notices) {
        LookAlikes.notice(labels.stream().distinct().toList(), what)
                .ifPresent(text -> notices.accept(
                        Notice.of(Notice.Kind.SIMILAR_LABELS, text + " Spell them alike to join them.")));
    }

    private void report(Notice.Kind kind, List<String> nodes, String what) {
        if (!nodes.isEmpty()) {
            notices.accept(Notice.of(
                    kind, nodes.size(), what + nodes.size() + ", such as " + Messages.shown(nodes.getFirst()) + "."));
        }
    }
}
