package org.nestwork.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.report.svg.Markup;
import org.nestwork.report.svg.Plot;
import org.nestwork.report.svg.Plot.Axis;
import org.nestwork.report.svg.Plot.Point;

/** A small plot of series against their rank from 1: the first as discs, the second as a line or as diamonds. */
final class Chart {
    record Series(String name, List<Double> values) {
        List<Point> points() {
            return IntStream.range(0, values.size())
                    .mapToObj(index -> new Point(index + 1, values.get(index)))
                    .toList();
        }
    }

    private static final int WIDTH = 320;
    private static final int LEFT = 54;
    private static final int RIGHT = WIDTH - 12;
    private static final int TOP = 30;
    private static final int BOTTOM = 210;

    private Chart() {}

    static Markup of(String xName, String yName, Series first, Series second, boolean secondAsLine) {
        int count = Math.max(first.values().size(), second.values().size());
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        range.accept(0);
        first.values().forEach(range::accept);
        second.values().forEach(range::accept);
        Axis up = Axis.covering(yName, range.getMin(), range.getMax());
        Markup svg = new Markup();
        svg.openSvg(WIDTH, BOTTOM + 40, yName + " against " + xName);
        Plot plot = new Plot(svg, LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP, Axis.ofRanks(xName, count), up);
        plot.drawAxes();
        drawSecond(plot, second, secondAsLine);
        drawFirst(plot, first, count > 40 ? 1.6 : 3.2);
        return svg.add("</svg>\n");
    }

    private static void drawFirst(Plot plot, Series series, double radius) {
        Markup svg = plot.svg();
        String disc = "<circle cx='{}' cy='{}' r='{}' fill='{}'><title>{}</title></circle>";
        for (Point point : series.points()) {
            svg.add(disc, plot.x(point.x()), plot.y(point.y()), radius, Palette.BLUE, Markup.rounded(point.y(), 4));
        }
        if (!series.values().isEmpty()) {
            svg.add(disc, LEFT + 4, 10, 3.2, Palette.BLUE, series.name());
            svg.label(LEFT + 13, 14, "start", series.name());
        }
    }

    private static void drawSecond(Plot plot, Series series, boolean asLine) {
        if (series.values().isEmpty()) {
            return;
        }
        Markup svg = plot.svg();
        int key = LEFT + 130;
        svg.add("<path fill='none' stroke='{}' stroke-width='1.5' d='", Palette.ORANGE);
        svg.add("M{} {}{}", key, 10, asLine ? "m-8 0h13" : Plot.DIAMOND);
        svg.add("{}'/>", asLine ? plot.line(series.points()) : plot.marks(Plot.DIAMOND, series.points()));
        svg.label(key + 10, 14, "start", series.name());
    }
}
