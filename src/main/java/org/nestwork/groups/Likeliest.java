package org.nestwork.groups;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.nestwork.groups.LinkOdds.Observed;

/** The likeliest group of a new node, and its probability. */
public record Likeliest(int group, double chance) {
    /** So many groups are scored exactly. The others are scored together, as if they were one. */
    private static final int CANDIDATES = 32;

    /** Empty if none of the edges is of a kind that the model knows. */
    public static Optional<Likeliest> of(LinkOdds odds, Map<LinkOdds.End, Double> ends) {
        List<Observed> observed = odds.observe(ends);
        if (observed.isEmpty()) {
            return Optional.empty();
        }
        int[] candidates = candidates(odds, observed);
        double[] scores = Arrays.stream(candidates)
                .mapToDouble(group -> score(odds, group, observed))
                .toArray();
        int best = 0;
        for (int i = 1; i < scores.length; i++) {
            best = scores[i] > scores[best] ? i : best;
        }
        double top = scores[best];
        double total = Arrays.stream(scores).map(score -> Math.exp(score - top)).sum()
                + Math.exp(scoreOfOthers(odds, candidates, observed) - top);
        return Optional.of(new Likeliest(candidates[best], 1 / total));
    }

    /** Each edge votes for the groups that it suggests, by their probability given that edge alone. */
    private static int[] candidates(LinkOdds odds, List<Observed> observed) {
        Map<Integer, Double> votes = new HashMap<>();
        for (Observed end : observed) {
            for (int group : end.column().suggested()) {
                double share = odds.prior(group)
                        * end.column().probability(group)
                        / end.column().overall();
                votes.merge(group, end.edges() * share, Double::sum);
            }
        }
        return votes.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(CANDIDATES)
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** The log of the joint probability of a group and the edges. */
    private static double score(LinkOdds odds, int group, List<Observed> observed) {
        double score = Math.log(odds.prior(group));
        for (Observed end : observed) {
            score += end.edges() * Math.log(end.column().probability(group));
        }
        return score;
    }

    /** The same for all other groups as one, from what the candidates leave of each sum. It is exact for one edge. */
    private static double scoreOfOthers(LinkOdds odds, int[] candidates, List<Observed> observed) {
        double prior = 1 - weighted(odds, candidates, unused -> 1);
        if (candidates.length == odds.groupCount() || prior <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double score = Math.log(prior);
        for (Observed end : observed) {
            double rest = end.column().overall() - weighted(odds, candidates, end.column()::probability);
            score += end.edges() * Math.log(Math.max(0, rest) / prior);
        }
        return score;
    }

    private static double weighted(LinkOdds odds, int[] candidates, IntToDoubleFunction value) {
        return Arrays.stream(candidates)
                .mapToDouble(group -> odds.prior(group) * value.applyAsDouble(group))
                .sum();
    }
}
