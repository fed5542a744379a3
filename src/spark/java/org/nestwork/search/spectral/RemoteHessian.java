package org.nestwork.search.spectral;

import java.util.Arrays;
import org.nestwork.eigen.BlockOperator;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.hessian.NormalizedHessian;

/** The operator of {@link NormalizedHessian}, with its products made where the edges are. */
record RemoteHessian(RemoteRows graph, double coupling, double[] scales) implements Operator, BlockOperator.Product {
    @Override
    public int size() {
        return scales.length;
    }

    @Override
    public void apply(double[] x, double[] y) {
        Arrays.setAll(y, node -> scales[node] * x[node]);
        double[] product = graph.multiply(y);
        Arrays.setAll(y, node -> coupling * scales[node] * product[node]);
    }

    @Override
    public void step(float[] factors, float alpha, float beta, float gamma, Block x, Block y) {
        float[] values = new float[size() * Block.WIDTH];
        x.read(0, size(), values);
        float[] sums = graph.multiply(values);
        for (int at = 0; at < sums.length; at++) {
            sums[at] = alpha * factors[at / Block.WIDTH] * sums[at] + beta * values[at];
        }
        y.read(0, size(), values);
        for (int at = 0; at < sums.length; at++) {
            sums[at] += gamma * values[at];
        }
        y.write(0, size(), sums);
    }
}
