package org.nestwork.graph;

/**
 * How a hierarchy was computed. Where a back end is {@code java} unasked, {@link Hierarchy#whyJava} has the reason.
 *
 * @param method {@code refined}, {@code paper} or {@code degree-corrected}
 * @param backend the solver of the sparse eigenproblems on whole components: {@code native} for ARPACK, or
 *     {@code java} if that was asked for, or if ARPACK was unusable or failed. It does not depend on the load. Under
 *     {@code auto}, the small problems inside groups always go to Java, and do not count here.
 * @param denseBackend the solver of the dense eigenproblems: {@code native} for LAPACK, or {@code java}
 * @param seed the seed of every random choice
 * @param weighted whether edge weights were used
 * @param matrixProducts the number of products of a sparse matrix and a vector
 */
public record Provenance(
        String method, String backend, String denseBackend, long seed, boolean weighted, long matrixProducts) {}
