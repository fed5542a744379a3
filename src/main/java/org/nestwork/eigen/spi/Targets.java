package org.nestwork.eigen.spi;

/** Some points, laid out so that many distances to them are quick to measure. Threads may share them. */
public interface Targets {
    /** The length of a query's row of distances, which is at least the number of points. */
    int stride();

    /** Writes the squared distances from the first so many queries, which are rows of a flat table. */
    void measure(float[] values, int[] queries, int count, float[] out);
}
