package org.nestwork.eigen.spi;

/** A restarted Lanczos solver for the largest eigenvalues. It may miss copies of a repeated one. */
public interface SparseSolver {
    Outcome largest(Operator operator, Request request);

    /**
     * What a solve found.
     *
     * @param converged those of the wanted pairs that converged within the restarts, which may be none
     * @param ritzValues of the last basis, in any order; as many eigenvalues lie above a threshold, or more
     */
    record Outcome(Eigenpairs converged, double[] ritzValues) {}

    /**
     * What to look for, and how hard.
     *
     * @param count how many pairs are wanted
     * @param basisSize more than the count, and at most the operator's size
     * @param tolerance the largest residual, relative to the eigenvalue
     * @param restarts at least 1
     * @param start the first Lanczos vector, of any length but 0
     */
    record Request(int count, int basisSize, double tolerance, int restarts, double[] start) {
        public Request {
            if (count < 1 || basisSize <= count || basisSize > start.length || !(tolerance > 0) || restarts < 1) {
                throw new IllegalArgumentException(
                        "Cannot look for " + count + " of " + start.length + " eigenpairs with a basis of " + basisSize
                                + ", tolerance " + tolerance + " and " + restarts + " restarts");
            }
        }
    }
}
