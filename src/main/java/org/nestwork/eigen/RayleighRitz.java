package org.nestwork.eigen;

import java.util.Arrays;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Eigenpairs;

/** The best approximations to eigenpairs of M in the span of some vectors X, which need not be orthogonal. */
public final class RayleighRitz {
    /** A direction with a smaller share of the Gram matrix is lost in the rounding of floats. */
    private static final double LEAST_SHARE = 1e-5;

    private RayleighRitz() {}

    /** Takes Xᵀ X and Xᵀ M X, and gives each Ritz vector as a combination of X. Dependent vectors yield fewer pairs. */
    public static Eigenpairs of(double[][] gram, double[][] projection, DenseSolver dense) {
        double[][] basis = orthonormalBasis(gram, dense);
        double[][] reduced = new double[basis.length][basis.length];
        for (int i = 0; i < basis.length; i++) {
            double[] image = combination(projection, basis[i]);
            for (int j = 0; j < basis.length; j++) {
                double half = Vectors.dot(image, basis[j]) / 2;
                reduced[i][j] += half;
                reduced[j][i] += half;
            }
        }
        Eigenpairs pairs = dense.decompose(reduced);
        return new Eigenpairs(
                pairs.values(),
                Arrays.stream(pairs.vectors())
                        .map(vector -> combination(basis, vector))
                        .toArray(double[][]::new));
    }

    /** The vectors are scaled to one length first, since a filter stretches them very unequally. */
    private static double[][] orthonormalBasis(double[][] gram, DenseSolver dense) {
        double[] scales = new double[gram.length];
        Arrays.setAll(scales, i -> gram[i][i] > 0 ? 1 / Math.sqrt(gram[i][i]) : 0);
        double[][] cosines = new double[gram.length][gram.length];
        for (int i = 0; i < gram.length; i++) {
            for (int j = 0; j < gram.length; j++) {
                cosines[i][j] = scales[i] * scales[j] * (gram[i][j] + gram[j][i]) / 2;
            }
        }
        Eigenpairs axes = dense.decompose(cosines).above(LEAST_SHARE);
        for (int axis = 0; axis < axes.count(); axis++) {
            for (int i = 0; i < gram.length; i++) {
                axes.vectors()[axis][i] *= scales[i] / Math.sqrt(axes.values()[axis]);
            }
        }
        return axes.vectors();
    }

    private static double[] combination(double[][] rows, double[] factors) {
        double[] sum = new double[rows[0].length];
        for (int row = 0; row < rows.length; row++) {
            Vectors.add(factors[row], rows[row], sum);
        }
        return sum;
    }
}
