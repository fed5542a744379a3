package org.nestwork.local;

/**
 * A group's term in the log-likelihood of a block model that tells only inside from outside. Moves raise the sum of
 * these terms.
 */
public sealed interface Quality {
    /** The weight inside is counted from both ends. */
    double of(double inside, double volume);

    /** What a group of this volume gains from each further unit of weight inside. */
    double rate(double volume);

    /**
     * All groups are equally dense inside, which makes the likelihood a modularity with a resolution (Newman, 2016). It
     * picks out the groups of one scale.
     *
     * @param price the resolution over the graph's volume
     */
    record OneDensity(double price) implements Quality {
        @Override
        public double of(double inside, double volume) {
            return inside - price * volume * volume;
        }

        @Override
        public double rate(double volume) {
            return 1;
        }
    }

    /**
     * All groups keep the same share of their edges, so a small one is denser. It finds small groups beside large ones.
     *
     * @param reach the graph's volume, times the odds that an edge is drawn within a group and not within the graph
     * @param mostVolume no group of several units may be larger
     */
    record OneShare(double reach, double mostVolume) implements Quality {
        @Override
        public double of(double inside, double volume) {
            if (inside <= 0 || volume <= 0) {
                return 0;
            }
            return volume > mostVolume ? -volume : inside * rate(volume);
        }

        @Override
        public double rate(double volume) {
            return QuickLog.of(1 + reach / volume);
        }
    }
}
