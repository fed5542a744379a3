package org.nestwork.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nestwork.collect.Buckets;
import org.nestwork.eigen.Solvers;
import org.nestwork.equitable.Quotient;
import org.nestwork.levels.Coarsening;
import org.nestwork.levels.Finest;

/** The coarser levels as the paper finds them. */
final class SpectralLevels {
    private final Finest finest;
    private final Solvers solvers;
    private final SplittableRandom random;

    SpectralLevels(Finest finest, Solvers solvers, SplittableRandom random) {
        this.finest = finest;
        this.solvers = solvers;
        this.random = random;
    }

    /** Algorithm 2: merges groups for as long as the affinity matrix supports a coarser level. */
    List<Coarsening> above(Quotient start) {
        List<Coarsening> levels = new ArrayList<>();
        List<Integer> counts = new ArrayList<>(List.of(start.partition().groupCount()));
        Quotient current = start;
        Optional<Coarsening> next = coarsen(current);
        while (next.isPresent()) {
            levels.add(next.get());
            current = current.coarsen(next.get().partition());
            counts.add(current.partition().groupCount());
            WorkLimits.checkLadder(counts);
            next = coarsen(current);
        }
        return levels;
    }

    private Optional<Coarsening> coarsen(Quotient quotient) {
        if (quotient.partition().groupCount() < 3) {
            return Optional.empty();
        }
        int[] parents = finest.parentsIn(quotient.partition());
        Candidates candidates = Candidates.identify(affinity(quotient, parents), solvers, random);
        ErrorFit fit = ErrorFit.findRelevantMinima(candidates.errors());
        if (fit.levels().length == 0) {
            return Optional.empty();
        }
        int[] merged = candidates.partition(fit.finestLevel()).toArray();
        return Optional.of(new Coarsening(finest.merge(Buckets.pick(merged, parents)), fit.evidence()));
    }

    /** The affinity matrix with its rows in the order of the parents' ids. */
    private double[][] affinity(Quotient quotient, int[] parents) {
        int[] numbers = new int[quotient.partition().groupCount()];
        for (int group = 0; group < parents.length; group++) {
            numbers[parents[group]] = quotient.partition().groupOf(finest.members()[group]);
        }
        double[][] affinity = new double[numbers.length][numbers.length];
        for (int a = 0; a < numbers.length; a++) {
            int row = numbers[a];
            Arrays.setAll(affinity[a], b -> quotient.affinity().get(row, numbers[b]));
        }
        return affinity;
    }
}
