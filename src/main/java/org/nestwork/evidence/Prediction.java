package org.nestwork.evidence;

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
