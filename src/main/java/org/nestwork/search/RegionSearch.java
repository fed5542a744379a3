package org.nestwork.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nestwork.collect.Buckets;
import org.nestwork.parallel.Workers;
import org.nestwork.search.moves.FinerCuts;
import org.nestwork.search.moves.LadderSearch;
import org.nestwork.sources.points.Terrain;
import org.nestwork.sources.points.Valleys;
import org.nestwork.sparse.Adjacency;

/** The search among points in few dimensions. Local moves cut them into patches, which are joined where no valley parts them. */
public final class RegionSearch extends Search {
    /** A patch has at most so many times the mean degree in points, or it might hold several small groups. */
    private static final double LARGEST_PATCH = 20;

    /** Patches are the groups at the resolution 1, which a ladder's steps reach only up to rounding. */
    private static final double LEAST_RESOLUTION = 0.99;

    private final Search patches;

    private RegionSearch(List<Rung> candidates, List<Repeat> repeats, Search patches) {
        super(candidates, repeats);
        this.patches = patches;
    }

    static RegionSearch of(Terrain terrain, Problem problem) {
        Adjacency graph = terrain.graph();
        Search moves = LadderSearch.of(graph, null, problem);
        Rung patches = moves.candidates().stream()
                .filter(rung -> rung.resolution() >= LEAST_RESOLUTION
                        && rung.scale() * graph.nodeCount() <= LARGEST_PATCH * graph.meanDegree())
                .reduce((unused, coarser) -> coarser)
                .orElse(moves.candidates().getFirst());
        Valleys valleys = new Valleys(terrain, patches.ids());
        List<Valleys> again = problem.workers().map(moves.repeats().size(), run -> {
            Repeat repeat = moves.repeats().get(run);
            double[] volumes = repeat.volumes();
            Adjacency left = graph.keeping((node, entry) -> volumes[node] > 0 && volumes[graph.neighbors()[entry]] > 0);
            return new Valleys(terrain.on(left), repeat.beside(patches.scale()).ids());
        });
        // One set of patches can miss a valley, or meet a chance gap.
        if (Stream.concat(Stream.of(valleys), again.stream())
                                .filter(Valleys::areBeyondChance)
                                .count()
                        * 2
                <= again.size()) {
            return new RegionSearch(
                    List.of(Rung.of(patches.pieces(), new int[patches.pieces().count()], Double.NaN)),
                    List.of(),
                    moves);
        }
        List<Repeat> repeats = problem.workers().map(again.size(), run -> {
            Repeat repeat = moves.repeats().get(run);
            return new Repeat(
                    rungs(again.get(run), repeat.beside(patches.scale()), repeat.rungs()),
                    repeat.volumes(),
                    repeat.leftOut(),
                    repeat.spread());
        });
        return new RegionSearch(rungs(valleys, patches, moves.candidates()), repeats, moves);
    }

    /** The regions, and then the unions of them that the coarser rungs mostly hold. */
    private static List<Rung> rungs(Valleys valleys, Rung patches, List<Rung> ladder) {
        Pieces pieces = patches.pieces();
        int[] groups = Buckets.pick(valleys.regions(), patches.groups());
        List<Rung> rungs = new ArrayList<>(List.of(Rung.of(pieces, groups, Double.NaN)));
        for (Rung coarser : ladder.subList(ladder.indexOf(patches) + 1, ladder.size())) {
            groups = Buckets.pick(
                    Buckets.majorities(groups, coarser.groupsOf(pieces), piece -> pieces.volumes()[piece]), groups);
            if (Buckets.compact(groups) < Buckets.count(rungs.getLast().groups())) {
                rungs.add(Rung.of(pieces, groups, Double.NaN));
            }
        }
        return rungs;
    }

    @Override
    public Function<Workers, FinerCuts> below(int[] finest) {
        return patches.below(finest);
    }
}
