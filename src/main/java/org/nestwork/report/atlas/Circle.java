package org.nestwork.report.atlas;

/** A disc on the map, where neighbouring nodes are about 2 apart. */
public record Circle(double x, double y, double radius) {
    double distance(double otherX, double otherY) {
        return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
    }
}
