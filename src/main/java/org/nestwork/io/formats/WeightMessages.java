package org.nestwork.io.formats;

import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;

/** What every graph format says about weights, in the same words. */
final class WeightMessages {
    private WeightMessages() {}

    static String refusal(double weight, String written) {
        return "the weight " + Messages.shown(written)
                + (weight < 0 && Double.isFinite(weight)
                        ? " is negative; withSigns(true) takes negative weights"
                        : Double.isInfinite(weight) && written.matches(".*\\d.*")
                                ? " is beyond 1.8e308, the largest number; scale the weights down"
                                : " is not a finite number written like 1234.5");
    }

    static Notice defaulted(long missing) {
        return Notice.of(
                Notice.Kind.DEFAULT_WEIGHTS,
                missing,
                "Gave the weight 1 to " + Messages.count(missing, "edge") + " without one.");
    }

    static Notice unused(String place) {
        return Notice.of(
                Notice.Kind.UNUSED_WEIGHTS, "The weights in " + place + " are not used; withWeights(true) uses them.");
    }
}
