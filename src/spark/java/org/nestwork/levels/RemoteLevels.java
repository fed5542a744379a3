package org.nestwork.levels;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nestwork.eigen.Solvers;
import org.nestwork.evidence.Repeats;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Search;
import org.nestwork.search.moves.LadderSearch;
import org.nestwork.search.spectral.BlockSearch;
import org.nestwork.search.spectral.RemoteFit;
import org.nestwork.search.spectral.RemoteRows;

/**
 * The default method's levels of a graph that no process holds: the same searches, evidence and rule, without cuts.
 *
 * @param levels each node's group, finest level first; one group if there is no level
 */
public record RemoteLevels(List<int[]> levels, List<Double> supports, int main) {
    public static RemoteLevels of(RemoteRows graph, Solvers solvers, SplittableRandom random) {
        Workers workers = solvers.workers();
        RemoteLevels none = new RemoteLevels(List.of(new int[graph.count()]), List.of(1.0), 0);
        Optional<BlockSearch> fit = new RemoteFit(graph, solvers, random).search();
        // A whole ladder of remote passes would only confirm what the spectrum has shown.
        return (fit.isPresent()
                        ? chosen(fit.get(), workers)
                        : chosen(LadderSearch.of(graph, null, random, workers), workers))
                .orElse(none);
    }

    private static Optional<RemoteLevels> chosen(Search search, Workers workers) {
        LevelRule.Choice choice = LevelRule.choose(new Repeats(search, workers), false, workers);
        if (choice.levels().isEmpty()) {
            return Optional.empty();
        }
        Chain chain = Chain.of(new Verdict(search, choice), null, false, workers);
        List<Scale> scales = chain.scales().stream().filter(Scale::isLevel).toList();
        return chain.main()
                .map(main -> new RemoteLevels(
                        scales.stream().map(Scale::ids).toList(),
                        scales.stream().map(scale -> scale.support().level()).toList(),
                        scales.indexOf(main)));
    }
}
