package org.nestwork.paper;

import org.nestwork.eigen.Probe;

/** Reads from a sketch how far the eigenvalues above a threshold stand from it. */
final class Gap {
    /** Lanczos nodes fall into a gap too, but with hardly any weight. */
    private static final double STRAY_SHARE = 0.1;

    private Gap() {}

    /** The distance from the threshold to all but the lowest tenth of the eigenvalues above it, or 0 without any. */
    static double width(Probe sketch, double threshold) {
        return distance(sketch, threshold, 1 - STRAY_SHARE);
    }

    /**
     * Whether the gap is more than half the distance to the median, which on a lattice of any dimension it is not, and
     * more than the sketch's own nodes leave between them.
     */
    static boolean isClear(Probe sketch, double threshold) {
        double reach = Math.sqrt(Math.max(0, sketch.reach() * sketch.reach() - threshold * threshold));
        double spacing = Math.PI * reach / sketch.nodes().length;
        return width(sketch, threshold) > Math.max(distance(sketch, threshold, 0.5) / 2, 1.25 * spacing);
    }

    private static double distance(Probe sketch, double threshold, double shareAbove) {
        double left = shareAbove * sketch.countAbove(threshold);
        double distance = 0;
        for (int i = 0; i < sketch.nodes().length && sketch.nodes()[i] > threshold && left > 0; i++) {
            left -= sketch.weights()[i];
            distance = sketch.nodes()[i] - threshold;
        }
        return distance;
    }
}
