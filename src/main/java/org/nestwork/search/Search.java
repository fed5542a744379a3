package org.nestwork.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nestwork.parallel.Workers;
import org.nestwork.search.moves.FinerCuts;

/** Candidates for levels, proposed on the whole graph and again without each of some folds. */
public abstract class Search {
    private final List<Rung> candidates;
    private final List<Repeat> repeats;

    protected Search(List<Rung> candidates, List<Repeat> repeats) {
        this.candidates = candidates;
        this.repeats = repeats;
    }

    /** Finest first. Groups that the caller gave are the first. */
    public final List<Rung> candidates() {
        return candidates;
    }

    public final List<Repeat> repeats() {
        return repeats;
    }

    /** A candidate in its final form, which joins the groups of one partition and splits those of another. Nested ones need no change. */
    public int[] level(int candidate, int @Nullable [] finer, int @Nullable [] coarser) {
        return candidates.get(candidate).ids();
    }

    /** The cuts below a partition, if the search knows any. The function holds only what it needs, and may run much later. */
    public Function<Workers, FinerCuts> below(int[] finest) {
        return unused -> FinerCuts.none(finest);
    }

    /** Where a model describes the graph by the first candidate, each node's probability of being in its group. */
    public Optional<double[]> posterior() {
        return Optional.empty();
    }
}
