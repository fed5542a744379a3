package org.nestwork.search.spectral;

/** How much of what some groups explain lies in their linking to themselves. */
public final class Assortativity {
    /** From this share on, groups are of the kind that local moves find. */
    public static final double MOSTLY = 0.5;

    private Assortativity() {}

    /** The log-likelihood gain of a model that only tells inside from outside, as a share of the full model's. */
    public static double share(Blocks blocks) {
        Layered layers = blocks.layered();
        Blocks copies = layers.copies();
        double[] totals = layers.totals();
        double full = 0;
        double simple = 0;
        double outside = 0;
        double expectedOutside = 0;
        for (int a = 0; a < copies.groupCount(); a++) {
            double rate = copies.volumes()[a] / Math.max(1, totals[a % totals.length]);
            for (int i = 0; i < copies.linked()[a].length; i++) {
                full += gain(copies.counts()[a][i], rate * copies.volumes()[copies.linked()[a][i]]);
            }
            int facing = layers.facing(a / totals.length, a);
            double expected = rate * copies.volumes()[facing];
            double inside = Math.max(expected, copies.count(a, facing));
            simple += gain(inside, expected);
            outside += copies.volumes()[a] - inside;
            expectedOutside += copies.volumes()[a] - expected;
        }
        return full > 1e-9 ? (simple + gain(outside, expectedOutside)) / full : 1;
    }

    private static double gain(double found, double expected) {
        return found > 0 && expected > 0 ? found * Math.log(found / expected) : 0;
    }
}
