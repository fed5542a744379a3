/** Candidates from moving one node, or one group, at a time to a neighbour's group. */
@NullMarked
package org.nestwork.search.moves;

import org.jspecify.annotations.NullMarked;
