package org.nestwork.search.spectral;

import java.util.random.RandomGenerator;

/** The groups that one node might join, first with log-likelihoods and then with probabilities. */
public final class Choices {
    /** Less than one part in 20,000, which is not worth an exponential. */
    private static final float NEGLIGIBLE = -10;

    public final int[] groups;
    public final float[] values;
    public int size;

    public Choices(int capacity) {
        groups = new int[capacity];
        values = new float[capacity];
    }

    /** Turns the log-likelihoods into probabilities, drops the negligible ones, and returns the largest. */
    public double normalize() {
        float best = values[0];
        for (int i = 1; i < size; i++) {
            best = Math.max(best, values[i]);
        }
        int kept = 0;
        float sum = 0;
        for (int i = 0; i < size; i++) {
            if (values[i] - best > NEGLIGIBLE) {
                groups[kept] = groups[i];
                values[kept] = (float) Math.exp(values[i] - best);
                sum += values[kept++];
            }
        }
        size = kept;
        for (int i = 0; i < size; i++) {
            values[i] /= sum;
        }
        return 1.0 / sum;
    }

    public int likeliest() {
        int best = 0;
        for (int i = 1; i < size; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return groups[best];
    }

    public int draw(RandomGenerator random) {
        float left = random.nextFloat();
        int i = 0;
        while (i < size - 1 && (left -= values[i]) >= 0) {
            i++;
        }
        return groups[i];
    }

    public double probabilityOf(int group) {
        for (int i = 0; i < size; i++) {
            if (groups[i] == group) {
                return values[i];
            }
        }
        return 0;
    }
}
