package org.nestwork.report.svg;

import java.util.List;
import java.util.stream.LongStream;

/** A panel with two linear axes, which turns values into coordinates. The numbers give its place in the picture. */
public record Plot(Markup svg, int left, int top, int width, int height, Axis across, Axis up) {
    /** A shape for {@link #marks}. */
    public static final String DIAMOND = "m0 -4l4 4l-4 4l-4 -4z";

    private static final String INK = "#555";
    private static final String GRID = "#e3e6ea";

    public record Point(double x, double y) {}

    /** An axis from {@code low} to {@code high}, with a tick at each multiple of {@code step}. */
    public record Axis(String name, double low, double high, double step) {
        /** Keeps the tick at an end that is a multiple of the step but for rounding. */
        private static final double SLACK = 1e-9;

        /** An axis that starts and ends at round ticks, and holds both values. */
        public static Axis covering(String name, double least, double most) {
            double step = roundStep(most > least ? (most - least) / 5 : 1);
            double low = Math.floor(least / step) * step;
            return new Axis(name, low, Math.max(low + step, Math.ceil(most / step) * step), step);
        }

        /** An axis for the whole numbers from 1 to the count, each in the middle of an equal share. */
        public static Axis ofRanks(String name, int count) {
            return new Axis(name, 0.5, count + 0.5, roundStep(Math.max(1, count / 8.0)));
        }

        /** Rounds up to 1, 2 or 5 times a power of ten. */
        private static double roundStep(double least) {
            double power = Math.pow(10, Math.floor(Math.log10(least)));
            double digit = least / power;
            return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
        }

        private double[] ticks() {
            return LongStream.rangeClosed((long) Math.ceil(low / step - SLACK), (long) Math.floor(high / step + SLACK))
                    .mapToDouble(tick -> tick * step)
                    .toArray();
        }
    }

    public double x(double value) {
        return left + (value - across.low()) * width / (across.high() - across.low());
    }

    public double y(double value) {
        return top + height - (value - up.low()) / (up.high() - up.low()) * height;
    }

    public void drawAxes() {
        int bottom = top + height;
        for (double tick : up.ticks()) {
            svg.box(left, y(tick) - 0.5, width, 1, tick == 0 ? INK : GRID);
            svg.label(left - 6, y(tick) + 4, "end", Markup.rounded(tick, 3));
        }
        for (double tick : across.ticks()) {
            svg.box(x(tick) - 0.5, bottom, 1, 4, INK);
            svg.label(x(tick), bottom + 17, "middle", Markup.rounded(tick, 3));
        }
        svg.label(left + width / 2.0, bottom + 34, "middle", across.name());
        svg.uprightLabel(left - 43, top + height / 2, up.name());
    }

    /** The data of an SVG path that joins the points. */
    public Markup line(List<Point> points) {
        Markup path = new Markup();
        String step = "M{} {}";
        for (Point point : points) {
            path.add(step, x(point.x()), y(point.y()));
            step = "L{} {}";
        }
        return path;
    }

    /** The data of an SVG path with a shape at each point. The shape is path data relative to its centre. */
    public Markup marks(String shape, List<Point> points) {
        Markup path = new Markup();
        points.forEach(point -> path.add("M{} {}{}", x(point.x()), y(point.y()), shape));
        return path;
    }
}
