package org.nestwork.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.equitable.ProjectionError;
import org.nestwork.graph.Evidence;

/**
 * The fit of the expected projection errors, given some levels, to the observed ones. Entry r - 1 is for r groups.
 *
 * @param sigma the factor from 0 to 1 on the expected curve that fits best
 * @param misfit the mean squared logarithmic error that is left
 */
public record ErrorFit(double[] errors, int[] levels, double sigma, double misfit) {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double SIGMA_TOLERANCE = 1e-4;

    /** Algorithm 4: adds the level that lowers the misfit most, for as long as one does, alone or with the next. */
    static ErrorFit findRelevantMinima(double[] errors) {
        ErrorFit fit = of(errors);
        while (true) {
            ErrorFit next = fit.withBestLevel();
            next = next.misfit < fit.misfit ? next : next.withBestLevel();
            if (next.misfit >= fit.misfit) {
                return fit;
            }
            fit = next;
        }
    }

    private ErrorFit withBestLevel() {
        return IntStream.range(2, errors.length)
                .filter(level -> Arrays.stream(levels).noneMatch(known -> known == level))
                .mapToObj(this::with)
                .min(Comparator.comparingDouble(ErrorFit::misfit))
                .orElse(this);
    }

    /** Finds sigma by golden-section search. */
    public static ErrorFit of(double[] errors, int... levels) {
        double[] observed = Arrays.stream(errors).map(Math::log1p).toArray();
        double[] expected = expected(errors.length, levels, 1);
        double low = 0;
        double high = 1;
        while (high - low > SIGMA_TOLERANCE) {
            double step = GOLDEN * (high - low);
            if (misfit(observed, expected, high - step) < misfit(observed, expected, low + step)) {
                high = low + step;
            } else {
                low = high - step;
            }
        }
        return new ErrorFit(errors, levels, high, misfit(observed, expected, high));
    }

    private static double misfit(double[] observed, double[] expected, double sigma) {
        double sum = 0;
        for (int i = 0; i < observed.length; i++) {
            double gap = observed[i] - Math.log(1 + sigma * expected[i]);
            sum += gap * gap;
        }
        return sum / observed.length;
    }

    private static double[] expected(int size, int[] levels, double sigma) {
        return IntStream.rangeClosed(1, size)
                .mapToDouble(groups -> sigma * ProjectionError.expected(size, groups, levels))
                .toArray();
    }

    private ErrorFit with(int level) {
        int[] more = Arrays.copyOf(levels, levels.length + 1);
        more[levels.length] = level;
        return of(errors, more);
    }

    int finestLevel() {
        return Arrays.stream(levels).max().orElseThrow();
    }

    Evidence evidence() {
        double removed = 1 - misfit / of(errors).misfit;
        List<Double> expected =
                Arrays.stream(expected(errors.length, levels, sigma)).boxed().toList();
        return new Evidence(
                Evidence.Kind.PROJECTION_ERROR,
                removed,
                false,
                Arrays.stream(errors).boxed().toList(),
                expected);
    }
}
