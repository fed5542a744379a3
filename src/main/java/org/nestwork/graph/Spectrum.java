package org.nestwork.graph;

import java.util.List;

/**
 * The lowest eigenvalues of the Bethe Hessian, in ascending order. Each negative one signals a group, though the
 * levels {@linkplain Hierarchy#spectrum need not come from them}. A list may end
 * with an estimate of the first eigenvalue that was not counted. The default method reports the Hessian scaled to a
 * unit diagonal, which has as many negative eigenvalues.
 *
 * @param radius the Hessian's parameter r, or 0 if no spectrum was needed
 * @param assortative the eigenvalues at +r
 * @param disassortative the eigenvalues at -r
 */
public record Spectrum(double radius, List<Double> assortative, List<Double> disassortative) {
    /** The spectrum of a run that needed none. */
    public static final Spectrum NONE = new Spectrum(0, List.of(), List.of());

    /**
     * Copies the lists.
     *
     * @param radius see above
     * @param assortative copied
     * @param disassortative copied
     */
    public Spectrum {
        assortative = List.copyOf(assortative);
        disassortative = List.copyOf(disassortative);
    }
}
