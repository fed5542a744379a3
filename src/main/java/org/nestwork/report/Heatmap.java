package org.nestwork.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.report.Tree.Span;
import org.nestwork.report.svg.Markup;

/**
 * A square of edge densities, pooled into a bounded number of bins and shaded on a logarithmic scale. A row points to a
 * column. In a signed graph, a value's size gives the shade and its sign the hue.
 */
final class Heatmap {
    static final int BINS = 135;

    private static final int SHADES = 32;
    private static final int UNPOOLED_NODES = 540;

    /**
     * The scale of a large matrix starts at this quantile. If it started at the least density, a few nearly empty cells
     * would take up half of the shades.
     */
    private static final double FLOOR = 0.15;

    /** A diverging scale spans at least this factor, since a pale shade next to white reads as nearly 0. */
    private static final double SIGNED_RANGE = 10;

    private static final int FEW_CELLS = 2500;

    /** A viewer that smooths a picture blurs it less when each cell has several pixels. */
    private static final int PIXELS = 810;

    private final double[][] cells;
    private final double least;
    private final double most;
    private final boolean clipped;
    private final boolean signed;

    /** Divides the weights between bins, where an undirected edge counts both ways, by the number of ordered pairs of nodes. */
    private Heatmap(double[][] weights, int[] sizes, boolean signed) {
        this.signed = signed;
        cells = weights;
        for (int row = 0; row < sizes.length; row++) {
            for (int column = 0; column < sizes.length; column++) {
                cells[row][column] /= Math.max(1, (double) sizes[row] * (sizes[column] - (row == column ? 1 : 0)));
            }
        }
        double[] values = Arrays.stream(cells)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        most = values.length == 0 ? 0 : values[values.length - 1];
        double lowest = values.length == 0 ? 0 : values[0];
        double floor = values.length > FEW_CELLS ? values[(int) (FLOOR * values.length)] : lowest;
        double start = floor < most ? floor : lowest;
        least = signed && start < most ? Math.min(start, most / SIGNED_RANGE) : start;
        clipped = least > lowest;
    }

    /** The adjacency matrix in the tree's order. */
    static Heatmap ofEdges(Graph graph, Tree tree) {
        int count = graph.nodeCount();
        int bins = count <= UNPOOLED_NODES ? Math.max(1, count) : BINS;
        int[] binOf = new int[count];
        int[] sizes = new int[bins];
        for (int position = 0; position < count; position++) {
            int bin = (int) ((position + 0.5) * bins / count);
            binOf[tree.nodeAt(position)] = bin;
            sizes[bin]++;
        }
        double[][] weights = new double[bins][bins];
        for (int node = 0; node < count; node++) {
            for (int edge = 0; edge < graph.degree(node); edge++) {
                weights[binOf[node]][binOf[graph.neighbor(node, edge)]] += graph.outWeight(node, edge);
            }
        }
        return new Heatmap(weights, sizes, graph.isSigned());
    }

    /** The affinity matrix in the tree's order, with adjacent groups pooled where there are too many. */
    static Heatmap ofGroups(Affinity affinity, List<Span> spans, int mostBins) {
        int bins = Math.clamp(spans.size(), 1, mostBins);
        int[] binOf = new int[spans.size()];
        int[] sizes = new int[bins];
        for (int index = 0; index < spans.size(); index++) {
            int bin = (int) ((long) index * bins / spans.size());
            binOf[spans.get(index).group()] = bin;
            sizes[bin] += spans.get(index).size();
        }
        double[][] weights = new double[bins][bins];
        int[] groupSizes = new int[spans.size()];
        spans.forEach(span -> groupSizes[span.group()] = span.size());
        for (int group = 0; group < binOf.length; group++) {
            for (int other : affinity.linkedGroups(group)) {
                double pairs = (double) groupSizes[group] * (groupSizes[other] - (group == other ? 1 : 0));
                weights[binOf[group]][binOf[other]] += affinity.get(group, other) * pairs;
            }
        }
        return new Heatmap(weights, sizes, affinity.isSigned());
    }

    int bins() {
        return cells.length;
    }

    double value(int row, int column) {
        return cells[row][column];
    }

    boolean isDark(int row, int column) {
        return Math.abs(shade(cells[row][column])) > (signed ? 0.65 : 0.55) * SHADES;
    }

    /** From -SHADES to SHADES. */
    private int shade(double value) {
        if (value < 0) {
            return -shade(-value);
        }
        if (!(value > 0)) {
            return 0;
        }
        double range = Math.log(most) - Math.log(least);
        return range < 1e-9
                ? SHADES
                : 1 + (int) Math.round((SHADES - 1) * (Math.log(Math.max(least, value)) - Math.log(least)) / range);
    }

    private int colour(int shade) {
        if (shade == 0) {
            return 0xffffff;
        }
        double share = (Math.abs(shade) - 1.0) / (SHADES - 1);
        return signed ? Palette.signed(shade < 0, share) : Palette.density(share);
    }

    private String fill(int shade) {
        return "#%06x".formatted(colour(shade));
    }

    void draw(Markup svg, double x, double y, double side) throws IOException {
        int lowest = signed ? -SHADES : 0;
        int zoom = Math.ceilDiv(PIXELS, bins());
        byte[][] rows = new byte[bins() * zoom][];
        for (int row = 0; row < bins(); row++) {
            byte[] pixels = new byte[rows.length];
            for (int column = 0; column < bins(); column++) {
                Arrays.fill(pixels, column * zoom, (column + 1) * zoom, (byte) (shade(cells[row][column]) - lowest));
            }
            Arrays.fill(rows, row * zoom, (row + 1) * zoom, pixels);
        }
        String picture = Png.dataUri(
                rows, IntStream.rangeClosed(lowest, SHADES).map(this::colour).toArray());
        svg.add("<image x='{}' y='{}' width='{}' height='{}' xlink:href='{}'/>\n", x, y, side, side, picture);
        svg.add("<rect x='{}' y='{}' width='{}' height='{}' fill='none' stroke='#99a'/>\n", x, y, side, side);
    }

    /** Draws the scale, 28 units high, with its name in the middle. */
    void drawScale(Markup svg, double x, double y, double width, String name) {
        if (most == 0) {
            svg.label(x, y + 10, "start", signed ? "No net weight" : "No edges");
        } else if (signed) {
            drawSignedScale(svg, x, y, width, name);
        } else if (shade(least) == SHADES) {
            svg.box(x, y, 10, 10, fill(SHADES));
            svg.label(x + 16, y + 10, "start", most == 1 ? "linked" : name + " " + Markup.rounded(most, 2));
        } else {
            for (int shade = 1; shade <= SHADES; shade++) {
                double left = width * (shade - 1) / SHADES;
                svg.box(x + left, y, Math.min(width - left, width / SHADES + 1), 9, fill(shade));
            }
            svg.label(x, y + 24, "start", (clipped ? "≤" : "") + Markup.rounded(least, 2));
            svg.label(x + width / 2, y + 24, "middle", name + ", log scale");
            svg.label(x + width, y + 24, "end", Markup.rounded(most, 2));
        }
    }

    private void drawSignedScale(Markup svg, double x, double y, double width, String name) {
        if (shade(least) == SHADES) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double left = x + (sign + 1) * width / 4;
                svg.box(left, y, 10, 10, fill(sign * SHADES));
                svg.label(left + 16, y + 10, "start", name + " " + Markup.rounded(sign * most, 2));
            }
            return;
        }
        double step = width / (2 * SHADES + 1);
        for (int shade = -SHADES; shade <= SHADES; shade++) {
            double left = step * (shade + SHADES);
            svg.box(x + left, y, Math.min(width - left, step + 1), 9, fill(shade));
        }
        svg.label(x, y + 24, "start", Markup.rounded(-most, 2));
        svg.label(x + width / 2, y + 24, "middle", name + ", log from ±" + Markup.rounded(least, 2));
        svg.label(x + width, y + 24, "end", Markup.rounded(most, 2));
    }

    static String quantity(Graph graph) {
        return graph.isWeighted() ? "mean weight" : "edge density";
    }
}
