package org.nestwork.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nestwork.report.svg.Markup;
import org.nestwork.report.svg.Plot;

/** What the experiments add to a plot: styled curves with bands for their ranges, a legend, and titles. */
final class Curves {
    /** Colours of Okabe and Ito. Dashes and markers differ too, so that no curve is known by its colour alone. */
    enum Style {
        DISCS("#0072b2", "none", "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0z", true),
        SQUARES("#d55e00", "6 3", "m-4 -4h8v8h-8z", false),
        TRIANGLES("#009e73", "2 3", "m0 -5l4.5 8h-9z", false),
        DIAMONDS("#222222", "none", Plot.DIAMOND, true),
        SOLID("#0072b2", "none", "", false),
        DASHED("#d55e00", "6 3", "", false),
        GUIDE("#888888", "4 4", "", false);

        private final String colour;
        private final String dashes;
        private final String marker;
        private final boolean filled;

        Style(String colour, String dashes, String marker, boolean filled) {
            this.colour = colour;
            this.dashes = dashes;
            this.marker = marker;
            this.filled = filled;
        }
    }

    /** A mean, and the range of the values behind it. */
    record Point(double x, double y, double low, double high) {
        Point(double x, double y) {
            this(x, y, y, y);
        }
    }

    private Curves() {}

    /** Opens a picture, which the caller closes with {@code </svg>}. */
    static Markup titled(int width, int height, String title, String subtitle) {
        Markup svg = new Markup();
        svg.openSvg(width, height, title);
        heading(svg, width / 2.0, 26, 17, title);
        svg.label(width / 2.0, 46, "middle", subtitle);
        return svg;
    }

    static void heading(Markup svg, double x, double y, int size, String words) {
        svg.add("<g font-size='{}' font-weight='bold'>", size);
        svg.label(x, y, "middle", words);
        svg.add("</g>");
    }

    /** Draws the means as a line, over a band for their ranges. */
    static void draw(Plot plot, Style style, List<Point> points) {
        if (points.stream().anyMatch(point -> point.high() > point.low())) {
            List<Plot.Point> outline = new ArrayList<>(at(points, Point::low));
            outline.addAll(at(points.reversed(), Point::high));
            plot.svg().add("<path d='{}z' fill='{}' fill-opacity='0.16'/>\n", plot.line(outline), style.colour);
        }
        List<Plot.Point> means = at(points, Point::y);
        stroke(plot.svg(), style, plot.line(means), plot.marks(style.marker, means));
    }

    /** Adds a row, counted from 0, to the legend on the right of the panel. */
    static void legend(Plot plot, int row, Style style, String name) {
        int x = plot.left() + plot.width() + 20;
        int y = plot.top() + 12 + 22 * row;
        Markup mark = new Markup().add("M{} {}{}", x + 15, y, style.marker);
        stroke(plot.svg(), style, new Markup().add("M{} {}h30", x, y), mark);
        plot.svg().label(x + 38, y + 4, "start", name);
    }

    private static void stroke(Markup svg, Style style, Markup line, Markup marks) {
        svg.add(
                "<path d='{}' fill='none' stroke='{}' stroke-width='1.6' stroke-dasharray='{}'/>\n",
                line,
                style.colour,
                style.dashes);
        if (!style.marker.isEmpty()) {
            svg.add(
                    "<path d='{}' fill='{}' stroke='{}' stroke-width='1.3'/>\n",
                    marks,
                    style.filled ? style.colour : "none",
                    style.colour);
        }
    }

    private static List<Plot.Point> at(List<Point> points, ToDoubleFunction<Point> height) {
        return points.stream()
                .map(point -> new Plot.Point(point.x(), height.applyAsDouble(point)))
                .toList();
    }
}
