package org.nestwork.levels;

import org.nestwork.graph.Evidence;
import org.nestwork.graph.Partition;

/** A level above the finest, as a partition of the nodes, with what speaks for it. */
public record Coarsening(Partition partition, Evidence evidence) {}
