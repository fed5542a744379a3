package org.nestwork.evidence;

import org.jspecify.annotations.Nullable;

/**
 * How well some groups predict left-out edges. The first four values are weights.
 *
 * @param all of every left-out edge
 * @param tested of those that could have fallen inside a group or not
 * @param inside of those that did
 * @param expected what chance would have put inside
 * @param squares the sum of the squared weights of all, which tells how many equal edges they are worth
 */
public record Prediction(double all, double tested, double inside, double expected, double squares) {
    public static final Prediction NONE = new Prediction(0, 0, 0, 0, 0);

    public Prediction plus(Prediction other) {
        return new Prediction(
                all + other.all,
                tested + other.tested,
                inside + other.inside,
                expected + other.expected,
                squares + other.squares);
    }

    /** The same, where each edge was left out so many times. That adds no certainty. */
    public Prediction reusing(double times) {
        return new Prediction(all, tested, inside, expected, times * squares);
    }

    /** What this would add between two other predictions of all the edges, if their groups were nested. */
    public Prediction between(@Nullable Prediction finer, @Nullable Prediction coarser) {
        Prediction low = finer == null ? NONE : finer;
        double band = (coarser == null ? all : coarser.inside) - low.inside;
        double room = (coarser == null ? all : coarser.expected) - low.expected;
        if (tested == 0 || band <= 0 || expected <= low.expected || expected - low.expected >= room) {
            return NONE;
        }
        return new Prediction(
                all, band, Math.clamp(inside - low.inside, 0, band), band * (expected - low.expected) / room, squares);
    }

    /** The logarithm of the share that chance would put inside, which tells the groups' size. */
    public double logChance() {
        return Math.log(expected / tested);
    }

    /** The modularity of the left-out edges: the share inside groups, beyond chance. */
    public double lift() {
        return all == 0 ? 0 : (inside - expected) / all;
    }

    /** The information that the groups give about an edge, in nats. It is negative where fewer are inside than by chance. */
    public double gain() {
        if (tested == 0) {
            return 0;
        }
        return Math.signum(lift()) * (surprise(inside, expected) + surprise(tested - inside, tested - expected)) / all;
    }

    private static double surprise(double found, double expected) {
        return found > 0 && expected > 0 ? found * Math.log(found / expected) : 0;
    }

    /** The gain in standard errors, by the test of the likelihood ratio. */
    public double deviations() {
        return gain() <= 0 ? 0 : Math.sqrt(2 * gain() * all * all / squares);
    }
}
