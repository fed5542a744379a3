package org.nestwork.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.report.Tree.Span;
import org.nestwork.report.atlas.Atlas;
import org.nestwork.sources.neighbors.Traits;

/** What the page's script reads, as JSON. Nodes are in the tree's order, so that a group is a range of them. */
final class PageData {
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private static final int MOST_TOP_GROUPS = 100;
    private static final int CUT_STEP = 10;

    /** Lengths on the map are whole multiples of a tenth, which keeps the page small. */
    private static final int MAP_UNIT = 10;

    private PageData() {}

    static String json(Graph graph, Hierarchy hierarchy, Tree tree, KnownLabels known) throws IOException {
        int[] nodes = IntStream.range(0, tree.nodeCount()).map(tree::nodeAt).toArray();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            texts(json, "names", IntStream.of(nodes).mapToObj(graph.labels()::get));
            numbers(json, "degrees", IntStream.of(nodes).map(graph::degree));
            numbers(json, "sides", hierarchy.hasSides() ? IntStream.of(nodes).map(hierarchy::side) : IntStream.empty());
            if (graph.isDirected()) {
                numbers(
                        json,
                        "outs",
                        IntStream.of(nodes).map(node -> count(graph.degree(node), i -> graph.outWeight(node, i) != 0)));
                numbers(
                        json,
                        "ins",
                        IntStream.of(nodes).map(node -> count(graph.degree(node), i -> graph.inWeight(node, i) != 0)));
            }
            numbers(json, "percents", IntStream.of(nodes).map(node ->
                    (int) Math.round(100 * hierarchy.confidence(node))));
            numbers(json, "labels", known.exist() ? IntStream.of(nodes).map(known::labelOf) : IntStream.empty());
            texts(json, "labelNames", known.names().stream());
            texts(json, "labelColours", Palette.LABELS.stream());
            json.writeStringField("otherColour", Palette.OTHER_LABELS);
            numbers(
                    json,
                    "figure",
                    IntStream.of(Figure.LEFT, Figure.SIDE, Figure.TOP, Figure.ROW, Figure.matrixTop(hierarchy, known)));
            Atlas atlas = Atlas.of(hierarchy, graph);
            GroupNames names = new GroupNames(graph, known, () -> Traits.of(graph));
            numbers(json, "xs", IntStream.of(nodes).map(node -> onMap(atlas.x(node))));
            numbers(json, "ys", IntStream.of(nodes).map(node -> onMap(atlas.y(node))));
            json.writeNumberField("mapUnit", MAP_UNIT);
            json.writeArrayFieldStart("levels");
            for (int level = 0; level < tree.levelCount(); level++) {
                json.writeStartObject();
                ranges(json, tree.spans(level));
                json.writeStringField("colour", Palette.level(level, tree.levelCount()));
                circles(json, atlas, level, tree.spans(level));
                List<String> titles = names.of(hierarchy.levels().get(level));
                texts(json, "names", tree.spans(level).stream().map(span -> titles.get(span.group())));
                marks(json, hierarchy.levels().get(level), tree.spans(level));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeNumberField("main", hierarchy.levels().indexOf(hierarchy.mainLevel()));
            cuts(json, hierarchy, tree);
            Links.write(json, graph, tree, graph.edgeCount() > Links.MOST_EDGES);
            json.writeEndObject();
        }
        // Escape every '<', so that a label cannot close the enclosing script element or open an HTML comment.
        return text.toString().replace("<", "\\u003c");
    }

    private static int onMap(double length) {
        return (int) Math.round(MAP_UNIT * length);
    }

    private static void circles(JsonGenerator json, Atlas atlas, int level, List<Span> spans) throws IOException {
        numbers(
                json,
                "circles",
                spans.stream()
                        .map(span -> atlas.circle(level, span.group()))
                        .flatMapToInt(
                                circle -> IntStream.of(onMap(circle.x()), onMap(circle.y()), onMap(circle.radius()))));
    }

    private static void ranges(JsonGenerator json, List<Span> spans) throws IOException {
        numbers(json, "groups", spans.stream().mapToInt(Span::group));
        numbers(json, "starts", spans.stream().mapToInt(Span::start));
    }

    /** Steps for zooming, between the root and a coarsest level that has too many groups to take in. */
    private static void cuts(JsonGenerator json, Hierarchy hierarchy, Tree tree) throws IOException {
        json.writeArrayFieldStart("cuts");
        for (int groups = hierarchy.levels().getLast().groupCount(); groups > MOST_TOP_GROUPS; ) {
            groups /= CUT_STEP;
            json.writeStartObject();
            ranges(json, tree.spansOf(hierarchy.cut(groups)));
            numbers(json, "supports", IntStream.empty());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static int count(int degree, IntPredicate hasEdge) {
        return (int) IntStream.range(0, degree).filter(hasEdge).count();
    }

    /** The supports are in hundredths, and none if they were not measured or there is one group. */
    private static void marks(JsonGenerator json, Level level, List<Span> spans) throws IOException {
        numbers(
                json,
                "supports",
                level.groupCount() == 1 || Double.isNaN(level.support())
                        ? IntStream.empty()
                        : spans.stream().mapToInt(span -> (int) Math.round(100 * level.groupSupport(span.group()))));
        // As text, since a JavaScript number cannot hold every long.
        texts(json, "ids", spans.stream().map(span -> Long.toString(level.groupId(span.group()))));
        json.writeNumberField("leftover", level.leftoverGroup().orElse(-1));
    }

    private static void texts(JsonGenerator json, String name, Stream<String> values) throws IOException {
        String[] array = values.toArray(String[]::new);
        json.writeFieldName(name);
        json.writeArray(array, 0, array.length);
    }

    static void numbers(JsonGenerator json, String name, IntStream values) throws IOException {
        int[] array = values.toArray();
        json.writeFieldName(name);
        json.writeArray(array, 0, array.length);
    }
}
