package org.nestwork.eigen.spi;

/** A symmetric matrix, known only through its products. An instance serves one caller at a time. */
public interface Operator {
    int size();

    /** Sets y to the product with x. The arrays are distinct. */
    void apply(double[] x, double[] y);
}
