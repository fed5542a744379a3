package org.nestwork.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.nestwork.graph.Hierarchy;

class GroupNamesTest {
    private final AtomicInteger asked = new AtomicInteger();

    private List<String> names(Map<String, String> labels) {
        Hierarchy found = Cliques.hierarchy();
        GroupNames names = new GroupNames(Cliques.GRAPH, KnownLabels.of(found, labels), () -> {
            asked.incrementAndGet();
            return Optional.empty();
        });
        return names.of(found.levels().getFirst());
    }

    @Test
    void attributesAreNotReadWhereLabelsNameEveryGroup() {
        assertThat(names(Map.of("n0", "red", "n2", "blue"))).containsExactly("red", "leftover", "blue");
        assertThat(asked).hasValue(0);
    }

    @Test
    void aGroupWithoutLabelsOrTraitsIsNamedByItsBestConnectedMembers() {
        assertThat(names(Map.of("n0", "red"))).containsExactly("red", "leftover", "n11, n2");
        assertThat(asked).hasValue(1);
    }
}
