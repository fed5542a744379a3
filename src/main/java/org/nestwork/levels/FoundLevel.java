package org.nestwork.levels;

import org.nestwork.evidence.Support;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Partition;

/**
 * A level as it is reported.
 *
 * @param support in the partition's numbering
 * @param leftover the group that pools small components, or -1
 */
public record FoundLevel(Partition partition, Affinity affinity, Evidence evidence, Support support, int leftover) {
    public FoundLevel with(Evidence other) {
        return new FoundLevel(partition, affinity, other, support, leftover);
    }
}
