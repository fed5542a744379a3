package org.nestwork.method;

import java.util.List;
import org.nestwork.tree.MergeTree;

/**
 * What a method returns.
 *
 * @param levels those above the finest, finest first
 * @param tree leads from the finest partition's groups through every level
 */
public record Finding(Finest finest, List<Coarsening> levels, MergeTree tree) {}
