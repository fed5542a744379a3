package org.nestwork.io.formats;

import org.nestwork.io.text.Messages;

/** What every graph format says about weights, in the same words. */
final class WeightMessages {
    private WeightMessages() {}

    static String refusal(double weight, String written) {
        return "the weight " + Messages.shown(written)
                + (weight < 0 && Double.isFinite(weight)
                        ? " is negative; --signed takes negative weights"
                        : " is not a finite number written like 1234.5");
    }

    static String defaulted(long missing) {
        return "Gave the weight 1 to " + Messages.count(missing, "edge") + " without one.";
    }

    static String unused(String place) {
        return "The weights in " + place + " are not used; --weighted uses them.";
    }
}
