package org.nestwork.eigen.spi;

import java.util.function.BiConsumer;

/** A symmetric matrix, known only through its products. An instance serves one caller at a time. */
public interface Operator {
    int size();

    /** Sets y to the product with x. The arrays are distinct. */
    void apply(double[] x, double[] y);

    /** The operator whose product takes x and sets y. */
    static Operator of(int size, BiConsumer<double[], double[]> product) {
        return new Operator() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public void apply(double[] x, double[] y) {
                product.accept(x, y);
            }
        };
    }
}
