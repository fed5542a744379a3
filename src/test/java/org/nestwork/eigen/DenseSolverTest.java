package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Eigenpairs;

@ParameterizedClass
@EnumSource(BackEnd.class)
class DenseSolverTest {
    private final DenseSolver solver;

    DenseSolverTest(BackEnd backEnd) {
        solver = backEnd.solvers().dense();
    }

    @ParameterizedTest
    @MethodSource("org.nestwork.eigen.KnownSpectrum#examples")
    void findsTheWholeSpectrumAndLeavesTheMatrixAlone(KnownSpectrum graph) {
        double[][] matrix = graph.matrix();
        Eigenpairs pairs = solver.decompose(matrix);
        assertThat(pairs.values()).containsExactly(graph.values(), within(1e-10));
        graph.assertEigenvectors(pairs, 1e-10);
        assertThat(Arrays.deepEquals(matrix, graph.matrix())).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e300})
    void extremeScalesLoseNoAccuracy(double s) {
        double[] values = solver.decompose(new double[][] {{0, s, 0}, {s, 0, s}, {0, s, 0}})
                .values();
        assertThat(values).containsExactly(new double[] {Math.sqrt(2) * s, 0, -Math.sqrt(2) * s}, within(1e-14 * s));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 4096, 9001})
    void theGramMatrixHoldsTheSumsOfPowers(int n) {
        double[][] rows = new double[3][n];
        Arrays.fill(rows[0], 1);
        Arrays.setAll(rows[1], i -> i + 1);
        Arrays.fill(rows[2], -2);
        double sum = n * (n + 1.0) / 2;
        double squares = sum * (2 * n + 1) / 3;
        double[][] gram = solver.gram(rows);
        assertThat(gram[0]).containsExactly(new double[] {n, sum, -2 * n}, within(1e-9));
        assertThat(gram[1]).containsExactly(new double[] {sum, squares, -2 * sum}, within(1e-9));
        assertThat(gram[2]).containsExactly(new double[] {-2 * n, -2 * sum, 4 * n}, within(1e-9));
    }

    @Test
    void anEmptyMatrixHasAnEmptyResult() {
        assertThat(solver.decompose(new double[0][]).count()).isZero();
        assertThat(solver.gram(new double[0][])).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void refusesEntriesThatAreNotFinite(double bad) {
        double[][] matrix = {{1, 0}, {0, bad}};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.decompose(matrix))
                .withMessageContaining("" + bad);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.gram(matrix))
                .withMessageContaining("" + bad);
    }

    @Test
    void refusesTheWrongShape() {
        assertThatIllegalArgumentException().isThrownBy(() -> solver.decompose(new double[2][3]));
        assertThatIllegalArgumentException().isThrownBy(() -> solver.gram(new double[][] {{1, 2}, {3}}));
    }
}
