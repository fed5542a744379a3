package org.nestwork.shipping;

import java.util.ArrayList;
import java.util.List;

/** Four cliques in two pairs. Each node has four neighbours in the other clique of its pair, and one edge joins the pairs. */
final class PairedCliques {
    static final int CLIQUE = 20;
    static final int NODES = 4 * CLIQUE;

    private PairedCliques() {}

    static String name(int node) {
        return node == 0 ? "Ada" : "n" + node;
    }

    /** As lines of CSV. */
    static List<String> edges() {
        List<String> edges = new ArrayList<>(List.of(name(0) + "," + name(NODES - 1)));
        for (int a = 0; a < NODES; a++) {
            for (int b = a + 1; b < NODES; b++) {
                boolean samePair = a / (2 * CLIQUE) == b / (2 * CLIQUE);
                if (a / CLIQUE == b / CLIQUE || (samePair && (b - a) % CLIQUE < 4)) {
                    edges.add(name(a) + "," + name(b));
                }
            }
        }
        return edges;
    }
}
