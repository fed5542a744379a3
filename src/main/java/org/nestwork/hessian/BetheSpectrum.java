package org.nestwork.hessian;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.graph.Spectrum;

/** The informative eigenpairs of the Bethe Hessian at +r and at -r, the most negative eigenvalue first. */
public record BetheSpectrum(double radius, Eigenpairs assortative, Eigenpairs disassortative) {
    public static final BetheSpectrum NONE = new BetheSpectrum(0, Eigenpairs.none(), Eigenpairs.none());

    /** Takes the eigenpairs of the operators for both sides, and a map from their eigenvalues to the Hessian's. */
    public static BetheSpectrum of(double radius, Eigenpairs plus, Eigenpairs minus, DoubleUnaryOperator toHessian) {
        return new BetheSpectrum(radius, mapped(plus, toHessian), mapped(minus, toHessian));
    }

    private static Eigenpairs mapped(Eigenpairs pairs, DoubleUnaryOperator map) {
        return new Eigenpairs(Arrays.stream(pairs.values()).map(map).toArray(), pairs.vectors());
    }

    public Eigenpairs on(Side side) {
        return side == Side.ASSORTATIVE ? assortative : disassortative;
    }

    public int count() {
        return assortative.count() + disassortative.count();
    }

    public double[][] vectors() {
        return assortative.with(disassortative).vectors();
    }

    /** The lowest pairs over both sides. */
    public BetheSpectrum lowest(int most) {
        int plus = 0;
        int minus = 0;
        while (plus + minus < Math.min(most, count())) {
            if (minus == disassortative.count()
                    || (plus < assortative.count()
                            && assortative.values()[plus] <= disassortative.values()[minus])) {
                plus++;
            } else {
                minus++;
            }
        }
        return new BetheSpectrum(radius, assortative.first(plus), disassortative.first(minus));
    }

    public Spectrum values() {
        return new Spectrum(radius, boxed(assortative), boxed(disassortative));
    }

    private static List<Double> boxed(Eigenpairs pairs) {
        return Arrays.stream(pairs.values()).boxed().toList();
    }
}
