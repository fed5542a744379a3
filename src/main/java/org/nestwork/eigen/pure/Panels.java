package org.nestwork.eigen.pure;

import static org.nestwork.eigen.spi.Block.WIDTH;

import java.util.Objects;
import org.nestwork.eigen.spi.Block;

/** The dense steps on a few rows of any block, in Java. */
public final class Panels {
    private Panels() {}

    /** See {@link Block#gram}. */
    public static float[] gram(Block left, Block right, int from, int to) {
        float[] x = rows(left, from, to);
        float[] y = rows(right, from, to);
        float[] gram = new float[WIDTH * WIDTH];
        for (int i = 0; i < WIDTH; i += 2) {
            for (int j = 0; j < WIDTH; j += 4) {
                tile(x, y, i, j, gram);
            }
        }
        return gram;
    }

    /** Two by four entries at once, which stay in registers. */
    private static void tile(float[] x, float[] y, int i, int j, float[] gram) {
        float a0 = 0, a1 = 0, a2 = 0, a3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0;
        for (int at = 0; at < x.length; at += WIDTH) {
            float a = x[at + i];
            float b = x[at + i + 1];
            a0 += a * y[at + j];
            a1 += a * y[at + j + 1];
            a2 += a * y[at + j + 2];
            a3 += a * y[at + j + 3];
            b0 += b * y[at + j];
            b1 += b * y[at + j + 1];
            b2 += b * y[at + j + 2];
            b3 += b * y[at + j + 3];
        }
        System.arraycopy(new float[] {a0, a1, a2, a3}, 0, gram, i * WIDTH + j, 4);
        System.arraycopy(new float[] {b0, b1, b2, b3}, 0, gram, (i + 1) * WIDTH + j, 4);
    }

    /** See {@link Block#combine}. */
    public static void combine(Block target, float keep, Block source, float[] coefficients, int from, int to) {
        float[] x = rows(source, from, to);
        float[] y = rows(target, from, to);
        for (int at = 0; at < y.length; at += WIDTH) {
            for (int j = 0; j < WIDTH; j += 4) {
                float a = 0, b = 0, c = 0, d = 0;
                for (int i = 0; i < WIDTH; i++) {
                    a += x[at + i] * coefficients[i * WIDTH + j];
                    b += x[at + i] * coefficients[i * WIDTH + j + 1];
                    c += x[at + i] * coefficients[i * WIDTH + j + 2];
                    d += x[at + i] * coefficients[i * WIDTH + j + 3];
                }
                y[at + j] = keep * y[at + j] + a;
                y[at + j + 1] = keep * y[at + j + 1] + b;
                y[at + j + 2] = keep * y[at + j + 2] + c;
                y[at + j + 3] = keep * y[at + j + 3] + d;
            }
        }
        target.write(from, to, y);
    }

    /** A copy of the given rows. */
    public static float[] rows(Block block, int from, int to) {
        Objects.checkFromToIndex(from, to, block.rows());
        float[] panel = new float[Math.multiplyExact(to - from, WIDTH)];
        block.read(from, to, panel);
        return panel;
    }
}
