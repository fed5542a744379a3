package org.nestwork.eigen;

import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.parallel.Workers;

/** An operator whose known eigenvectors have been given the eigenvalue 0. */
record Deflated(Operator operator, double[][] known, Workers workers, double[] scratch) implements Operator {
    static Operator of(Operator operator, double[][] known, Workers workers) {
        return known.length == 0 ? operator : new Deflated(operator, known, workers, new double[operator.size()]);
    }

    @Override
    public int size() {
        return operator.size();
    }

    @Override
    public void apply(double[] x, double[] y) {
        System.arraycopy(x, 0, scratch, 0, x.length);
        Vectors.orthogonalize(known, known.length, scratch, workers);
        operator.apply(scratch, y);
        Vectors.orthogonalize(known, known.length, y, workers);
    }
}
