/** Immutable values: graphs, partitions, levels and hierarchies. */
@NullMarked
package org.nestwork.graph;

import org.jspecify.annotations.NullMarked;
