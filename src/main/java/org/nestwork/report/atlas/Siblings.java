package org.nestwork.report.atlas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Packs the groups of one parent without overlap. Each goes as near as it can to those before it that it is linked to. */
final class Siblings {
    /** Placing one costs a pass over the others, so the smallest beyond this number go into rings outside. */
    private static final int MOST_FITTED = 600;

    private static final int DIRECTIONS = 24;

    /** How much nearness to the middle counts, beside nearness to the linked ones. */
    private static final double GRAVITY = 1.2;

    private static final double GAP = 1.04;
    private static final int CENTRING_STEPS = 100;

    private final double[] radii;
    private final List<Circle> placed = new ArrayList<>();

    interface Ties {
        double between(int first, int second);
    }

    private Siblings(double[] radii) {
        this.radii = radii;
    }

    /** The circles around the origin, for radii that fall. */
    static List<Circle> packed(double[] radii, Ties ties) {
        Siblings siblings = new Siblings(radii);
        siblings.fit(Math.min(MOST_FITTED, radii.length), ties);
        return centred(siblings.withRings());
    }

    static double reach(List<Circle> circles) {
        return circles.stream()
                .mapToDouble(circle -> circle.distance(0, 0) + circle.radius())
                .max()
                .orElse(0);
    }

    private void fit(int count, Ties ties) {
        double x = 0;
        double y = 0;
        double area = Double.MIN_NORMAL;
        for (int next = 0; next < count; next++) {
            double pull = 1e-200;
            double targetX = pull * x / area;
            double targetY = pull * y / area;
            for (int other = 0; other < next; other++) {
                // Squared, so that the closest relative decides and not the mean of all.
                double weight = Math.pow(ties.between(next, other) / radii[other], 2);
                pull += weight;
                targetX += weight * placed.get(other).x();
                targetY += weight * placed.get(other).y();
            }
            Circle spot = nearest(new Circle(targetX / pull, targetY / pull, radii[next]), x / area, y / area);
            placed.add(spot);
            area += radii[next] * radii[next];
            x += radii[next] * radii[next] * spot.x();
            y += radii[next] * radii[next] * spot.y();
        }
    }

    private Circle nearest(Circle target, double middleX, double middleY) {
        return IntStream.range(0, DIRECTIONS)
                .mapToObj(step -> slid(target, 2 * Math.PI * (step + 0.618 * placed.size()) / DIRECTIONS))
                .min(Comparator.comparingDouble(
                        spot -> spot.distance(target.x(), target.y()) + GRAVITY * spot.distance(middleX, middleY)))
                .orElseThrow();
    }

    /** The first free place along a ray. */
    private Circle slid(Circle start, double angle) {
        record Stretch(double from, double to) {}
        double dx = Math.cos(angle);
        double dy = Math.sin(angle);
        List<Stretch> blocked = new ArrayList<>();
        for (Circle other : placed) {
            double along = (other.x() - start.x()) * dx + (other.y() - start.y()) * dy;
            double across = (other.x() - start.x()) * dy - (other.y() - start.y()) * dx;
            double reach = other.radius() + start.radius() + (GAP - 1) * 2 * Math.min(other.radius(), start.radius());
            if (Math.abs(across) < reach) {
                double half = Math.sqrt(reach * reach - across * across);
                blocked.add(new Stretch(along - half, along + half));
            }
        }
        blocked.sort(Comparator.comparingDouble(Stretch::from));
        double way = 0;
        for (Stretch stretch : blocked) {
            way = stretch.from < way ? Math.max(way, stretch.to) : way;
        }
        return new Circle(start.x() + way * dx, start.y() + way * dy, start.radius());
    }

    private List<Circle> withRings() {
        List<Circle> circles = new ArrayList<>(centred(placed));
        double reach = reach(circles);
        for (int next = circles.size(); next < radii.length; ) {
            double width = GAP * Arrays.stream(radii, next, radii.length).max().orElseThrow();
            int places = (int) (Math.PI / Math.asin(width / (reach + width)));
            for (int place = 0; place < places && next < radii.length; place++, next++) {
                double angle = 2 * Math.PI * place / places;
                circles.add(
                        new Circle((reach + width) * Math.cos(angle), (reach + width) * Math.sin(angle), radii[next]));
            }
            reach += 2 * width;
        }
        return circles;
    }

    /** Steps ever less towards the farthest rim, which finds the middle of the smallest circle around all (Bădoiu and Clarkson, 2003). */
    private static List<Circle> centred(List<Circle> all) {
        double x = all.getFirst().x();
        double y = all.getFirst().y();
        for (int step = 2; step < CENTRING_STEPS && all.size() > 1; step++) {
            Circle far = all.getFirst();
            for (Circle circle : all) {
                far = circle.distance(x, y) + circle.radius() > far.distance(x, y) + far.radius() ? circle : far;
            }
            double share = (1 + far.radius() / Math.max(1e-9, far.distance(x, y))) / step;
            x += share * (far.x() - x);
            y += share * (far.y() - y);
        }
        double middleX = x;
        double middleY = y;
        return all.stream()
                .map(circle -> new Circle(circle.x() - middleX, circle.y() - middleY, circle.radius()))
                .toList();
    }
}
