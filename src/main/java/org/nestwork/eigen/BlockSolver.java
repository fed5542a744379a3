package org.nestwork.eigen;

import static org.nestwork.eigen.spi.Block.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.parallel.Workers;

/**
 * Rough eigenpairs beyond the bulk, by Chebyshev-filtered subspace iteration on 16 vectors at a time.
 *
 * <p>A random vector has a part of about 1/√n along each eigenvector. The iteration ends when the filters have raised
 * that part well above the bulk, for the weakest pair in sight. Where more pairs stand out than are asked for, the
 * vectors may mix those of similar eigenvalues, which does k-means no harm. No value exceeds the eigenvalue of its rank.
 */
public final class BlockSolver {
    /** Up to this size a full dense decomposition is quicker than iterating. */
    private static final int DENSE_SIZE = 48;

    /** How far an eigenvector is raised above the whole bulk. */
    private static final double CONTRAST = 8;

    /** The same, at most, in one round for the top eigenvector. More would drown the others in its rounding. */
    private static final double ROUND_CONTRAST = 50;

    /** Pairs that are closer to the threshold get no more products than this gap needs. */
    private static final double LEAST_GAP = 0.01;

    /** A short Lanczos run stops short of the lower end, by up to this share of the distance to the threshold. */
    private static final double MARGIN = 0.02;

    private static final int MAX_DEGREE = 16;
    private static final int MAX_ROUNDS = 40;

    private final BlockOperator operator;
    private final Solvers solvers;
    private final Workers workers;
    private final double threshold;
    private final double sought;
    private final RandomGenerator random;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> locked = new ArrayList<>();
    private double lowest;
    private double highest;

    private BlockSolver(BlockOperator operator, Probe ends, double threshold, double sought, RandomGenerator random) {
        this.sought = sought;
        this.operator = operator;
        this.threshold = threshold;
        this.random = random;
        solvers = operator.solvers();
        workers = solvers.workers();
        lowest = Math.min(ends.lowest(), 0);
        highest = ends.highest();
    }

    /**
     * Up to so many of the pairs above a positive threshold, largest first.
     *
     * @param sought pairs above this value are waited for even if the ends do not show them; it may be infinite
     */
    public static Eigenpairs above(
            BlockOperator operator, Probe ends, double threshold, double sought, int most, RandomGenerator random) {
        if (ends.highest() <= threshold) {
            return Eigenpairs.none();
        }
        if (operator.size() <= Math.max(DENSE_SIZE, 2 * most)) {
            return operator.solvers()
                    .dense()
                    .decompose(operator.toDense())
                    .above(threshold)
                    .first(most);
        }
        BlockSolver solver = new BlockSolver(operator, ends, threshold, sought, random);
        try {
            return solver.solve(ends.above(threshold).length, most);
        } finally {
            solver.blocks.forEach(Block::close);
        }
    }

    /** A block that fills up is locked, and the next is kept orthogonal to it. */
    private Eigenpairs solve(int known, int most) {
        Block spare = newBlock();
        Eigenpairs found = Eigenpairs.none();
        while (found.count() < most && found.count() == locked.size() * WIDTH) {
            Block block = newBlock();
            double[] values = iterate(block, spare, Math.min(WIDTH, known - found.count()));
            found = found.with(new Eigenpairs(values, BlockAlgebra.vectors(block, values.length, workers)));
            locked.add(block);
        }
        return found.first(most);
    }

    private Block newBlock() {
        blocks.add(solvers.kernel().newBlock(operator.size()));
        return blocks.getLast();
    }

    /** Leaves Ritz vectors in the block, and returns their values above the threshold, of which some are known to exist. */
    private double[] iterate(Block block, Block spare, int known) {
        List<Filter> applied = new ArrayList<>();
        double[] values = {};
        int independent = 0;
        double missing = Math.log(CONTRAST * Math.sqrt(operator.size()));
        double weakest = threshold * (1 + LEAST_GAP);
        while (missing > 0 && applied.size() < MAX_ROUNDS) {
            if (independent < WIDTH) {
                BlockAlgebra.randomize(block, independent, random.nextLong(), workers);
            }
            Filter filter = nextFilter(weakest, missing);
            applied.add(filter);
            Eigenpairs ritz = round(filter, block, spare);
            independent = ritz.count();
            values = ritz.above(threshold).values();
            weakest = weakest(values, known);
            missing = Math.log(CONTRAST * Math.sqrt(operator.size()));
            for (Filter earlier : applied) {
                missing -= earlier.logGain(weakest);
            }
        }
        return values;
    }

    private Eigenpairs round(Filter filter, Block block, Block spare) {
        operator.filter(filter.degree, filter.low, threshold, block, spare);
        for (Block earlier : locked) {
            removeAlong(earlier, spare);
            removeAlong(earlier, block);
        }
        Eigenpairs ritz = RayleighRitz.of(
                BlockAlgebra.gram(spare, spare, workers), BlockAlgebra.gram(spare, block, workers), solvers.dense());
        BlockAlgebra.combine(block, 0, spare, ritz.vectors(), workers);
        for (double value : ritz.values()) {
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
        }
        return ritz;
    }

    private void removeAlong(Block orthonormal, Block block) {
        double[][] parts = BlockAlgebra.gram(block, orthonormal, workers);
        for (double[] row : parts) {
            Arrays.setAll(row, i -> -row[i]);
        }
        BlockAlgebra.combine(block, 1, orthonormal, parts, workers);
    }

    /** The least eigenvalue that the iteration should still bring out. */
    private double weakest(double[] values, int known) {
        double least = threshold * (1 + LEAST_GAP);
        if (values.length < known) {
            return least;
        }
        double inSight = values.length == 0 ? Double.POSITIVE_INFINITY : Math.max(least, values[values.length - 1]);
        return values.length == WIDTH ? inSight : Math.min(inSight, Math.max(least, sought));
    }

    private Filter nextFilter(double weakest, double missingLogGain) {
        double low = lowest - MARGIN * (threshold - lowest);
        // Locked vectors are rough, and what they miss of the top eigenvector is not small by chance.
        double mostLogGain = Math.log(ROUND_CONTRAST * (locked.isEmpty() ? Math.sqrt(operator.size()) : 1));
        Filter filter = new Filter(1, low, threshold);
        while (filter.degree < MAX_DEGREE && filter.logGain(weakest) < missingLogGain) {
            Filter longer = new Filter(filter.degree + 1, low, threshold);
            if (longer.logGain(highest) > mostLogGain) {
                break;
            }
            filter = longer;
        }
        return filter;
    }

    /** The Chebyshev polynomial that stays between -1 and 1 from low to high. */
    private record Filter(int degree, double low, double high) {
        /** For an eigenvalue above high. */
        double logGain(double value) {
            double t = (2 * value - high - low) / (high - low);
            return Math.log(Math.cosh(degree * Math.log(t + Math.sqrt(t * t - 1))));
        }
    }
}
