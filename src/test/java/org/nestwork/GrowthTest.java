package org.nestwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Group;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.io.NodeLabels;

/** Real networks that get a whole group back, a few nodes at a time. */
class GrowthTest {
    private static final HierarchyDetector DETECTOR = HierarchyDetector.create();

    private static Graph without(Graph whole, List<String> absent) {
        Set<String> gone = Set.copyOf(absent);
        Graph.Builder builder = Graph.builder();
        for (int node = 0; node < whole.nodeCount(); node++) {
            for (int i = 0; i < whole.degree(node); i++) {
                List<String> ends =
                        List.of(whole.labels().get(node), whole.labels().get(whole.neighbor(node, i)));
                if (Collections.disjoint(gone, ends)) {
                    builder.addEdge(ends.getFirst(), ends.getLast());
                }
            }
        }
        return builder.build();
    }

    private static double score(Hierarchy found, Map<String, String> known) {
        return Scores.ami(
                found.mainLevel().partition(),
                Partition.of(found.labels().stream()
                        .mapToInt(node -> known.get(node).hashCode() & 0xffffff)
                        .toArray()));
    }

    @Test
    void aClassThatReturnsOneByOneIsFoundAsAFreshRunFindsIt() throws IOException {
        Graph school = GraphReader.create()
                .withColumns("2", "3")
                .load(SharedData.path("networks/HighSchool2013_proximity_net.csv.gz"));
        Map<String, String> classes =
                NodeLabels.read(SharedData.path("networks/HighSchool2013_metadata.txt"), school, unused -> {});
        List<String> pupils = school.labels().stream()
                .filter(pupil -> classes.get(pupil).equals("PC"))
                .toList();
        Hierarchy current = DETECTOR.detect(without(school, pupils));
        for (int back = 1; back <= pupils.size(); back++) {
            Graph graph = without(school, pupils.subList(back, pupils.size()));
            current = DETECTOR.update(current, graph);
            assertThat(score(current, classes))
                    .as("with %d back", back)
                    .isGreaterThan(score(DETECTOR.detect(graph), classes) - 0.02);
        }
        assertThat(current.mainLevel().groupCount()).isEqualTo(9);
    }

    @Test
    void groupsKeepTheirIdsWhileACountryJoins() throws IOException {
        Graph whole = GraphReader.create().load(SharedData.path("networks/lastfm_edges.csv"));
        Map<String, String> countries =
                NodeLabels.read(SharedData.path("networks/lastfm_target.csv"), whole, unused -> {});
        List<String> users = whole.labels().stream()
                .filter(user -> countries.get(user).equals("3"))
                .toList();
        Hierarchy current = DETECTOR.detect(without(whole, users));
        for (int step = 1; step <= 10; step++) {
            Hierarchy next =
                    DETECTOR.update(current, without(whole, users.subList(step * users.size() / 10, users.size())));
            for (Level level : current.levels()) {
                int kept = current.groups(level).stream()
                        .filter(group -> next.groupWithId(group.id()).isPresent())
                        .mapToInt(Group::size)
                        .sum();
                assertThat(kept)
                        .as("nodes of %s whose group lasts into %s", level, next)
                        .isGreaterThan(current.nodeCount() / 2);
            }
            current = next;
        }
    }
}
