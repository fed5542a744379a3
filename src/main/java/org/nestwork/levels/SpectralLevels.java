package org.nestwork.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nestwork.eigen.Solvers;
import org.nestwork.equitable.Quotient;
import org.nestwork.graph.Partition;
import org.nestwork.work.Progress;

/** The coarser levels as the paper finds them. */
public final class SpectralLevels {
    private final Solvers solvers;
    private final SplittableRandom random;
    private final Progress progress;

    public SpectralLevels(Solvers solvers, SplittableRandom random, Progress progress) {
        this.solvers = solvers;
        this.random = random;
        this.progress = progress;
    }

    /** Algorithm 2: merges groups for as long as the affinity matrix supports a coarser level. */
    public List<Coarsening> above(Quotient finest) {
        List<Coarsening> levels = new ArrayList<>();
        Quotient current = finest;
        Optional<Coarsening> next = coarsen(current);
        while (next.isPresent()) {
            levels.add(next.get());
            current = current.coarsen(next.get().partition());
            next = coarsen(current);
        }
        return levels;
    }

    private Optional<Coarsening> coarsen(Quotient quotient) {
        if (quotient.partition().groupCount() < 3) {
            return Optional.empty();
        }
        progress.report("Levels", 0);
        Candidates candidates = Candidates.identify(quotient.affinity().toArray(), solvers, random);
        ErrorFit fit = ErrorFit.findRelevantMinima(candidates.errors());
        if (fit.levels().length == 0) {
            return Optional.empty();
        }
        Partition merged = candidates.partition(fit.finestLevel());
        return Optional.of(new Coarsening(quotient.partition().merge(merged.toArray()), fit.evidence(false)));
    }
}
