package org.nestwork.report.atlas;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;

/** A circle for every group, inside that of its parent and near those that it links to, and a place for every node. */
public final class Atlas {
    /** Weights are capped so that their squares stay finite. */
    private static final double HEAVIEST = 1e100;

    private static final double MARGIN = 1.04;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A sunflower of n nodes has about this radius times √n. */
    private static final double SPACING = 1.15;

    /** More groups than this on the coarsest level are first gathered into districts, which are not drawn. */
    private static final int MOST_LOOSE = 100;

    private record Tier(Partition partition, Affinity affinity) {}

    private record Drawn(WeakReference<Hierarchy> hierarchy, WeakReference<Graph> graph, Atlas atlas) {}

    /** The page and GraphML are written by objects that do not know each other, often of the same result. */
    private static volatile SoftReference<@Nullable Drawn> latest = new SoftReference<>(null);

    private final List<Tier> levels = new ArrayList<>();
    private final List<Circle[]> circles = new ArrayList<>();
    private final double[] xs;
    private final double[] ys;

    /** Reuses the latest map if it is of these very objects. Without the graph, the nodes of a finest group lie in their own order. */
    public static Atlas of(Hierarchy hierarchy, @Nullable Graph graph) {
        if (graph == null) {
            return new Atlas(hierarchy, null);
        }
        Drawn drawn = latest.get();
        if (drawn == null || !drawn.hierarchy.refersTo(hierarchy) || !drawn.graph.refersTo(graph)) {
            drawn = new Drawn(new WeakReference<>(hierarchy), new WeakReference<>(graph), new Atlas(hierarchy, graph));
            latest = new SoftReference<>(drawn);
        }
        return drawn.atlas;
    }

    private Atlas(Hierarchy hierarchy, @Nullable Graph graph) {
        hierarchy.levels().forEach(level -> levels.add(new Tier(level.partition(), level.affinity())));
        Tier top = levels.getLast();
        if (top.partition.groupCount() > MOST_LOOSE) {
            Partition districts = hierarchy.cut((int) Math.sqrt(top.partition.groupCount()));
            levels.add(new Tier(districts, top.affinity.merge(top.partition, districts)));
        }
        xs = new double[hierarchy.nodeCount()];
        ys = new double[xs.length];
        Partition finest = levels.getFirst().partition();
        double[] radii = IntStream.range(0, finest.groupCount())
                .mapToDouble(group -> SPACING * Math.sqrt(finest.groupSize(group)) + 0.8)
                .toArray();
        for (int level = 0; level < levels.size(); level++) {
            radii = pack(level, radii);
        }
        for (int level = levels.size() - 2; level >= 0; level--) {
            turnAndPlace(level);
        }
        for (int group = 0; group < finest.groupCount(); group++) {
            placeNodes(finest, group, graph);
        }
    }

    public Circle circle(int level, int group) {
        return circles.get(level)[group];
    }

    public double x(int node) {
        return xs[node];
    }

    public double y(int node) {
        return ys[node];
    }

    private int[] parents(int level) {
        return level + 1 == levels.size()
                ? new int[levels.get(level).partition().groupCount()]
                : Buckets.parents(
                        levels.get(level).partition().toArray(),
                        levels.get(level + 1).partition().toArray());
    }

    private static double tie(Affinity affinity, int first, int second) {
        double weight = affinity.positiveWeight(first, second) + affinity.positiveWeight(second, first);
        return Math.min(weight, HEAVIEST);
    }

    /** Places each group against the middle of its parent, and returns the parents' radii. */
    private double[] pack(int level, double[] radii) {
        Affinity affinity = levels.get(level).affinity();
        Circle[] placed = new Circle[radii.length];
        circles.add(placed);
        int[] parents = parents(level);
        return Arrays.stream(Buckets.of(parents, Buckets.count(parents)))
                .mapToDouble(children -> {
                    List<Circle> packed = Siblings.packed(
                            Arrays.stream(children)
                                    .mapToDouble(child -> radii[child])
                                    .toArray(),
                            (a, b) -> tie(affinity, children[a], children[b]));
                    IntStream.range(0, children.length).forEach(i -> placed[children[i]] = packed.get(i));
                    return Siblings.reach(packed) * (children.length > 1 ? MARGIN : 1);
                })
                .toArray();
    }

    /** Turns the groups of each parent so that they face the other parents that they link to, and moves them into it. */
    private void turnAndPlace(int level) {
        Affinity affinity = levels.get(level).affinity();
        int[] parents = parents(level);
        Circle[] outer = circles.get(level + 1);
        Circle[] inner = circles.get(level);
        double[] dots = new double[outer.length];
        double[] crosses = new double[outer.length];
        for (int group = 0; group < inner.length; group++) {
            Circle home = outer[parents[group]];
            for (int other : affinity.linkedGroups(group)) {
                Circle far = outer[parents[other]];
                double pull = tie(affinity, group, other) / Math.max(1, home.distance(far.x(), far.y()));
                dots[parents[group]] +=
                        pull * (inner[group].x() * (far.x() - home.x()) + inner[group].y() * (far.y() - home.y()));
                crosses[parents[group]] +=
                        pull * (inner[group].x() * (far.y() - home.y()) - inner[group].y() * (far.x() - home.x()));
            }
        }
        Arrays.setAll(inner, group -> {
            double angle = Math.atan2(crosses[parents[group]], dots[parents[group]]);
            Circle own = inner[group];
            Circle home = outer[parents[group]];
            return new Circle(
                    home.x() + own.x() * Math.cos(angle) - own.y() * Math.sin(angle),
                    home.y() + own.x() * Math.sin(angle) + own.y() * Math.cos(angle),
                    own.radius());
        });
    }

    /** A sunflower, with the best-connected in the middle. In each ring, nodes are in the order of the directions that their edges take. */
    private void placeNodes(Partition finest, int group, @Nullable Graph graph) {
        record Member(int node, int degree, double angle) {}
        Circle home = circle(0, group);
        List<Member> members = Arrays.stream(finest.members(group))
                .mapToObj(node -> graph == null
                        ? new Member(node, 0, 0)
                        : new Member(node, graph.degree(node), direction(graph, finest, node)))
                .sorted(Comparator.comparingInt(member -> -member.degree))
                .toList();
        for (int from = 0, width = 1; from < members.size(); from += width, width += 6) {
            int to = Math.min(members.size(), from + width);
            List<Member> ring = members.subList(from, to).stream()
                    .sorted(Comparator.comparingDouble(Member::angle))
                    .toList();
            List<Integer> seats = IntStream.range(from, to)
                    .boxed()
                    .sorted(Comparator.comparingDouble(seat -> Math.IEEEremainder(seat * GOLDEN_ANGLE, 2 * Math.PI)))
                    .toList();
            for (int i = 0; i < ring.size(); i++) {
                double distance = members.size() == 1 ? 0 : SPACING * Math.sqrt(seats.get(i) + 0.5);
                xs[ring.get(i).node] = home.x() + distance * Math.cos(seats.get(i) * GOLDEN_ANGLE);
                ys[ring.get(i).node] = home.y() + distance * Math.sin(seats.get(i) * GOLDEN_ANGLE);
            }
        }
    }

    private double direction(Graph graph, Partition finest, int node) {
        Circle home = circle(0, finest.groupOf(node));
        double x = 0;
        double y = 0;
        for (int i = 0; i < graph.degree(node); i++) {
            Circle far = circle(0, finest.groupOf(graph.neighbor(node, i)));
            double distance = Math.max(1, home.distance(far.x(), far.y()));
            x += (far.x() - home.x()) / distance;
            y += (far.y() - home.y()) / distance;
        }
        return Math.atan2(y, x);
    }
}
