package org.nestwork.update;

import java.util.Arrays;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Level;
import org.nestwork.graph.internal.Internals;
import org.nestwork.search.spectral.Choices;

/**
 * How likely a node is in each group of a level whose groups link mostly to themselves. It takes only the share of each group's
 * edges that stay inside, which the earlier result knows, and so needs no pass over the graph.
 */
final class GroupOdds {
    private final double[] priors;
    private final double[] perInside;
    private final double[] perOutside;

    GroupOdds(Level level) {
        Affinity affinity = level.affinity();
        double[] volumes = Internals.get().volumes(affinity);
        double total = Buckets.sum(volumes);
        double unit = total / level.partition().nodeCount();
        priors = new double[volumes.length];
        perInside = new double[volumes.length];
        perOutside = new double[volumes.length];
        for (int group = 0; group < volumes.length; group++) {
            // Each group is lent the edges of one node, half of them inside, so that nothing is impossible.
            double inside = (affinity.positiveWeight(group, group) + unit / 2) / (volumes[group] + unit);
            double chance = (volumes[group] + unit) / (total + 2 * unit);
            priors[group] = Math.log(level.partition().groupSize(group));
            perInside[group] = Math.log(inside / chance);
            perOutside[group] = Math.log((1 - inside) / (1 - chance));
        }
    }

    /** The log-likelihoods of the groups that a node links to, and of its own. */
    Choices score(Tally links, int own) {
        double degree = 0;
        Choices choices = new Choices(links.size() + 1);
        for (; choices.size < links.size(); choices.size++) {
            choices.groups[choices.size] = links.group(choices.size);
            degree += links.weight(links.group(choices.size));
        }
        if (links.count(own) == 0) {
            choices.groups[choices.size++] = own;
        }
        Arrays.sort(choices.groups, 0, choices.size);
        for (int i = 0; i < choices.size; i++) {
            int group = choices.groups[i];
            choices.values[i] = (float) (priors[group]
                    + links.weight(group) * perInside[group]
                    + (degree - links.weight(group)) * perOutside[group]);
        }
        return choices;
    }
}
