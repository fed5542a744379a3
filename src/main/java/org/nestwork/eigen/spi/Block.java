package org.nestwork.eigen.spi;

/** Sixteen vectors of floats, interleaved so that one row fills a cache line and one pass multiplies them all. */
public interface Block extends AutoCloseable {
    int WIDTH = 16;

    /** One step of a three-term recurrence: y becomes alpha diag(factors) A x + beta x + gamma y. */
    record Step(SparseMatrix matrix, float[] factors, float alpha, float beta, float gamma) {}

    int rows();

    /** Copies the given rows to the start of the panel. */
    void read(int from, int to, float[] panel);

    void write(int from, int to, float[] panel);

    /** Takes the step on the given rows, with this block as y. */
    void step(Step step, Block x, int from, int to);

    /** The given rows' part of the inner products: entry 16 i + j pairs this block's vector i with the other's j. */
    float[] gram(Block other, int from, int to);

    /** Adds the given rows of x C, where C is 16 by 16 and stored by rows, to so many times this block's own. */
    void combine(float keep, Block x, float[] coefficients, int from, int to);

    @Override
    void close();

    /** Refuses an operand of another size, or one that would be read while it is written. */
    static void checkOperand(Block written, Block read) {
        if (written.equals(read) || written.rows() != read.rows()) {
            throw new IllegalArgumentException("Expected another block of " + written.rows() + " rows");
        }
    }
}
