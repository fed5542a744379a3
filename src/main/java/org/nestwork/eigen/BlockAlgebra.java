package org.nestwork.eigen;

import static org.nestwork.eigen.spi.Block.WIDTH;

import java.util.SplittableRandom;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.parallel.Workers;

/** Dense steps on whole blocks, in ranges of rows that are the same for any number of threads. */
final class BlockAlgebra {
    /** Short enough for sums of floats to keep six digits. */
    private static final int ROWS_PER_TASK = 2048;

    private static final int ROWS_PER_PANEL = 128;

    private BlockAlgebra() {}

    /** Work on a few rows, with room for a copy of them. */
    interface PanelTask {
        void run(int from, int to, float[] panel);
    }

    static void forPanels(int rows, Workers workers, PanelTask task) {
        workers.forRanges(rows, ROWS_PER_TASK, (from, to) -> {
            float[] panel = new float[ROWS_PER_PANEL * WIDTH];
            for (int start = from; start < to; start += ROWS_PER_PANEL) {
                task.run(start, Math.min(to, start + ROWS_PER_PANEL), panel);
            }
        });
    }

    /** Replaces the vectors from the given one on with random ones, of a length near 1. */
    static void randomize(Block block, int firstVector, long seed, Workers workers) {
        float scale = (float) (Math.sqrt(3.0 / block.rows()) / Integer.MAX_VALUE);
        forPanels(block.rows(), workers, (from, to, panel) -> {
            SplittableRandom random = new SplittableRandom(seed + from);
            block.read(from, to, panel);
            for (int row = 0; row < to - from; row++) {
                for (int lane = firstVector; lane < WIDTH; lane++) {
                    panel[row * WIDTH + lane] = scale * random.nextInt();
                }
            }
            block.write(from, to, panel);
        });
    }

    /** Xᵀ Y. */
    static double[][] gram(Block x, Block y, Workers workers) {
        float[][] parts = new float[Math.ceilDiv(x.rows(), ROWS_PER_TASK)][];
        workers.forRanges(x.rows(), ROWS_PER_TASK, (from, to) -> parts[from / ROWS_PER_TASK] = x.gram(y, from, to));
        double[][] gram = new double[WIDTH][WIDTH];
        for (float[] part : parts) {
            for (int entry = 0; entry < part.length; entry++) {
                if (!Float.isFinite(part[entry])) {
                    throw new SolverException("A product for the block solver is not finite");
                }
                gram[entry / WIDTH][entry % WIDTH] += part[entry];
            }
        }
        return gram;
    }

    /** Sets vector j of y to so many times itself, plus x times {@code combinations[j]} if there is one. */
    static void combine(Block y, float keep, Block x, double[][] combinations, Workers workers) {
        float[] coefficients = new float[WIDTH * WIDTH];
        for (int j = 0; j < combinations.length; j++) {
            for (int i = 0; i < WIDTH; i++) {
                coefficients[i * WIDTH + j] = (float) combinations[j][i];
            }
        }
        workers.forRanges(y.rows(), ROWS_PER_TASK, (from, to) -> y.combine(keep, x, coefficients, from, to));
    }

    /** Copies out the first vectors. */
    static double[][] vectors(Block block, int count, Workers workers) {
        double[][] vectors = new double[count][block.rows()];
        forPanels(block.rows(), workers, (from, to, panel) -> {
            block.read(from, to, panel);
            for (int lane = 0; lane < count; lane++) {
                for (int row = from; row < to; row++) {
                    vectors[lane][row] = panel[(row - from) * WIDTH + lane];
                }
            }
        });
        return vectors;
    }
}
