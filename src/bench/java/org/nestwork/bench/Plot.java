package org.nestwork.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A panel of a figure, with axes that start at 0. The numbers give its place in the picture. */
record Plot(Svg svg, int left, int top, int width, int height, Axis across, Axis up) {
    private static final String INK = "#444";
    private static final String GRID = "#e6e8eb";

    /** An axis from 0 to {@code end}, with a tick at each {@code step}. */
    record Axis(String name, double end, double step) {
        /** An axis with a few whole ticks, which reaches the given value. */
        static Axis covering(String name, double value) {
            double step = Math.max(1, Math.ceil(value / 6));
            return new Axis(name, step * Math.max(1, Math.ceil(value / step)), step);
        }

        long lastTick() {
            return Math.round(end / step);
        }

        String label(long tick) {
            return Table.format(step < 1 ? "%.1f" : "%.0f", tick * step);
        }
    }

    /** Colours of Okabe and Ito. Dashes and markers differ too, so that no curve is known by its colour alone. */
    enum Style {
        DISCS("#0072b2", "none", "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0z", true),
        SQUARES("#d55e00", "6 3", "m-4 -4h8v8h-8z", false),
        TRIANGLES("#009e73", "2 3", "m0 -5l4.5 8h-9z", false),
        DIAMONDS("#222222", "none", "m0 -4l4 4l-4 4l-4 -4z", true),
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

    void drawAxes() {
        int bottom = top + height;
        for (long tick = 0; tick <= up.lastTick(); tick++) {
            double y = y(tick * up.step());
            svg.line(left, y, left + width, y, GRID);
            svg.line(left - 4, y, left, y, INK);
            svg.label(left - 8, y + 4, "end", up.label(tick));
        }
        for (long tick = 0; tick <= across.lastTick(); tick++) {
            double x = x(tick * across.step());
            svg.line(x, bottom, x, bottom + 4, INK);
            svg.label(x, bottom + 18, "middle", across.label(tick));
        }
        svg.add("<path d='M%d %dV%dh%d' fill='none' stroke='%s'/>", left, top, bottom, width, INK);
        svg.label(left + width / 2.0, bottom + 36, "middle", across.name());
        svg.add("<g transform='translate(%d %d) rotate(-90)'>", left - 38, top + height / 2);
        svg.label(0, 0, "middle", up.name());
        svg.add("</g>");
    }

    /** Draws the means as a line, over a band for their ranges. */
    void curve(Style style, List<Point> points) {
        if (points.stream().anyMatch(point -> point.high() > point.low())) {
            svg.add(
                    "<polygon points='%s %s' fill='%s' fill-opacity='0.16'/>",
                    coordinates(points, Point::low), coordinates(points.reversed(), Point::high), style.colour);
        }
        stroke(style, coordinates(points, Point::y));
        points.forEach(point -> mark(style, x(point.x()), y(point.y())));
    }

    /** Adds a row, counted from 0, to the legend on the right of the panel. */
    void legend(int row, Style style, String name) {
        int x = left + width + 20;
        int y = top + 12 + 22 * row;
        stroke(style, x + "," + y + " " + (x + 30) + "," + y);
        mark(style, x + 15, y);
        svg.label(x + 38, y + 4, "start", name);
    }

    private void stroke(Style style, String coordinates) {
        svg.add(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='1.6' stroke-dasharray='%s'/>",
                coordinates, style.colour, style.dashes);
    }

    private void mark(Style style, double x, double y) {
        if (!style.marker.isEmpty()) {
            svg.add(
                    "<path d='M%.1f %.1f%s' fill='%s' stroke='%s' stroke-width='1.3'/>",
                    x, y, style.marker, style.filled ? style.colour : "none", style.colour);
        }
    }

    private String coordinates(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream()
                .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.x()), y(value.applyAsDouble(point))))
                .collect(Collectors.joining(" "));
    }

    private double x(double value) {
        return left + width * value / across.end();
    }

    private double y(double value) {
        return top + height * (1 - value / up.end());
    }
}
