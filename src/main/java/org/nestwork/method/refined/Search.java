package org.nestwork.method.refined;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nestwork.evidence.Repeat;
import org.nestwork.local.FinerCuts;
import org.nestwork.local.Rung;

/** One of the two ways to propose levels, run on the whole graph and again without each of some folds of its edges. */
interface Search {
    /** Finest first. Groups that the caller gave are the first. */
    List<Rung> candidates();

    List<Repeat> repeats();

    /** A candidate in its final form, which joins the groups of one partition and splits those of another. */
    int[] level(int candidate, int @Nullable [] finer, int @Nullable [] coarser);

    /** The cuts below a partition. */
    FinerCuts below(int[] finest);

    /** Each node's probability of being in the right group of a candidate, where a model gives one. */
    Optional<double[]> confidences(int candidate);
}
