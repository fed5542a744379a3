package org.nestwork.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Numbers;
import org.nestwork.io.tables.Rows;
import org.nestwork.io.tables.Separator;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** Reads KONECT's rows of source, target, value and time, as its opening comments explain them. */
public final class KonectParser {
    private static final int VALUE = 2;
    private static final int TIME = 3;
    private static final int EVENT_BYTES = 128;

    private record Pair(int from, int to) {}

    private record Event(boolean adds, double time) {}

    private final Source source;
    private final Konect konect;
    private final GraphKind kind;
    private final Rows rows;
    private final Graph.Builder builder;
    private final EdgeSink edges;
    private final Column sources;
    private final Column targets;
    private final Map<Pair, Event> lastEvents = new LinkedHashMap<>();
    private final List<Notice> remarks = new ArrayList<>();
    private long missingValues;
    private boolean values;

    /** The nodes of one side, or of the whole graph. */
    private final class Column {
        private final String prefix;
        private final int side;
        private final long declared;
        private final LabelTable labels;
        private boolean withinCount = true;

        Column(String prefix, int side, long declared) {
            this.prefix = prefix;
            this.side = side;
            this.declared = declared;
            this.labels = new LabelTable(builder, prefix);
        }

        int read(int field) {
            double number = Numbers.parse(rows, field);
            withinCount &= number >= 1 && number <= declared && rows.bytes()[rows.start(field)] != '0';
            return place(labels.nodeOf(rows, field));
        }

        void addUnmentioned() throws ContentException {
            if (!withinCount) {
                if (declared > 0) {
                    remarks.add(Notice.of(
                            Notice.Kind.READING,
                            "Some nodes are not numbered from 1 to " + declared + ", so that count is not used."));
                }
                return;
            }
            if (declared > Limits.MAX_NODES || !Heap.canHold(declared * Heap.NODE_BYTES)) {
                throw source.error(2, Heap.refusal("the declared " + Messages.count(declared, "node")));
            }
            for (long number = 1; number <= declared; number++) {
                source.checkInterrupt();
                place(builder.addNode(prefix + number));
            }
        }

        private int place(int node) {
            if (kind.bipartite()) {
                builder.side(node, side);
            }
            return node;
        }
    }

    public KonectParser(Source source, Konect konect, GraphKind kind) throws IOException {
        this.source = source;
        this.konect = konect;
        this.kind = kind;
        rows = Rows.open(source, unused -> Separator.SPACE);
        builder = kind.builder();
        edges = new EdgeSink(builder, kind);
        if (konect.bipartite() || kind.bipartite()) {
            sources = new Column(konect.bipartite() ? "r" : NodeNames.FIRST_SIDE, 0, konect.sourceCount());
            targets = new Column(konect.bipartite() ? "c" : NodeNames.SECOND_SIDE, 1, konect.targetCount());
        } else {
            sources = new Column("", 0, Math.max(konect.sourceCount(), konect.targetCount()));
            targets = sources;
        }
    }

    public Graph parse(Consumer<Notice> notices) throws IOException {
        Graph graph;
        try {
            readRows();
            addLastingEdges();
            sources.addUnmentioned();
            if (konect.bipartite() || kind.bipartite()) {
                targets.addUnmentioned();
            }
            graph = builder.build();
        } catch (IllegalArgumentException limit) {
            throw rows.error(String.valueOf(limit.getMessage()));
        }
        if (graph.nodeCount() == 0) {
            throw rows.fileError("the file has no edges: every weight is 0");
        }
        if (kind.bipartite() && !konect.bipartite()) {
            graph = NodeNames.withoutSidePrefixes(source, graph, kind, remarks::add);
        }
        report(graph, notices);
        return graph;
    }

    private void readRows() throws IOException {
        long count = 0;
        for (; rows.next(); count++) {
            if (rows.isEmpty(1)) {
                throw rows.error("the target in column 2 is missing");
            }
            if (konect.dynamic()) {
                readEvent();
            } else {
                readEdge();
            }
        }
        if (count < konect.rowCount()) {
            throw rows.error("the file ends after " + Messages.count(count, "edge") + " of " + konect.rowCount()
                    + "; if it is not truncated, delete the counts in line 2");
        }
        if (kind.signed() && !values) {
            throw rows.fileError("signs were asked for, but no edge has a weight; leave out withSigns(true)");
        }
    }

    private void readEdge() throws ContentException {
        double value = rows.isEmpty(VALUE) ? 1 : Numbers.parse(rows, VALUE);
        if (edges.refuses(value)) {
            throw rows.error(WeightMessages.refusal(value, rows.text(VALUE)));
        }
        values |= !rows.isEmpty(VALUE);
        missingValues += rows.isEmpty(VALUE) ? 1 : 0;
        if (value == 0 && (kind.usesWeights() || !konect.rated())) {
            edges.skipZeroWeight();
        } else {
            add(sources.read(0), targets.read(1), value);
        }
    }

    /** The latest event of a pair decides, and among those of one time the last row. */
    private void readEvent() throws ContentException {
        double change = rows.isEmpty(VALUE) ? 1 : Numbers.parse(rows, VALUE);
        if (Math.abs(change) != 1) {
            throw rows.error("a dynamic network has +1 or -1 in column 3, not " + Messages.shown(rows.text(VALUE)));
        }
        int from = sources.read(0);
        int to = targets.read(1);
        boolean swap = konect.direction().equals("sym") && to < from;
        lastEvents.merge(
                swap ? new Pair(to, from) : new Pair(from, to),
                new Event(change > 0, Numbers.parse(rows, TIME)),
                (known, next) -> next.time() < known.time() ? known : next);
        if (lastEvents.size() > Heap.size() / EVENT_BYTES) {
            throw rows.error(Heap.refusal(Messages.count(lastEvents.size(), "edge")));
        }
    }

    private void addLastingEdges() {
        long removed = 0;
        for (Map.Entry<Pair, Event> last : lastEvents.entrySet()) {
            if (last.getValue().adds()) {
                add(last.getKey().from(), last.getKey().to(), 1);
            } else {
                removed++;
            }
        }
        if (konect.dynamic()) {
            remarks.add(Notice.of(
                    Notice.Kind.REMOVED_EDGES,
                    removed,
                    "The network is taken at its end, without " + Messages.count(removed, "removed edge") + "."));
        }
    }

    private void add(int from, int to, double weight) {
        boolean arc = konect.direction().equals("asym") || (konect.bipartite() && kind.directed());
        edges.add(from, to, weight, arc);
    }

    private void report(Graph graph, Consumer<Notice> notices) {
        notices.accept(Notice.of(
                Notice.Kind.READING, "Read a KONECT edge list (" + konect.direction() + " " + konect.weights() + ")."));
        if (konect.bipartite()) {
            notices.accept(Notice.of(
                    Notice.Kind.RENAMED_NODES,
                    "The file is bipartite: the first column's nodes are r1, r2, ... and the second's c1, c2, ..."));
        }
        remarks.forEach(notices);
        source.reportEncoding(notices);
        edges.report(graph, "row", notices);
        if (!kind.usesWeights() && values) {
            notices.accept(WeightMessages.unused("column 3"));
        } else if (kind.usesWeights() && missingValues > 0) {
            notices.accept(WeightMessages.defaulted(missingValues));
        }
    }
}
