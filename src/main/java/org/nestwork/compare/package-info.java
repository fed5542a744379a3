/** Scores for how well partitions and hierarchies agree. */
@NullMarked
package org.nestwork.compare;

import org.jspecify.annotations.NullMarked;
