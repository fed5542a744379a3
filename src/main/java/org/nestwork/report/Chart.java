package org.nestwork.report;

import java.util.List;

/** A small plot of series against their rank from 1: the first as discs, the second as a line or as diamonds. */
final class Chart {
    record Series(String name, List<Double> values) {}

    private static final int WIDTH = 320;
    private static final int LEFT = 54;
    private static final int RIGHT = WIDTH - 12;
    private static final int TOP = 30;
    private static final int BOTTOM = 210;

    private final Markup svg = new Markup();
    private final int count;
    private final double step;
    private final double low;
    private final double high;

    private Chart(Series first, Series second) {
        count = Math.max(first.values().size(), second.values().size());
        double least = 0;
        double most = 0;
        for (Series series : List.of(first, second)) {
            for (double value : series.values()) {
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }
        step = roundStep(most > least ? (most - least) / 5 : 1);
        low = Math.floor(least / step) * step;
        high = Math.max(low + step, Math.ceil(most / step) * step);
    }

    static Markup of(String xName, String yName, Series first, Series second, boolean secondAsLine) {
        Chart chart = new Chart(first, second);
        chart.svg.openSvg(WIDTH, BOTTOM + 40, yName + " against " + xName);
        chart.drawAxes(xName, yName);
        chart.drawSecond(second, secondAsLine);
        chart.drawFirst(first);
        return chart.svg.add("</svg>\n");
    }

    /** The next of 1, 2, 5, 10 and so on. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double digit = least / power;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    private double x(int index) {
        return LEFT + (index + 0.5) * (RIGHT - LEFT) / count;
    }

    private double y(double value) {
        return BOTTOM - (value - low) / (high - low) * (BOTTOM - TOP);
    }

    private void drawAxes(String xName, String yName) {
        for (long tick = Math.round(low / step); tick <= Math.round(high / step); tick++) {
            svg.box(LEFT, y(tick * step) - 0.5, RIGHT - LEFT, 1, tick == 0 ? "#555" : "#e3e6ea");
            svg.label(LEFT - 6, y(tick * step) + 4, "end", Markup.rounded(tick * step, 3));
        }
        int every = (int) roundStep(Math.max(1, count / 8.0));
        for (int rank = every; rank <= count; rank += every) {
            svg.box(x(rank - 1) - 0.5, BOTTOM, 1, 4, "#555");
            svg.label(x(rank - 1), BOTTOM + 17, "middle", rank);
        }
        svg.label((LEFT + RIGHT) / 2.0, BOTTOM + 34, "middle", xName);
        svg.add("<g transform='translate(11 {}) rotate(-90)'>", (TOP + BOTTOM) / 2);
        svg.label(0, 0, "middle", yName);
        svg.add("</g>");
    }

    private void drawFirst(Series series) {
        String disc = "<circle cx='{}' cy='{}' r='{}' fill='{}'><title>{}</title></circle>";
        for (int index = 0; index < series.values().size(); index++) {
            double value = series.values().get(index);
            svg.add(disc, x(index), y(value), count > 40 ? 1.6 : 3.2, Palette.BLUE, Markup.rounded(value, 4));
        }
        if (!series.values().isEmpty()) {
            svg.add(disc, LEFT + 4, 10, 3.2, Palette.BLUE, series.name());
            svg.label(LEFT + 13, 14, "start", series.name());
        }
    }

    private void drawSecond(Series series, boolean asLine) {
        if (series.values().isEmpty()) {
            return;
        }
        String diamond = "M{} {}m0 -4l4 4l-4 4l-4 -4z";
        int key = LEFT + 130;
        svg.add("<path fill='none' stroke='{}' stroke-width='1.5' d='", Palette.ORANGE);
        svg.add(asLine ? "M{} {}m-8 0h13" : diamond, key, 10);
        for (int index = 0; index < series.values().size(); index++) {
            svg.add(
                    asLine ? (index == 0 ? "M{} {}" : "L{} {}") : diamond,
                    x(index),
                    y(series.values().get(index)));
        }
        svg.add("'/>");
        svg.label(key + 10, 14, "start", series.name());
    }
}
