package org.nestwork.report;

import java.io.IOException;
import java.util.List;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.io.base.Messages;
import org.nestwork.report.Chart.Series;
import org.nestwork.report.Tree.Span;
import org.nestwork.report.svg.Markup;

/** A card for each level, with its affinity matrix and its evidence. */
final class LevelCards {
    private static final int LEFT = 28;
    private static final int TOP = 18;
    private static final int SIDE = 270;
    private static final int NAMED_GROUPS = 15;
    private static final int PRINTED_GROUPS = 6;

    private LevelCards() {}

    static Markup of(Hierarchy hierarchy, Tree tree, KnownLabels known, String quantity) throws IOException {
        Markup html = new Markup();
        for (int index = 0; index < tree.levelCount(); index++) {
            Level level = hierarchy.levels().get(index);
            Evidence evidence = level.evidence();
            boolean curves = !evidence.observedErrors().isEmpty();
            html.add("<article class='{}'><h3><svg width='5' height='16' aria-hidden='true'>", curves ? "wide" : "");
            html.box(0, 0, 5, 16, Palette.level(index, tree.levelCount()));
            boolean main = level.equals(hierarchy.mainLevel());
            html.add("</svg> Level {}: {}", index + 1, Messages.count(level.groupCount(), "group"));
            html.add(main ? " <span class='tag'>main</span></h3>\n<p>" : "</h3>\n<p>");
            html.add("{}{}{}", sizes(level), measures(level), words(evidence));
            level.leftoverGroup()
                    .ifPresent(group -> html.add(
                            " Group {} is the <strong>leftover</strong> of isolated nodes and small components.",
                            group));
            if (evidence.degenerate()) {
                html.add(" <strong>Degenerate:</strong> another way to merge the level below is as good.");
            }
            if (known.exist()) {
                html.add(
                        " <strong>AMI&nbsp;{}</strong> with the labels.",
                        Messages.decimal(known.scores().get(index), 3));
            }
            if (level.groupCount() > Heatmap.BINS) {
                html.add(" The matrix pools adjacent groups into {} bins.", Heatmap.BINS);
            }
            html.add("</p>\n<div class='plots'>{}", matrix(level, tree.spans(index), quantity));
            if (curves) {
                Series observed = new Series("observed", evidence.observedErrors());
                Series expected = new Series("expected", evidence.expectedErrors());
                html.add("{}", Chart.of("Number of groups", "Projection error", observed, expected, true));
            }
            html.add("</div></article>\n");
        }
        return html;
    }

    private static Markup measures(Level level) {
        Markup html = new Markup();
        // One group is found again in any rerun, which says nothing.
        if (level.groupCount() > 1 && !Double.isNaN(level.support())) {
            html.add("<strong>Support&nbsp;{}.</strong> ", Messages.decimal(level.support(), 2));
        }
        return html.add("Modularity&nbsp;{}. ", Messages.decimal(level.modularity(), 3));
    }

    private static String sizes(Level level) {
        if (level.groupCount() < 2) {
            return "";
        }
        int smallest = level.partition().groupSize(level.groupCount() - 1);
        int largest = level.partition().groupSize(0);
        return (smallest == largest ? "" : Messages.count(smallest) + " to ") + Messages.count(largest, "node")
                + " each. ";
    }

    private static String words(Evidence evidence) {
        long score = Math.round(evidence.score());
        return switch (evidence.kind()) {
            case NONE -> "No structure was found.";
            case GIVEN -> "The number of groups was given.";
            case EIGENVALUES -> "The Bethe Hessian has " + Messages.count(score, "negative eigenvalue") + ".";
            case PROJECTION_ERROR ->
                "The accepted levels remove " + Math.round(100 * evidence.score())
                        + "% of the misfit to the projection errors.";
            case BITS_SAVED ->
                score <= 0
                        ? "Saves no bits: naming each node's group costs more than it tells about the edges."
                        : "Saves " + Messages.count(score, "bit") + " in a description of the graph.";
        };
    }

    private static Markup matrix(Level level, List<Span> spans, String quantity) throws IOException {
        Markup svg = new Markup();
        svg.openSvg(LEFT + SIDE + 2, TOP + SIDE + 38, "Affinity matrix of " + Messages.count(spans.size(), "group"));
        Heatmap map = Heatmap.ofGroups(level.affinity(), spans, Heatmap.BINS);
        map.draw(svg, LEFT, TOP, SIDE);
        map.drawScale(svg, LEFT, TOP + SIDE + 8, SIDE, quantity);
        if (spans.size() <= NAMED_GROUPS) {
            annotate(svg, map, spans, level.affinity().isDirected());
        }
        return svg.add("</svg>\n");
    }

    private static void annotate(Markup svg, Heatmap map, List<Span> spans, boolean directed) {
        double cell = (double) SIDE / map.bins();
        for (int row = 0; row < spans.size(); row++) {
            int group = spans.get(row).group();
            double y = TOP + row * cell;
            svg.label(LEFT - 5, y + cell / 2 + 4, "end", group);
            svg.label(LEFT + (row + 0.5) * cell, TOP - 5, "middle", group);
            for (int column = 0; column < spans.size(); column++) {
                double x = LEFT + column * cell;
                String value = Markup.rounded(map.value(row, column), 2);
                svg.add("<g font-size='11' fill='{}'>", map.isDark(row, column) ? "#fff" : "#111");
                svg.add(
                        directed
                                ? "<title>From group {} to group {}: {}</title>"
                                : "<title>Groups {} and {}: {}</title>",
                        group,
                        spans.get(column).group(),
                        value);
                svg.box(x, y, cell, cell, "transparent");
                if (spans.size() <= PRINTED_GROUPS) {
                    svg.label(x + cell / 2, y + cell / 2 + 4, "middle", value);
                }
                svg.add("</g>");
            }
        }
    }
}
