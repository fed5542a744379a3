package org.nestwork.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.io.base.Messages;
import org.nestwork.report.Tree.Span;
import org.nestwork.report.svg.Markup;

/** The main picture: the tree as rows of bars from the root down, above the adjacency density in the same order. */
final class Figure {
    static final int LEFT = 96;
    static final int SIDE = 540;
    static final int TOP = 8;
    static final int ROW = 22;

    private static final int WIDTH = LEFT + SIDE + 8;
    private static final int LINE = 20;
    private static final int MAKE_UP = 34;
    private static final int SIDES = 14;
    private static final int LEGEND_COLUMNS = 5;
    private static final int LEGEND_LETTERS = 11;
    private static final double NARROWEST = 2.5;

    private final Markup svg = new Markup();
    private final Hierarchy hierarchy;
    private final Tree tree;
    private final KnownLabels known;
    private final double unit;

    private Figure(Hierarchy hierarchy, Tree tree, KnownLabels known) {
        this.hierarchy = hierarchy;
        this.tree = tree;
        this.known = known;
        unit = (double) SIDE / Math.max(1, tree.nodeCount());
    }

    static int matrixTop(Hierarchy hierarchy, KnownLabels known) {
        return TOP
                + ROW * (hierarchy.levels().size() + 1)
                + (known.exist() ? MAKE_UP + 2 : 0)
                + (hierarchy.hasSides() ? SIDES : 0)
                + 4;
    }

    static String svg(Graph graph, Hierarchy hierarchy, Tree tree, KnownLabels known, String title) throws IOException {
        return new Figure(hierarchy, tree, known).draw(graph, title);
    }

    private String draw(Graph graph, String title) throws IOException {
        int top = matrixTop(hierarchy, known);
        int keys = Math.min(known.names().size(), Palette.LABELS.size() + 1);
        int notesTop = top + SIDE + 48 + LINE * Math.ceilDiv(keys, LEGEND_COLUMNS);
        boolean leftovers = hierarchy.levels().stream()
                .anyMatch(level -> level.leftoverGroup().isPresent());
        svg.openSvg(
                WIDTH, notesTop + (leftovers ? LINE : 0), title + ": the tree of groups above the adjacency matrix");
        svg.label(LEFT - 8, TOP + 14, "end", "All nodes");
        svg.box(LEFT, TOP, SIDE, ROW - 2, "#e3e6ea");
        svg.label(LEFT + SIDE / 2.0, TOP + 14, "middle", Messages.count(tree.nodeCount()));
        Heatmap density = Heatmap.ofEdges(graph, tree);
        density.draw(svg, LEFT, top, SIDE);
        for (int level = 0; level < tree.levelCount(); level++) {
            drawRow(level);
            drawOutlines(level, top);
        }

        String pooling = density.bins() < tree.nodeCount() ? ", in " + density.bins() + " bins" : "";
        svg.uprightLabel(
                LEFT - 12,
                top + SIDE / 2,
                "Nodes in the order of the tree" + pooling
                        + (graph.isDirected() ? "; the row points to the column" : ""));
        density.drawScale(svg, LEFT, top + SIDE + 12, SIDE * 0.6, Heatmap.quantity(graph));
        if (hierarchy.hasSides()) {
            drawSides(top - SIDES - 4, top + SIDE + 12);
        }
        if (known.exist()) {
            drawMakeUp(TOP + ROW * (tree.levelCount() + 1));
            drawLegend(keys, top + SIDE + 48);
        }
        if (leftovers) {
            drawLeftover(LEFT, notesTop, 11, 11);
            svg.label(
                    LEFT + 16,
                    notesTop + 10,
                    "start",
                    "Leftover: isolated nodes and small components, not a community");
        }
        return svg.add("</svg>\n").toString();
    }

    /** A run of groups that are too narrow to draw becomes one pale bar. */
    private void drawRow(int level) {
        String colour = Palette.level(level, tree.levelCount());
        int y = TOP + ROW * (tree.levelCount() - level);
        svg.box(LEFT - 10, y, 4, ROW - 2, colour);
        drawName(level, y);
        Markup bars = new Markup();
        Markup pale = new Markup();
        Markup sizes = new Markup();
        List<Span> spans = tree.spans(level);
        for (int index = 0; index < spans.size(); ) {
            Span first = spans.get(index);
            int from = index++;
            while (isNarrow(first) && index < spans.size() && isNarrow(spans.get(index))) {
                index++;
            }
            Span last = spans.get(index - 1);
            double x = LEFT + first.start() * unit;
            double width = (last.start() + last.size() - first.start()) * unit;
            if (width > 1) {
                (isNarrow(first) ? pale : bars).box(x + 0.5, y, width - 1, ROW - 2, colour);
            }
            String words = isNarrow(first) ? Messages.count(index - from, "group") : Messages.count(first.size());
            if (width >= 6 * words.length() + 1.5) {
                // On a narrow screen the style sheet enlarges the text, and hides the labels that are marked tight.
                sizes.add("<g class='{}'>", width >= 9.5 * words.length() + 2 ? "roomy" : "tight");
                sizes.label(x + width / 2, y + 14, "middle", words);
                sizes.add("</g>");
            }
        }
        svg.add("<g fill-opacity='.16'>{}</g><g fill-opacity='.45'>{}</g>", pale, bars);
        leftover(level).ifPresent(span -> {
            double width = Math.max(NARROWEST, span.size() * unit - 1);
            drawLeftover(LEFT + (span.start() + span.size() / 2.0) * unit - width / 2, y, width, ROW - 2);
        });
        svg.add("<g font-size='9.5'>{}</g>\n", sizes);
    }

    private void drawName(int level, int y) {
        boolean main = hierarchy.levels().get(level).equals(hierarchy.mainLevel());
        svg.add("<g font-weight='{}'>", main ? "bold" : "normal");
        svg.label(LEFT - 16, y + 14, "end", "Level " + (level + 1));
        svg.add("</g>");
        if (main) {
            svg.add("<g font-size='9.5' class='tight'>");
            svg.label(2, y + 14, "start", "main");
            svg.add("</g>");
        }
    }

    private Optional<Span> leftover(int level) {
        int group = hierarchy.levels().get(level).leftoverGroup().orElse(-1);
        return tree.spans(level).stream().filter(span -> span.group() == group).findFirst();
    }

    private void drawLeftover(double x, double y, double width, double height) {
        svg.add("<g stroke='#556070' stroke-dasharray='2 2'>");
        svg.box(x, y + 0.5, width, height - 1, Palette.LEFTOVER);
        svg.add("</g>");
    }

    private boolean isNarrow(Span span) {
        return span.size() * unit < NARROWEST;
    }

    private void drawOutlines(int level, int top) {
        svg.add(
                "<path fill='none' stroke='{}' stroke-width='{}' d='",
                Palette.level(level, tree.levelCount()),
                tree.levelCount() > 5 ? 0.8 : 1.4);
        int leftover = hierarchy.levels().get(level).leftoverGroup().orElse(-1);
        for (Span span : tree.spans(level)) {
            double side = span.size() * unit;
            if (!isNarrow(span) && span.group() != leftover) {
                double offset = span.start() * unit;
                svg.add("M{} {}h{}v{}h{}z", LEFT + offset, top + offset, side, side, -side);
            }
        }
        svg.add("'/>\n");
    }

    /** A strip above the matrix. Where a unit of width holds several nodes, each side gets its share of the height. */
    private void drawSides(int y, int keyTop) {
        svg.label(LEFT - 8, y + 10, "end", "Sides");
        int count = tree.nodeCount();
        int bins = Math.min(count, SIDE);
        svg.add("<g shape-rendering='crispEdges'>");
        for (int bin = 0; bin < bins; bin++) {
            int from = (int) ((long) bin * count / bins);
            int to = (int) ((bin + 1L) * count / bins);
            double top = y;
            for (int side = 0; side < 2; side++) {
                double height = (SIDES - 2.0) * sizeOfSide(side, from, to) / (to - from);
                if (height > 0) {
                    svg.box(LEFT + from * unit, top, (to - from) * unit, height, Palette.SIDES.get(side));
                }
                top += height;
            }
        }
        svg.add("</g>\n");
        for (int side = 0; side < 2; side++) {
            int x = LEFT + SIDE - 80 * (2 - side);
            svg.box(x, keyTop, 11, 11, Palette.SIDES.get(side));
            svg.label(x + 16, keyTop + 10, "start", "side " + side);
        }
    }

    private long sizeOfSide(int side, int from, int to) {
        return IntStream.range(from, to)
                .filter(position -> hierarchy.side(tree.nodeAt(position)) == side)
                .count();
    }

    /** A stacked bar for each finest group, or for a run of groups that are too narrow alone. */
    private void drawMakeUp(int y) {
        svg.label(LEFT - 8, y + MAKE_UP / 2.0 + 4, "end", "Labels");
        List<Span> spans = tree.spans(0);
        int from = 0;
        for (int index = 0; index < spans.size(); index++) {
            int to = spans.get(index).start() + spans.get(index).size();
            if ((to - from) * unit >= NARROWEST || index + 1 == spans.size() || !isNarrow(spans.get(index + 1))) {
                drawStack(from, to, y);
                from = to;
            }
        }
    }

    private void drawStack(int from, int to, int top) {
        int[] counts = new int[Palette.LABELS.size() + 1];
        for (int position = from; position < to; position++) {
            int label = known.labelOf(tree.nodeAt(position));
            if (label >= 0) {
                counts[Math.min(label, counts.length - 1)]++;
            }
        }
        double width = (to - from) * unit;
        double gap = Math.min(1, width / 6);
        double y = top + MAKE_UP;
        for (int label = 0; label < counts.length; label++) {
            double height = (double) MAKE_UP * counts[label] / (to - from);
            y -= height;
            if (height > 0) {
                svg.box(LEFT + from * unit + gap / 2, y, width - gap, height, labelColour(label));
            }
        }
    }

    private void drawLegend(int keys, int top) {
        for (int label = 0; label < keys; label++) {
            int x = LEFT + label % LEGEND_COLUMNS * (SIDE / LEGEND_COLUMNS);
            int y = top + label / LEGEND_COLUMNS * LINE;
            int others = known.names().size() - label;
            String name = label < Palette.LABELS.size() || others == 1
                    ? known.names().get(label)
                    : Messages.count(others, "other");
            boolean fits = name.codePointCount(0, name.length()) <= LEGEND_LETTERS + 1;
            svg.add("<g><title>{}</title>", name);
            svg.box(x, y, 11, 11, labelColour(label));
            svg.label(
                    x + 16,
                    y + 10,
                    "start",
                    fits ? name : name.substring(0, name.offsetByCodePoints(0, LEGEND_LETTERS)) + "…");
            svg.add("</g>");
        }
    }

    private static String labelColour(int label) {
        return label < Palette.LABELS.size() ? Palette.LABELS.get(label) : Palette.OTHER_LABELS;
    }
}
