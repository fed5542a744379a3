package org.nestwork.graph.internal;

import org.nestwork.graph.Partition;
import org.nestwork.groups.MergeTree;

/**
 * All the cuts of a result.
 *
 * @param parts the finest cut
 * @param tree leads from its groups through every level to one group
 */
public record Dendrogram(Partition parts, MergeTree tree) {}
