/** Turns edges, layers, attributes or points into one graph, and into its folds. */
@NullMarked
package org.nestwork.sources;

import org.jspecify.annotations.NullMarked;
