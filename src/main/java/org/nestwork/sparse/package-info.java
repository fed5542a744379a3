/** The working copy of a graph, laid out for the inner loops. */
@NullMarked
package org.nestwork.sparse;

import org.jspecify.annotations.NullMarked;
