package org.nestwork.local;

/**
 * A group's term in the log-likelihood of a block model that tells only inside from outside. Moves raise the sum of
 * these terms.
 */
public sealed interface Quality {
    /** The weight inside is counted from both ends, and after every node's toll. */
    double of(double inside, double volume);

    /** What a group of this volume gains from each further unit of weight inside. */
    double rate(double volume);

    /** The weight inside that each node forfeits. */
    double toll();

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

        @Override
        public double toll() {
            return 0;
        }
    }

    /**
     * All groups keep the same share of their edges, so a small one is denser. It finds small groups beside large ones.
     *
     * @param reach the graph's volume, times the odds that an edge is drawn within a group and not within the graph
     * @param mostVolume no group of several units may be larger
     * @param toll one node of each group gets it back
     */
    record OneShare(double reach, double mostVolume, double toll) implements Quality {
        @Override
        public double of(double inside, double volume) {
            // A group that has lost its last node has no volume, and gets nothing back.
            double earned = Math.min(inside + toll, volume);
            if (earned <= 0) {
                return 0;
            }
            return volume > mostVolume ? -volume : earned * rate(volume);
        }

        @Override
        public double rate(double volume) {
            return QuickLog.of(1 + reach / volume);
        }
    }
}
